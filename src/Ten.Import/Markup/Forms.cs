namespace Ten.Import.Markup;

internal enum Fold { None, Closed, Open }

/// <summary>Writes Ten's one form of each thing.</summary>
internal static class Forms
{
    public const string SummaryEnd = "<!-- more -->";

    public static string Callout(string? kind, string? title, string body, Fold fold = Fold.None)
    {
        var word = (kind ?? "").ToLowerInvariant().Find("[a-z][a-z0-9-]*").Value;
        var mark = fold switch { Fold.Closed => "-", Fold.Open => "+", _ => "" };
        var head = $"[!{(word is "" or "default" or "primary" or "secondary" ? "note" : word)}]{mark} {OneLine(title ?? "")}".TrimEnd();
        // A definition cannot interrupt the head's paragraph.
        if (body.Matches(@"\A\[[^\]\n]+\]:")) head += "\n";
        return Lines.Prefix(body.Length == 0 ? head : $"{head}\n{body}", "> ");
    }

    /// <summary>An argument whose value is null is left out, and one whose name is a number has no name.</summary>
    public static string Tag(string name, params IEnumerable<(string Name, string? Value)> arguments)
    {
        var written = arguments.Where(argument => argument.Value is not null).Select(argument =>
            $" {(argument.Name.All(char.IsAsciiDigit) ? "" : argument.Name + "=")}{Quoted(argument.Value ?? "")}");
        return $"{{{{< {name}{string.Concat(written)} >}}}}";
    }

    public static string Closing(string name) => $"{{{{< /{name} >}}}}";

    public static string Pair(string name, string body, params IEnumerable<(string Name, string? Value)> arguments) =>
        Around(Tag(name, arguments), body, Closing(name));

    /// <summary>A body between two tags. A blank line ends any table or HTML block that the closing tag would fall into.</summary>
    public static string Around(string opening, string body, string closing) =>
        body.Length == 0 ? $"{opening}\n{closing}" : $"{opening}\n{body}{(EndsInHtmlOrTable(body) ? "\n\n" : "\n")}{closing}";

    public static string Tabs(IEnumerable<(string Title, string Body)> tabs) =>
        Pair("tabs", string.Join('\n', tabs.Select(tab => Pair("tab", tab.Body, ("title", tab.Title)))));

    public static string Code(string info, string code)
    {
        var longest = code.FindAll(@"^[ \t]*(?<marks>`{3,})").Select(run => run.Part("marks").Length).DefaultIfEmpty(2).Max();
        var marks = new string('`', longest + 1);
        return $"{marks}{info.Trim().Replace('`', '\'')}\n{code}\n{marks}";
    }

    /// <summary>What follows a fence's marks.</summary>
    public static string Info(string? language, string? title = null, bool numbered = false, string? marked = null, string? first = null) =>
        string.Join(' ', new[]
        {
            string.IsNullOrEmpty(language) ? "text" : language,
            string.IsNullOrEmpty(title) ? null : $"title={Quoted(title)}",
            numbered ? "linenos" : null,
            first is null ? null : $"linenostart={first}",
            string.IsNullOrEmpty(marked) ? null : $"hl_lines=\"{marked}\"",
        }.OfType<string>());

    public static string Link(string text, string target) => $"[{OneLine(text).Swap(@"[\[\]]", @"\$0")}]({target.Replace(" ", "%20")})";

    public static string Escape(string text) => Ten.Content.Text.Markup.Escape(text);

    private static bool EndsInHtmlOrTable(string body) =>
        Prose.Mask(body).Split("\n\n")[^1].Matches(@"^\s*<|\|") || body.EndsWith("</pre>", Ordinal);

    private static string OneLine(string text) => text.Swap(@"\s*\n\s*", " ").Trim();

    private static string Quoted(string text) => $"\"{OneLine(text).Swap(@"[\\""]", @"\$0")}\"";
}
