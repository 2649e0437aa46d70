using Markdig;
using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

internal sealed record ShortcodeCall(string Name, Place Place, Place NamePlace, MapValue Arguments, bool HasBody);

/// <summary>Hugo's <c>{{&lt; name &gt;}}</c>, alone or in pairs. What a name stands for is the site's to say.</summary>
internal sealed class ShortcodeFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        builder.BlockParsers.Insert(0, new ShortcodeBlockParser());
        builder.BlockParsers.Replace<QuoteBlockParser>(new ShortcodeAwareQuoteParser());
        builder.InlineParsers.Add(new ShortcodeInlineParser());
    }

    public override void Prepare(Body body)
    {
        var tags = TagsIn(body);
        if (tags.Count > 0 && ShortcodePairing.Pair(tags) is { } tooDeep) throw new NestedTooDeeply(tooDeep.Offset);
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var (tag, _) in TagsIn(body))
        {
            var place = outline.At(tag.Offset, tag.Source.Length);
            if (MistakeIn(tag) is { } mistake) outline.Report(Rules.TemplateSyntax, place, mistake);
            if (tag is not { Fault: null, Escaped: null, IsClosing: false }) continue;

            var namePlace = outline.At(tag.Offset + tag.Source.IndexOf(tag.Name, Ordinal), tag.Name.Length);
            outline.Shortcodes.Add(new ShortcodeCall(tag.Name, place, namePlace, tag.ArgumentsAt(outline.At), HasBody: tag.Partner is not null));
        }
    }

    public override void AddWriters(BodyWriter writer)
    {
        if (TagsIn(writer.Body).Count == 0) return;
        writer.Add<ShortcodeInline>((output, inline) => writer.Shortcodes.Write(output, inline.Tag));
        writer.Add<ShortcodeBlock>((output, block) =>
        {
            writer.Shortcodes.Write(output, block.Tag);
            output.EnsureLine();
        });
        writer.Writers.Find<ParagraphRenderer>()?.TryWriters.Add((output, paragraph) =>
        {
            if (!ShortcodePairing.IsOneShortcode(paragraph)) return false;
            output.WriteLeafInline(paragraph).EnsureLine();
            return true;
        });
    }

    private static string? MistakeIn(ShortcodeTag tag) => tag is { Fault: null, IsClosing: true, Partner: null }
        ? $"This closes '{tag.Name}', which is not open. Remove it, or add {{{{< {tag.Name} >}}}} before it."
        : tag.Fault;

    private static List<(ShortcodeTag Tag, MarkdownObject Node)> TagsIn(Body body)
    {
        var tags = new List<(ShortcodeTag Tag, MarkdownObject Node)>();
        foreach (var node in body.Nodes)
        {
            if (node is ShortcodeInline inline) tags.Add((inline.Tag, node));
            else if (node is ShortcodeBlock block) tags.Add((block.Tag, node));
            else if (node is HtmlBlock html) tags.AddRange(RawHtml.Of(html).Tags.Select(each => (each.Tag, node)));
        }
        return tags;
    }
}
