using System.Text.RegularExpressions;

namespace Ten.Content.Markdown;

/// <summary>
/// The markup of MkDocs, Docusaurus, Jekyll, Hugo and their kin. A message depends on its cause alone, so that repeats fold.
/// </summary>
internal static class OtherGenerators
{
    private const int MaxLength = 600;

    private const string Admonition = """\+? *([A-Za-z][\w-]*( inline( end)?)?( +["'].*)?|(note|tip|info|warning|danger|example) .*)\s*$""";
    private const string Callout = "Write '> [!note] Title', and start each line of its text with '> '.";
    private const string Tabs = "Write {{< tabs >}} around a {{< tab title=\"...\" >}} ... {{< /tab >}} for each.";
    private const string Include = "Write {{< include file=\"...\" >}}, with as=\"markdown\" for text.";
    private const string Shortcode = "Write a shortcode, {{< name a=\"b\" >}}, whose template is templates/shortcodes/name.html.";
    private const string Attributes = "Write {.class #id key=value} without a colon, and set attributes = true under [markdown].";
    private const string Contents = "Set toc: true in the front matter.";

    private static readonly Sign[] Signs =
    [
        new("!!!", Admonition, "MkDocs' '!!!' admonition", Callout) { StartsLine = true },
        new("???", Admonition, "MkDocs' '???' admonition", "Write '> [!note]- Title', and start each line of its text with '> '.")
            { StartsLine = true },
        new("===", """[+!]* +["'].+["']\s*$""", "MkDocs' '===' tab", Tabs) { StartsLine = true },
        new("///", @"/* (note|tip|info|warning|danger|tab|details|admonition)\b", "MkDocs' '///' block", Callout) { StartsLine = true },
        new("--8<--", "", "MkDocs' '--8<--' snippet", Include) { StartsLine = true },
        new("*[", @"[^\]]+\]: ", "An abbreviation's definition", "Write <abbr title=\"...\"> around the word.") { StartsLine = true },
        new("[TOC]", @"\s*$", "The mark [TOC]", Contents) { StartsLine = true },
        new("++", @"(?<!\w\+\+)(ctrl|cmd|alt|shift|enter|tab|esc|space)[a-z0-9+-]*\+\+", "MkDocs' '++' key", "Write <kbd>Ctrl</kbd>."),
        new(":material-", @"[a-z0-9-]+:", "MkDocs' icon", "Use an emoji such as :tea:, or an image."),
        new(":fontawesome-", @"[a-z0-9-]+:", "MkDocs' icon", "Use an emoji such as :tea:, or an image."),
        new(":octicons-", @"[a-z0-9-]+:", "MkDocs' icon", "Use an emoji such as :tea:, or an image."),
        new(":::", @":* *(code-group|tabs?\b)", "A ':::' group of tabs", Tabs) { StartsLine = true },
        new(":::", @" +\w+(\.\w+)+\s*$", "The ':::' of mkdocstrings", "Generate that reference as Markdown, and include it.")
            { StartsLine = true },
        new(":::", @":* *[A-Za-z{]", "The ':::' admonition of Docusaurus and VitePress", Callout) { StartsLine = true },
        new("import ", """(.+ from )?["'][^"']+["'];?\s*$""", "MDX's 'import'", "Remove it, and use shortcodes for its components.")
            { StartsLine = true },
        new("export const ", @"\w+ *=", "MDX's 'export'", Shortcode) { StartsLine = true },
        new("{/*", "", "MDX's comment", "Write <!-- ... -->, or remove it if readers must not find it."),
        new("{{%", @" *[A-Za-z].*%\}\}", "Hugo's {{% ... %}}", "Write {{< name >}}, whose body is always Markdown."),
        new("{%", @"-? *include(_relative)?\b.*%\}", "Liquid's {% include %}", Shortcode),
        new("{%", @"-? *highlight\b.*%\}", "Liquid's {% highlight %}", "Write a fence of three backticks, with the language after them."),
        new("{%", @"-? *raw *-?%\}", "Liquid's {% raw %}", "Remove it and {% endraw %}, since Markdown is never run as a template."),
        new("{%", @"-? *(link|post_url)\b.*%\}", "Liquid's link tag", "Link to the page's file, as in [text](../blog/tea.md)."),
        new("{%", @"-? *comment *-?%\}", "Liquid's {% comment %}", "Remove it with its text, or write <!-- ... -->."),
        new("{%", @"(?<!\{\{%)-? *(?!end|els)[a-z_]+\b.*%\}", "A {% ... %} tag of Liquid, Jinja or Tera", Shortcode),
        new("{{", @"-? *(site\.(base)?url\b|.*?\| *(relative|absolute)_url\b).*?\}\}", "Liquid's URL",
            "Write the path alone, since Ten adds the base path."),
        new("{{", @"-? *((site|page|include|config)\.|\.(Site|Page|Params|Title)\b).*?\}\}", "A template's variable", Shortcode),
        new("{{", @"(?<!\$\{\{) *[a-z_]\w*\((\w+ *=.*?)?\) *\}\}", "Zola's shortcode", Shortcode),
        new("{{", @"#include ", "mdBook's include", Include),
        new("{:", @" *toc *\}", "Kramdown's {:toc}", Contents),
        new("{:", @" *([.#][A-Za-z][\w-]|[\w-]+=|:[a-z]+)[^}]*\}", "A list of attributes with a colon", Attributes),
    ];

    private static readonly Sign[] AttributeSigns =
    [
        new("){", @" *([.#][A-Za-z]|[\w-]+=)[^}]*\}", "A list of attributes", "Set attributes = true under [markdown] in site.toml."),
        new(" {", @"(?<=^#+ .*) *\.[A-Za-z][^}]*\}\s*$", "A list of attributes", "Set attributes = true under [markdown] in site.toml."),
    ];

    public static void Check(Body body, Outline outline)
    {
        var reported = new HashSet<int>();
        foreach (var sign in body.Options.Attributes ? Signs : Signs.Concat(AttributeSigns))
        {
            foreach (var at in SourceText.Find(body.Text, sign.Start))
            {
                if (LengthOf(sign, body, at) is not { } length || !reported.Add(at)) continue;
                var message = $"{sign.Name} is not read here, so it would be published as text. {sign.Remedy}";
                outline.Report(Rules.ForeignMarkup, outline.At(at, length), message);
            }
        }
    }

    private static int? LengthOf(Sign sign, Body body, int at)
    {
        var text = body.Text;
        if ((sign.StartsLine && !SourceText.StartsLine(text, at)) || SourceText.IsEscaped(text, at) || body.Verbatim.IsCode(at))
            return null;

        var start = at;
        while (start > 0 && at - start < MaxLength && text[start - 1] != '\n') start--;
        var end = at;
        while (end < text.Length && end - at < MaxLength && text[end] != '\n') end++;
        var match = sign.Rest.Match(text.Substring(start, end - start), at - start + sign.Start.Length);

        // No generator runs a tag whose bar is escaped for a table, so its author means to show it.
        return match.Success && !match.Value.Contains(@"\|") ? sign.Start.Length + match.Length : null;
    }

    /// <param name="Start">Its first characters, which are quick to search for.</param>
    /// <param name="Pattern">What has to follow them on their line.</param>
    private sealed record Sign(string Start, string Pattern, string Name, string Remedy)
    {
        public bool StartsLine { get; init; }

        public Regex Rest => field ??= new Regex($@"\G(?:{Pattern})");
    }
}
