using Markdig.Extensions.AutoLinks;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>
/// Links the URLs and mail addresses in plain text, by GitHub's rules. It starts at the colon, dot or at sign and looks back,
/// since those interrupt plain text far less often than the first letters would.
/// </summary>
/// <remarks>It derives from Markdig's parser so that a site's call of <c>UseAutoLinks</c> adds no second one.</remarks>
internal sealed class BareUrlParser : AutoLinkParser
{
    public BareUrlParser()
        : base(new AutoLinkOptions()) => OpeningCharacters = [':', '.', '@'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (processor.Inline is not LiteralInline before || before.Content.End + 1 != slice.Start) return false;
        if (!ReferenceEquals(before.Content.Text, slice.Text)) return false;
        if (BareUrl.Around(slice, earliest: before.Content.Start) is not { } url || IsInsideLink(before)) return false;

        var span = new SourceSpan(processor.GetSourcePosition(url.Start, out var line, out var column),
            processor.GetSourcePosition(url.End - 1));
        var link = new LinkInline
        {
            Url = url.Target,
            IsAutoLink = true,
            IsClosed = true,
            Span = span,
            UrlSpan = span,
            Line = line,
            Column = column,
        };
        link.AppendChild(new LiteralInline(url.Text) { Span = span, Line = line, Column = column, IsClosed = true });

        (before.Content.End, before.Span.End) = (url.Start - 1, span.Start - 1);
        if (before.Content.IsEmpty) before.Remove();
        (processor.Inline, slice.Start) = (link, url.End);
        return true;
    }

    private static bool IsInsideLink(Inline last)
    {
        for (var parent = last.Parent; parent is not null; parent = parent.Parent)
            if (parent is LinkDelimiterInline { IsActive: true }) return true;

        // An earlier bare URL has already looked at all that lies before it.
        for (var inline = last; inline is not (null or LinkInline { IsAutoLink: true }); inline = inline.PreviousSibling ?? inline.Parent)
            if (inline is HtmlInline html && HtmlTags.At(html.Tag, 0) is { Key: "a" } anchor) return anchor.Opens;
        return false;
    }
}
