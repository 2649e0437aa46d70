using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>A link or image whose <see cref="LinkInline.Url"/> is a wikilink's target.</summary>
internal sealed class WikilinkInline : LinkInline
{
    /// <summary>True if it was written with a <c>!</c>.</summary>
    public bool HasBang { get; init; }

    /// <summary>The block that shows a note's text in its place, if any.</summary>
    public Markdig.Syntax.Block? Embed { get; set; }
}

/// <summary>Reads <c>[[Page#Heading|label]]</c>, <c>![[image.png|alt text]]</c> and <c>![[image.png|300]]</c>.</summary>
internal sealed class WikilinkParser : InlineParser
{
    private const int MaxLength = 1000;

    public WikilinkParser() => OpeningCharacters = ['[', '!'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        var open = slice.CurrentChar == '!' ? 3 : 2;
        if (slice.PeekChar(open - 2) != '[' || slice.PeekChar(open - 1) != '[') return false;
        var end = open;
        while (end < MaxLength && slice.PeekChar(end) is not ('[' or ']' or '\n' or '\0')) end++;
        // [[1]](url) is an ordinary link whose text has brackets.
        if (slice.PeekChar(end) != ']' || slice.PeekChar(end + 1) != ']' || slice.PeekChar(end + 2) == '(') return false;

        var parts = slice.Text.Substring(slice.Start + open, end - open).Split(['|'], 2);
        var target = parts[0].TrimEnd('\\').Trim();
        if (target.Length == 0) return false;
        var label = parts.Length > 1 && parts[1].Trim().Length > 0 ? parts[1].Trim() : null;

        var file = target.Split('#')[0];
        var link = new WikilinkInline { Url = target, HasBang = open == 3, IsImage = open == 3 && IsPicture(file), IsClosed = true };
        if (link.IsImage && label is not null) label = PictureSize.Take(label, link) is { Length: > 0 } rest ? rest : null;
        link.AppendChild(new LiteralInline(label ?? (link.IsImage ? SitePath.Stem(file) : target.TrimStart('#'))));

        InlineSpans.Take(processor, ref slice, end + 2, link);
        var targetStart = link.Span.Start + open + parts[0].IndexOf(target, Ordinal);
        link.UrlSpan = new(targetStart, targetStart + target.Length - 1);
        return true;
    }

    private static bool IsPicture(string target) =>
        SitePath.Extension(target) is ".png" or ".jpg" or ".jpeg" or ".gif" or ".svg" or ".webp" or ".avif" or ".bmp" or ".ico"
            or ".excalidraw"
        || target.EndsWith(".excalidraw.json", OrdinalIgnoreCase);
}
