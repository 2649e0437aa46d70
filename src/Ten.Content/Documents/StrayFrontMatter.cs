using System.Text.RegularExpressions;
using Ten.Content.Schema;

namespace Ten.Content.Documents;

/// <summary>Finds keys at the top of a page that were meant as front matter, but whose fence is missing, late or malformed.</summary>
internal static class StrayFrontMatter
{
    private const int MaxLookedAt = 4000;

    /// <summary>How many lines of text, such as a comment or a heading, may stand before a late fence.</summary>
    private const int MaxLinesBefore = 5;

    /// <param name="start">Where the body starts. Front matter may also have been written twice.</param>
    public static Problem? In(string text, int start, LineMap lines, SiteFile file)
    {
        var top = text.Substring(start, Math.Min(text.Length - start, MaxLookedAt));
        if (top.Length == 0 || !MayHoldKeys(top)) return null;

        var rows = top.Split('\n');
        var textBefore = 0;
        for (var row = 0; row < rows.Length && textBefore <= MaxLinesBefore; row++)
        {
            var line = rows[row].Trim();
            if (line.StartsWith("```", Ordinal) || line.StartsWith("~~~", Ordinal) || line.StartsWith("<pre", Ordinal)) return null;
            if (Judge(rows, row, isFirst: textBefore == 0 && start == 0) is { } hides)
                return Report(file, lines.At(start + rows.Take(row).Sum(each => each.Length + 1), rows[row].Length), hides);
            if (line.Length > 0) textBefore++;
        }
        return null;
    }

    // Nearly every page is ruled out here, without a pattern being built.
    private static bool MayHoldKeys(string top)
    {
        for (var at = 0; at >= 0; at = top.IndexOf('\n', at + 1))
        {
            var keyStart = at;
            while (keyStart < top.Length && top[keyStart] is '\n' or '-' or '+' or ' ' or '\u200B' or '\uFEFF') keyStart++;
            var keyEnd = keyStart;
            while (keyEnd < top.Length && (char.IsLetter(top[keyEnd]) || top[keyEnd] == '_')) keyEnd++;
            var next = top.Substring(keyEnd, Math.Min(2, top.Length - keyEnd));
            if (next is [':' or '=', ..] or " =" && IsKnown(top.Substring(keyStart, keyEnd - keyStart))) return true;
        }
        return false;
    }

    /// <returns>Null if no front matter starts at this row; otherwise whether it means to hide the page.</returns>
    private static bool? Judge(string[] rows, int row, bool isFirst)
    {
        var opens = Patterns.Fence.IsMatch(rows[row]);
        var keys = new List<Match>();
        var end = opens ? row + 1 : row;
        for (; end < rows.Length && !Patterns.Fence.IsMatch(rows[end]); end++)
        {
            var key = Patterns.Key.Match(rows[end]);
            if (key.Success) keys.Add(key);
            else if (!(opens && rows[end].Trim().Length == 0) && (keys.Count == 0 || !Patterns.Continuation.IsMatch(rows[end]))) break;
        }

        var closes = end < rows.Length && Patterns.Fence.IsMatch(rows[end]);
        var known = keys.FindAll(key => IsKnown(key.Groups["key"].Value));
        var hides = known.Exists(key => Patterns.Hiding.IsMatch(key.Value));

        // Prose may well start with "Author: Lu Yu", so a capitalised key counts only between two fences.
        var evidence = known.Count(key => (opens && closes) || char.IsLower(key.Groups["key"].Value[0]));
        var isFrontMatter = isFirst
            ? hides || evidence >= (opens || closes ? 1 : 2)
            : opens && closes && (hides || known.Exists(key => char.IsLower(key.Groups["key"].Value[0])));
        return isFrontMatter ? hides : null;
    }

    private static bool IsKnown(string key) => key.Length > 0 && BuiltInKeys.Find(Names.Key(key), isIndex: true) is not null;

    private static Problem Report(SiteFile file, Place place, bool hides)
    {
        var effect = hides ? "the page would be published, with these keys as its text" : "these keys are published as text";
        var message = $"This looks like front matter, but Ten does not read it, so {effect}. "
            + "Start the file with a line of exactly --- (+++ for TOML), and end the keys with another. To show them as text, put them in a code block.";
        return new Problem(Rules.UnreadFrontMatter, file, place, message) { Severity = hides ? Severity.Error : Severity.Warning };
    }

    private static class Patterns
    {
        public static readonly Regex Fence = new(@"\A[\s\u200B\uFEFF]*(?:(?:[-+;=*_] ?){2,}|[\u2013\u2014][-\u2013\u2014]*)\s*(?i:yaml|yml|toml|json)?\s*\z");
        public static readonly Regex Key = new(@"\A[\u200B\uFEFF]?(?:[-+]{3} *)?(?<key>[A-Za-z_][\w-]*)(?::(?:\s.*)?| *=.*|:(?:true|yes))\z");
        public static readonly Regex Continuation = new(@"\A(?:\s+\S|- |\[|\]|#)");
        public static readonly Regex Hiding = new(@"(?:draft|unlisted) *[:=]\s*[""']?(?:true|yes|on)\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant);
    }
}
