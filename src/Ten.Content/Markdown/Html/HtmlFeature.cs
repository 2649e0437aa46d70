using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Renderers.Html.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Raw HTML, whose links are checked and resolved like Markdown's, and whose ids are anchors.</summary>
internal sealed class HtmlFeature : MarkdownFeature
{
    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var inline in body.All<HtmlInline>()) Scan(inline.Tag, at => inline.Span.Start + at, outline);
        foreach (var raw in body.All<HtmlBlock>().Select(RawHtml.Of)) Scan(raw.WithoutTags(), raw.SourceOffset, outline);
    }

    public override void AddWriters(BodyWriter writer)
    {
        writer.Writers.Find<HtmlInlineRenderer>()?.TryWriters.Add((output, inline) => WriteInline(output, inline, writer.Links));
        writer.Writers.Find<HtmlBlockRenderer>()?.TryWriters.Add((output, block) => WriteBlock(output, RawHtml.Of(block), writer));
    }

    private static void Scan(string html, Func<int, int> sourceOffset, Outline outline)
    {
        foreach (var attribute in HtmlScanner.Scan(html, withStyles: true))
        {
            // A value that a shortcode helps to make is known only once it is rendered.
            if (attribute.Value.Contains('\0') || attribute.Value.Contains(ShortcodeTag.Open)) continue;
            if (attribute.Role == HtmlAttributeRole.Id)
            {
                outline.Anchors.Add(Names.Nfc(attribute.Value));
                if (attribute.IsOnlyName) outline.FieldNames.Add(Names.Nfc(attribute.Value));
                continue;
            }

            var quote = attribute.Start < html.Length && html[attribute.Start] is '"' or '\'' ? 1 : 0;
            var kind = attribute.Role == HtmlAttributeRole.Link ? LinkKind.Link : LinkKind.Resource;
            var place = outline.At(sourceOffset(attribute.TagStart), attribute.End - attribute.TagStart);
            var targetPlace = outline.At(sourceOffset(attribute.Start + quote), attribute.End - attribute.Start - 2 * quote);
            var isStyle = attribute.Syntax is HtmlSyntax.StyleAttribute or HtmlSyntax.StyleElement;
            outline.Add(new Link(attribute.Value, kind, isStyle ? targetPlace : place, targetPlace) { IsAdvisory = isStyle });
        }
    }

    private static bool WriteInline(HtmlRenderer output, HtmlInline inline, ILinkHost host)
    {
        if (output.EnableHtmlForInline) output.Write(WithLinks(inline.Tag, host));
        return output.EnableHtmlForInline;
    }

    private static bool WriteBlock(HtmlRenderer output, RawHtml raw, BodyWriter writer)
    {
        var written = 0;
        foreach (var (at, tag) in raw.Tags)
        {
            output.Write(WithLinks(raw.Text.Substring(written, at - written), writer.Links));
            writer.Shortcodes.Write(output, tag);
            written = at + tag.Source.Length;
        }
        output.Write(WithLinks(raw.Text.Substring(written), writer.Links));
        return true;
    }

    private static string WithLinks(string html, ILinkHost host) => HtmlScanner.Rewrite(html, link =>
    {
        var href = host.Href(link.Value, isWiki: false);
        return href == link.Value ? null : href;
    });
}
