using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Renderers.Html.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>The text of another note, in the place of the wikilink that names it.</summary>
internal sealed class EmbedBlock(WikilinkInline link) : LeafBlock(parser: null)
{
    public WikilinkInline Link { get; } = link;
}

/// <summary>
/// Obsidian's <c>![[Note#Part]]</c>, and its players for <c>![[tune.mp3]]</c>. Inside emphasis or a heading, a note stays a
/// link.
/// </summary>
internal sealed class EmbedFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options is { Obsidian: true, IsCaption: false };

    public override void Prepare(Body body)
    {
        foreach (var link in body.All<WikilinkInline>().Where(IsOfNote))
        {
            if (Paragraphs.Around(link) is not { } paragraph) continue;
            var block = new EmbedBlock(link) { Span = link.Span };
            link.Embed = block;
            Paragraphs.Split(paragraph, link, block);

            // The id of a paragraph that held nothing else is the embed's.
            if (paragraph.Parent is not null || paragraph.TryGetAttributes() is not { } attributes) continue;
            block.SetAttributes(attributes);
            body.Nodes.Add(block);
        }
    }

    public override void AddToOutline(Body body, Outline outline) =>
        outline.UsesParts |= body.Nodes.Exists(NeedsStyle);

    public override void AddWriters(BodyWriter writer)
    {
        writer.Add<EmbedBlock>((output, block) => WriteNote(output, block, writer.Links));
        writer.Writers.Find<LinkInlineRenderer>()?.TryWriters.Add(WritePlayer);
    }

    private static bool NeedsStyle(MarkdownObject node) =>
        node is WikilinkInline { Embed: not null } or TagInline or EmphasisInline { DelimiterChar: '=' };

    private static bool IsOfNote(WikilinkInline link) =>
        link is { HasBang: true, IsImage: false } && PlayerOf(link) is null && ExtensionOf(link) != ".pdf";

    private static string ExtensionOf(LinkInline link) => SitePath.Extension((link.Url ?? "").Split('#')[0]);

    private static string? PlayerOf(LinkInline link) => ExtensionOf(link) switch
    {
        ".mp4" or ".webm" or ".ogv" or ".mov" or ".mkv" => "video",
        ".mp3" or ".wav" or ".m4a" or ".ogg" or ".opus" or ".flac" => "audio",
        _ => null,
    };

    private static void WriteNote(HtmlRenderer output, EmbedBlock block, ILinkHost host)
    {
        var html = host.Embed(block.Link.Url ?? "", block.Span.Start);
        block.GetAttributes().AddClass("ten-embed");
        output.EnsureLine().Write("<div").WriteAttributes(block).WriteLine(">").Write(html ?? "");
        output.Write("<p class=\"ten-embed-source\">");
        output.Write(block.Link);
        output.WriteLine("</p>").WriteLine("</div>");
    }

    private static bool WritePlayer(HtmlRenderer output, LinkInline link)
    {
        if (link is not WikilinkInline { HasBang: true } || PlayerOf(link) is not { } player || !output.EnableHtmlForInline) return false;
        var (href, name) = (Markup.Escape(link.Url ?? ""), Markup.Escape(Body.PlainText(link)));
        output.Write($"<{player} src=\"{href}\" controls preload=\"metadata\"><a href=\"{href}\">{name}</a></{player}>");
        return true;
    }
}
