using System.Xml.Linq;
using Markdig;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Api;
using Ten.Content.Markdown.Links;

namespace Ten.Content.Site.Api;

/// <summary>Reads the text between a comment's tags as Markdown, with <c>[api] markdown</c>. It has no HTML and no shortcodes.</summary>
internal sealed class CommentMarkdown(Reference reference, Func<string, string, string> highlight)
{
    /// <summary>Each element of the comment waits behind one of these, with its number.</summary>
    private const char Mark = '\uE000';

    private static readonly MarkdownPipeline Pipeline = new MarkdownPipelineBuilder().UsePipeTables().UseAutoLinks().DisableHtml().Build();

    /// <summary>Null for what could run a script, and for a path, which means nothing away from the library's own site.</summary>
    public static string? SafeHref(string? typed, Reference reference)
    {
        if (typed is null) return null;
        if (Urls.IsWeb(typed) || typed.StartsWith("mailto:", OrdinalIgnoreCase)) return typed;
        return LinkTarget.Parse(typed, isWiki: false) is { Scheme: LinkScheme.Xref } xref && reference.Find(xref.Path) is [var only]
            ? only.Href
            : null;
    }

    /// <param name="write">Gives an element's HTML, and whether that is a block.</param>
    public string Write(XElement parent, Func<XElement, (string Html, bool IsBlock)> write)
    {
        var (text, elements) = (new StringBuilder(), new List<string>());
        foreach (var node in parent.Nodes())
        {
            if (node is XText words) text.Append(words.Value.Replace(Mark, ' '));
            if (node is not XElement element) continue;

            var (html, isBlock) = write(element);
            var gap = isBlock ? "\n\n" + IndentOfLastLine(text) : "";
            text.Append($"{gap}{Mark}{Tsv.Field(elements.Count)}{Mark}{gap}");
            elements.Add(isBlock ? $"</p>{html}<p>" : html);
        }

        var parts = ToHtml(CommentWriter.Dedented(text.ToString())).Split(Mark);
        string Filled(string part, int at) =>
            at % 2 == 1 && int.TryParse(part, out var number) && number < elements.Count ? elements[number] : part;
        return string.Concat(parts.Select(Filled)).Replace("<p></p>\n", "").Replace("<p></p>", "");
    }

    private static string IndentOfLastLine(StringBuilder text) =>
        string.Concat(text.ToString().Split('\n')[^1].TakeWhile(char.IsWhiteSpace));

    private string ToHtml(string markdown)
    {
        var document = Markdig.Markdown.Parse(markdown, Pipeline);
        foreach (var link in document.Descendants<LinkInline>().ToList()) Vet(link);
        foreach (var link in document.Descendants<AutolinkInline>().Where(link => !link.IsEmail).ToList())
        {
            var found = LinkTarget.Parse(link.Url, isWiki: false) is { Scheme: LinkScheme.Xref } xref ? reference.Find(xref.Path) : [];
            Inline label = found is [var only] ? new CodeInline(only.Label) : new LiteralInline(link.Url);
            link.ReplaceBy(
                SafeHref(link.Url, reference) is { } href ? new LinkInline(href, "").AppendChild(label) : label, copyChildren: false);
        }

        var html = new StringWriter();
        var renderer = new HtmlRenderer(html);
        Pipeline.Setup(renderer);
        renderer.ObjectRenderers.Find<CodeBlockRenderer>()?.TryWriters.Add((output, block) =>
        {
            output.WriteLine(highlight(block.Lines.ToString(), (block as FencedCodeBlock)?.Info ?? ""));
            return true;
        });
        renderer.Render(document);
        return html.ToString();
    }

    private void Vet(LinkInline link)
    {
        if (link.Url?.Contains(Mark) != true && link.Title?.Contains(Mark) != true && SafeHref(link.Url, reference) is { } href)
            (link.Url, link.IsImage) = (href, false);
        else
            link.ReplaceBy(new ContainerInline());
    }
}
