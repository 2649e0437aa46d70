using Markdig;
using Markdig.Renderers;
using Markdig.Renderers.Html.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Links, images and bare URLs.</summary>
internal sealed class LinkFeature : MarkdownFeature
{
    /// <summary>Markdig encodes every tilde, and a browser knows a link to a page's text only by <c>:~:</c> as it stands.</summary>
    public static string WithTextFragments(string html)
    {
        const string Encoded = ":%7E:";
        return html.Contains(Encoded)
            ? HtmlScanner.Rewrite(html, link => link.Value.Contains(Encoded) ? link.Value.Replace(Encoded, ":~:") : null)
            : html;
    }

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.Insert(0, new BareUrlParser());

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var link in body.All<LinkInline>())
        {
            if (link.Url is not { } target) continue;
            var embed = (link as WikilinkInline)?.Embed;
            outline.Add(new Link(target, KindOf(link), outline.At(link.Span), outline.At(TargetSpan(link, body)))
            {
                IsEmbed = embed is not null,
                Within = embed is null ? [] : [.. NotePart.Around(embed)],
            });
        }
        foreach (var link in body.All<AutolinkInline>().Where(link => !link.IsEmail))
            outline.Add(new Link(link.Url, LinkKind.Link, outline.At(link.Span), outline.At(link.Span.Start + 1, link.Span.Length - 2)));

        UnreadLinks.Check(body, outline);
    }

    // This goes before the writers of the site's own extensions, so that they see the resolved URL.
    public override void AddWriters(BodyWriter writer) =>
        writer.Writers.Find<LinkInlineRenderer>()?.TryWriters.Insert(0, (output, link) => ResolveOrDraw(output, link, writer.Links));

    private static LinkKind KindOf(LinkInline link) => link switch
    {
        WikilinkInline => link.IsImage ? LinkKind.WikiImage : LinkKind.Wikilink,
        _ => link.IsImage ? LinkKind.Image : LinkKind.Link,
    };

    private static SourceSpan TargetSpan(LinkInline link, Body body)
    {
        var span = link.Reference is { UrlSpan.IsEmpty: false } definition ? definition.UrlSpan : link.UrlSpan;
        var isInBrackets = span.Length > 2 && SourceText.CharAt(body.Text, span.Start) == '<';
        return isInBrackets ? new SourceSpan(span.Start + 1, span.End - 1) : span;
    }

    private static bool ResolveOrDraw(HtmlRenderer output, LinkInline link, ILinkHost host)
    {
        if (link.Url is not { } target) return false;
        link.Url = host.Href(target, link is WikilinkInline);
        if (!link.IsImage || !output.EnableHtmlForInline || host.Picture(link, target) is not { } picture) return false;
        output.Write(picture);
        return true;
    }
}
