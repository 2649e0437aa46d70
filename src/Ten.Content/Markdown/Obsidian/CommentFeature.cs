using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Takes <c>%%comments%%</c> out before any other feature sees the text.</summary>
internal sealed class CommentFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.Obsidian;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.Add(new FillerParser());

    public override string? Rewrite(Body body) => Comments.In(body) is { Count: > 0 } comments ? Comments.Blank(body.Text, comments) : null;

    public override void Prepare(Body body)
    {
        if (body.AsTyped is null) return;
        foreach (var literal in body.Document.Descendants<LiteralInline>().Where(literal => literal.NextSibling is LineBreakInline))
            literal.Content.TrimEnd();
        foreach (var html in body.All<HtmlInline>()) html.Tag = html.Tag.Replace(Comments.Filler, ' ');
        foreach (var link in body.All<LinkInline>())
        {
            if (link.Title is { } title) link.Title = Comments.Without(title).Trim();
            if (link is WikilinkInline { FirstChild: LiteralInline label }) label.Content = new(Comments.Without(label.Content.ToString()));
        }
        foreach (var block in body.All<LeafBlock>()) Paragraphs.Tidy(block);
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        if (body.AsTyped is not { } typed || Comments.In(typed) is not [.., { IsClosed: false } open]) return;
        outline.Report(Rules.LostText, outline.At(open.Start, 2),
            "This comment is never closed, so the rest of the page would be left out. End it with %%, or write \\%% to show the signs.");
    }

    private sealed class FillerParser : InlineParser
    {
        public FillerParser() => OpeningCharacters = [Comments.Filler];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            // The words on either side are left one space apart.
            var followsSpace = slice.PeekCharExtra(-1).IsWhiteSpaceOrZero();
            while (slice.CurrentChar == Comments.Filler || (followsSpace && slice.CurrentChar == ' ')) slice.SkipChar();
            return true;
        }
    }
}
