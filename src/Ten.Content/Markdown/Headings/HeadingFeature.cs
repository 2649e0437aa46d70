using Markdig;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

internal sealed record Heading(HeadingBlock Block, string Text, string Id);

/// <summary>Gives each heading the id that GitHub would, unless it names its own.</summary>
internal sealed class HeadingFeature : MarkdownFeature
{
    /// <summary>The description of a badge or a logo is no part of a title, unless the heading has nothing else.</summary>
    public static string TextOf(HeadingBlock block)
    {
        static string Words(Inline inline) => inline switch
        {
            LinkInline { IsImage: true } => "",
            ContainerInline container => string.Concat(container.Select(Words)),
            _ => Body.TextOf(inline) ?? "",
        };

        if (block.Inline is { } marked && marked.Descendants<HtmlInline>().Any() && ShownTextOf(marked) is { } shown) return shown;
        var (all, words) = (Body.PlainText(block.Inline).Trim(), block.Inline is { } inlines ? Words(inlines).Trim() : "");
        return words == all || words.Length == 0 ? all : string.Join(" ", words.Split([' '], StringSplitOptions.RemoveEmptyEntries));
    }

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.Add(new HeadingIdParser());

    public override void Prepare(Body body)
    {
        foreach (var node in body.Nodes)
            if (node.TryGetAttributes()?.Id is { } id) body.OwnIds.Add((id, node));

        var taken = new Dictionary<string, int>();
        foreach (var id in body.TakenIds) taken[id] = 0;
        foreach (var (id, _) in body.OwnIds) taken[id] = 0;

        foreach (var block in body.All<HeadingBlock>().Where(block => block.Inline is not null))
        {
            var attributes = block.GetAttributes();
            attributes.Id ??= TakeId(block, taken);
            body.Headings.Add(new Heading(block, TextOf(block), attributes.Id));
        }
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var heading in body.Headings) outline.Anchors.Add(heading.Id);
        if (body.OwnIds.Count == 0) return;

        var seen = new HashSet<string>(body.TakenIds);
        foreach (var (id, node) in body.OwnIds.OrderBy(each => each.Node.Span.Start))
        {
            if (node is not HeadingBlock) outline.Anchors.Add(id);
            if (seen.Add(id)) continue;
            var message = $"The id '{id}' is used twice on this page, so a link reaches only the first. Give this one another id.";
            outline.Report(Rules.RepeatedId, outline.At(node.Span), message);
        }
    }

    /// <summary>Null if its HTML hides nothing.</summary>
    private static string? ShownTextOf(ContainerInline inlines)
    {
        static string HtmlOf(Inline inline) => inline switch
        {
            HtmlInline html => html.Tag,
            LinkInline { IsImage: true } => "",
            ContainerInline container => string.Concat(container.Select(HtmlOf)),
            _ => Markup.Escape(Body.TextOf(inline) ?? ""),
        };
        var all = HtmlOf(inlines);
        return HiddenHtml.In(all).Any() ? HtmlText.Of(HiddenHtml.Without(all)).Trim() : null;
    }

    /// <param name="taken">Each id in use, with the last number that was put after it.</param>
    private static string TakeId(HeadingBlock block, Dictionary<string, int> taken)
    {
        var anchor = Names.Anchor(Body.PlainText(block.Inline, forId: true));
        var stem = anchor.Length > 0 ? anchor : "section";
        var id = stem;
        while (taken.ContainsKey(id)) id = $"{stem}-{++taken[stem]}";
        taken[id] = 0;
        return id;
    }
}
