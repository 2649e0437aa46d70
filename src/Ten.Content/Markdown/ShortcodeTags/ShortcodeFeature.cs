using Markdig;
using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Hugo's <c>{{&lt; name &gt;}}</c>, alone or in pairs. What a name stands for is the site's to say.</summary>
internal sealed class ShortcodeFeature : MarkdownFeature
{
    private const string Astray = "This closes in another cell, heading, emphasis or footnote than it opens in, "
        + "so the page's elements would overlap. "
        + "Put both tags in one, or each on a line of its own with a blank line before it.";

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        builder.BlockParsers.Insert(0, new ShortcodeBlockParser());
        builder.BlockParsers.Replace<QuoteBlockParser>(new ShortcodeAwareQuoteParser());
        builder.InlineParsers.Add(new ShortcodeInlineParser());
    }

    public override void Prepare(Body body)
    {
        var tags = TagsIn(body);
        if (tags.Count > 0) ShortcodePairing.Pair(tags);
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var (tag, _) in TagsIn(body))
        {
            var place = outline.At(tag.Offset, tag.Source.Length);
            if (MistakeIn(tag) is { } mistake) outline.Report(Rules.TemplateSyntax, place, mistake);
            if (tag.IsAstray) outline.Warn(Rules.TemplateSyntax, place, Astray);
            if (tag is not { Fault: null, Escaped: null, IsClosing: false }) continue;

            var namePlace = outline.At(tag.Offset + tag.Source.IndexOf(tag.Name, Ordinal), tag.Name.Length);
            outline.Shortcodes.Add(new ShortcodeCall(tag.Name, place, namePlace, tag.ArgumentsAt(outline.At),
                HasBody: tag.Partner is not null)
            {
                Parent = tag.Parent?.Name,
                HasOwnText = Part.Find(tag.Name)?.Holds is { } member && HasOwnText(tag, member, body.Text),
            });
        }
    }

    public override void AddWriters(BodyWriter writer)
    {
        if (TagsIn(writer.Body).Count == 0) return;
        writer.Add<ShortcodeInline>((output, inline) =>
        {
            inline.Tag.IsInSentence = Paragraphs.Around(inline) is null || (inline.PreviousSibling ?? inline.NextSibling) is not null;
            writer.Shortcodes.Write(output, inline.Tag);
        });
        writer.Add<ShortcodeBlock>(writer.Shortcodes.Write);
        writer.Writers.Find<ListRenderer>()?.TryWriters.Add(writer.Shortcodes.Lists.TryWrite);
        writer.Writers.Find<ParagraphRenderer>()?.TryWriters.Add((output, paragraph) =>
        {
            // One shortcode alone needs no p element, and a row of cards or tabs may not stand in one.
            var tags = ShortcodePairing.SoleTagsOf(paragraph);
            if (tags.Count != 1 && !tags.Exists(tag => writer.Shortcodes.Host.IsPart(tag.Name))) return false;
            output.WriteLeafInline(paragraph).EnsureLine();
            return true;
        });
    }

    // A member that is never closed has its own error.
    private static bool HasOwnText(ShortcodeTag group, string member, string text)
    {
        if (group.Partner is not { } closing || group.Children.Exists(child => child.Name == member && child.Partner is null)) return false;
        var starts = group.Children.Select(child => (child.Partner ?? child).End).Prepend(group.End);
        var ends = group.Children.Append(closing).Select(next => next.Offset);
        return starts.Zip(ends, (start, end) => end > start && IsVisible(text.Substring(start, end - start))).Contains(true);
    }

    private static bool IsVisible(string between)
    {
        var comments = HtmlTags.In(between).Where(tag => tag.IsComment).Reverse();
        return comments.Aggregate(between, (rest, tag) => rest.Remove(tag.Start, tag.End - tag.Start)).Any(c => c is > ' ' and not '>');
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
