using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Links;

namespace Ten.LanguageServer.Workspaces;

/// <summary>A position in a site's file. The text has LF line ends, which changes no line or column.</summary>
internal sealed class Cursor
{
    private readonly FileText _text;
    private readonly int _lineStart;

    public Cursor(Analysis site, SiteFile file, FileText text, Position position)
    {
        (Site, File, _text) = (site, file, text);
        var line = 0;
        for (; line < position.Line && Text.IndexOf('\n', _lineStart) is >= 0 and var end; line++) _lineStart = end + 1;
        var length = (Text.IndexOf('\n', _lineStart) is >= 0 and var lineEnd ? lineEnd : Text.Length) - _lineStart;
        Position = new(line, line < position.Line ? length : Math.Clamp(position.Character, 0, length));
    }

    public Analysis Site { get; }

    public SiteFile File { get; }

    /// <summary>Within the text, wherever the editor said it was.</summary>
    public Position Position { get; }

    public string Text => _text.Text;

    public int Offset => _lineStart + Position.Character;

    /// <summary>The line up to the cursor.</summary>
    public string Before => Text[_lineStart..Offset];

    /// <summary>The page as the editor has it, if the file is one.</summary>
    public PageEntry? Page => field ??= Site.PageOf(File, _text);

    /// <summary>The link under the cursor; of an image inside a link, the image.</summary>
    public LinkUse? Link => Site.Links.Where(use => use.File == File && (IsIn(use.Link.Place) || IsIn(use.Link.TargetPlace))).MinBy(use => use.Link.Place.Length);

    public ShortcodeCall? Shortcode => Page?.Document.Shortcodes.FirstOrDefault(call => IsIn(call.Place));

    public bool IsIn(Place place) => TextRange.Of(place).Touches(new(Position, Position));

    /// <summary>Between two offsets on the cursor's line.</summary>
    public TextRange RangeOf(int start, int end) => new(new(Position.Line, start - _lineStart), new(Position.Line, end - _lineStart));
}
