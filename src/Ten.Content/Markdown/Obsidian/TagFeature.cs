using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Syntax.Inlines;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <param name="name">Without the <c>#</c>.</param>
internal sealed class TagInline(string name) : LeafInline
{
    public string Name { get; } = name;
}

/// <summary>Obsidian's <c>#tag</c>, which is one of the page's tags and links to that tag's page.</summary>
internal sealed class TagFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.Obsidian;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) => builder.InlineParsers.Add(new TagParser());

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var tag in body.All<TagInline>().Where(tag => IsTag(tag, body)))
            outline.Tags.Add(new Scalar(tag.Name, ScalarStyle.Quoted, outline.At(tag.Span)));
    }

    public override void AddWriters(BodyWriter writer) => writer.Add<TagInline>((output, tag) => Write(output, tag, writer));

    private static bool IsTag(TagInline tag, Body body) => !tag.ContainsParentOfType<LinkInline>() && !body.Verbatim.IsCode(tag.Span.Start);

    private static void Write(HtmlRenderer output, TagInline tag, BodyWriter writer)
    {
        var text = Markup.Escape("#" + tag.Name);
        var href = IsTag(tag, writer.Body) ? writer.Links.TagHref(tag.Name) : null;
        output.Write(href is null ? text : $"<a class=\"ten-tag\" href=\"{Markup.Escape(href)}\">{text}</a>");
    }

    private sealed class TagParser : InlineParser
    {
        private const int MaxLength = 200;

        public TagParser() => OpeningCharacters = ['#'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            if (processor.Inline is not null && slice.PeekCharExtra(-1) > ' ') return false;
            var length = 1;
            while (length < MaxLength && IsPart(slice.PeekChar(length))) length++;

            // A number such as #42 is no tag.
            var name = slice.Text.Substring(slice.Start + 1, length - 1).TrimEnd('/', '-', '_');
            if (!name.Any(c => char.IsLetter(c) || char.IsSurrogate(c))) return false;
            InlineSpans.Take(processor, ref slice, name.Length + 1, new TagInline(Names.Nfc(name)));
            return true;
        }

        private static bool IsPart(char c) => char.IsLetterOrDigit(c) || c is '_' or '-' or '/' || char.IsSurrogate(c)
            || char.GetUnicodeCategory(c) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;
    }
}
