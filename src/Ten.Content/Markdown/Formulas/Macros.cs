using System.Text.RegularExpressions;

namespace Ten.Content.Markdown;

/// <summary>
/// The macros that a page's formulas have defined so far. Each formula is drawn alone, so it is handed those that it uses.
/// </summary>
internal sealed class Macros
{
    private static readonly Regex Command = new(@"\\([A-Za-z]+|.)");

    private static readonly Regex Definition = new("""
          \\(?<how>newcommand|renewcommand|providecommand) \s*
              (\{\s*(?<name>\\[A-Za-z]+)\s*\} | (?<name>\\[A-Za-z]+)) \s* (\[\d\]\s*)? (?=\{)
        | \\(?<how>def|gdef|edef|xdef) \s* (?<name>\\[A-Za-z]+) \s* (\#\d\s*)* (?=\{)
        | \\(?<how>let) \s* (?<name>\\[A-Za-z]+) \s* =? \s* (?<same>\\[A-Za-z]+)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture);

    private readonly Dictionary<string, string> _known = [];

    /// <summary>Gives the earlier macros that a formula uses, and learns those that it defines.</summary>
    public IReadOnlyDictionary<string, string> Follow(string tex)
    {
        var used = _known.Count == 0 ? [] : UsedBy(tex);
        if (!tex.Contains("command") && !tex.Contains("def") && !tex.Contains(@"\let")) return used;

        for (var match = Definition.Match(tex); match.Success;)
        {
            var (name, how, end) = (match.Groups["name"].Value, match.Groups["how"].Value, match.Index + match.Length);
            var body = how == "let" ? Copy(match.Groups["same"].Value) : Group(tex, ref end);

            // KaTeX refuses to define a name twice, and a page may well repeat a definition in each formula.
            if (how == "newcommand") used.Remove(name);
            if (body is not null && !(how == "providecommand" && _known.ContainsKey(name))) _known[name] = body;
            match = Definition.Match(tex, end);
        }
        return used;
    }

    private string Copy(string name) => _known.GetValueOrDefault(name) ?? name;

    private Dictionary<string, string> UsedBy(string tex)
    {
        var used = new Dictionary<string, string>();
        var waiting = new Stack<string>([tex]);
        while (waiting.Count > 0)
        {
            foreach (Match command in Command.Matches(waiting.Pop()))
                if (_known.TryGetValue(command.Value, out var body) && used.TryAdd(command.Value, body)) waiting.Push(body);
        }
        return used;
    }

    /// <summary>What stands in the braces at an offset, which is moved past them. Null if they are never closed.</summary>
    private static string? Group(string tex, ref int at)
    {
        var start = at + 1;
        for (var depth = 0; at < tex.Length; at++)
        {
            if (tex[at] == '\\') at++;
            else if (tex[at] == '{') depth++;
            else if (tex[at] == '}' && --depth == 0) return tex.Substring(start, at++ - start);
        }
        at = tex.Length;
        return null;
    }
}
