using System.Text.Json.Nodes;

namespace Ten.Engines.Formulas;

internal static class Katex
{
    private const int MaxLength = 20_000;

    // Macros are parsed anew for each call, because \gdef writes to them and must not reach the next formula.
    private const string Function = """
        json => {
          const { tex, ...options } = JSON.parse(json);
          return katex.renderToString(tex, { ...options, trust: false, strict: "ignore", throwOnError: true, maxSize: 200 });
        }
        """;

    private static readonly ScriptFunction Script = new("katex.js", Function, maxStatements: 3_000_000);

    public static string Render(Formula formula)
    {
        if (formula.Tex.Length > MaxLength)
            throw new RenderFailure($"the formula is longer than {MaxLength} characters");

        var macros = new JsonObject();
        foreach (var (name, body) in formula.Macros.OrderBy(macro => macro.Key, StringComparer.Ordinal))
            macros[name.All(char.IsAsciiLetter) ? '\\' + name : name] = body;

        var request = new JsonObject
        {
            ["tex"] = formula.Tex,
            ["displayMode"] = formula.Display,
            ["output"] = formula.MathMlOnly ? "mathml" : "htmlAndMathml",
            ["macros"] = macros,
        };
        // A wide equation scrolls, and what scrolls has to be reachable by keyboard.
        return Script.Call(request.ToJsonString())
            .Replace("<span class=\"katex-display\">", "<span class=\"katex-display\" tabindex=\"0\">");
    }
}
