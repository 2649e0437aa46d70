using Scriban.Functions;
using Scriban.Runtime;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Templates;

/// <summary><c>html</c>, <c>string</c> and <c>regex</c>.</summary>
internal static class TextBuiltIns
{
    public static void Replace(ScriptObject functions)
    {
        // These pass between text and HTML, and have to say which they return if nothing is to be escaped twice.
        var html = new FunctionGroup(functions, "html");
        html.Replace("escape", ["text"], (engine, given) => new SafeHtml(Markup.Escape(engine.TextOf(given[0]))));
        html.Replace("newline_to_br", ["text"], (engine, given) => new SafeHtml(engine.AsHtml(given[0]).Replace("\n", "<br />\n")));
        html.Replace("strip", ["text"], (engine, given) =>
        {
            var stripped = HtmlFunctions.Strip(engine, engine.TextOf(given[0])) ?? "";
            return given[0] is SafeHtml ? Markup.Unescape(stripped) : stripped;
        });

        // Scriban's compare by culture, which gives other answers without ICU.
        var text = new FunctionGroup(functions, "string");
        text.Replace("starts_with", ["text", "value"], (engine, given) =>
            engine.TextOf(given[1]) is { Length: > 0 } start && engine.TextOf(given[0]).StartsWith(start, Ordinal));
        text.Replace("ends_with", ["text", "value"], (engine, given) =>
            engine.TextOf(given[1]) is { Length: > 0 } end && engine.TextOf(given[0]).EndsWith(end, Ordinal));
        text.Replace("equals_ignore_case", ["text", "value"], (engine, given) => given is [not null, not null]
            && Names.Nfc(engine.TextOf(given[0])).Equals(Names.Nfc(engine.TextOf(given[1])), OrdinalIgnoreCase));
        text.Before("index_of", (engine, given) =>
        {
            given[0] ??= "";
            given[4] = engine.TextOf(given[4]).EndsWith("IgnoreCase", OrdinalIgnoreCase) ? nameof(OrdinalIgnoreCase) : nameof(Ordinal);
        });

        // A key that a page does not set is null, which the other functions of text take for empty.
        text.Before("handleize", (_, given) => given[0] ??= "");
        var regex = new FunctionGroup(functions, "regex");
        foreach (var name in (string[])["escape", "match", "matches", "replace", "split", "unescape"])
            regex.Before(name, (_, given) => given[0] ??= "");
    }
}
