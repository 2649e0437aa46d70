using System.Text.Json.Nodes;

namespace Ten.Engines.Formulas;

/// <summary>Draws formulas: in Node where the machine has it, else in Jint. Both give the same bytes.</summary>
internal static class Katex
{
    private const int MaxLength = 20_000;
    private const string Undefined = "-KaTeX parse error: Undefined control sequence: ";

    private static readonly Lazy<NodeKatex?> Node = new(() => NodeKatex.Find() is { } program ? NodeKatex.Start(program) : null);
    private static readonly Lazy<string> Mhchem = new(() => EmbeddedAssets.ReadText("mhchem.js"));

    public static string Render(Formula formula) => Render(formula, request => Node.Value?.Ask(request) ?? JintKatex.Ask(request));

    /// <param name="ask">Passes a request to draw-formula.js in some engine.</param>
    public static string Render(Formula formula, Func<string, string> ask)
    {
        if (formula.Tex.Length > MaxLength)
            throw new RenderFailure($"the formula is longer than {MaxLength} characters");

        var request = RequestFor(formula);
        var answer = ask(request.ToJsonString());
        // Asked for only now, so that a site's own \ce or \pu is never in mhchem's way.
        if (answer.StartsWith(Undefined + @"\ce ", Ordinal) || answer.StartsWith(Undefined + @"\pu ", Ordinal))
        {
            request["mhchem"] = Mhchem.Value;
            answer = ask(request.ToJsonString());
        }

        if (answer[0] == '-')
            throw new RenderFailure(answer[1..]);
        // A wide equation scrolls, and what scrolls has to be reachable by keyboard.
        return answer[1..].Replace("<span class=\"katex-display\">", "<span class=\"katex-display\" tabindex=\"0\">");
    }

    private static JsonObject RequestFor(Formula formula)
    {
        // Macros are sent anew each time, because \gdef writes to them and must not reach the next formula.
        var macros = new JsonObject();
        foreach (var (name, body) in formula.Macros.OrderBy(macro => macro.Key, StringComparer.Ordinal))
            macros[name.All(char.IsAsciiLetter) ? '\\' + name : name] = body;

        return new JsonObject
        {
            ["tex"] = formula.Tex,
            ["displayMode"] = formula.Display,
            ["output"] = formula.MathMlOnly ? "mathml" : "htmlAndMathml",
            ["macros"] = macros,
            ["trust"] = false,
            ["strict"] = "ignore",
            ["throwOnError"] = true,
            ["maxSize"] = 200,
        };
    }
}
