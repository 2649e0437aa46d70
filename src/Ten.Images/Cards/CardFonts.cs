using System.Security.Cryptography;
using SixLabors.Fonts;
using SixLabors.Fonts.Unicode;
using Ten.Content.Site;
using Ten.Disk;
using Ten.Packages;

namespace Ten.Images.Cards;

/// <summary>The fonts of a site's cards: its own in <c>templates/cards/</c>, and then Inter. The machine's are never used.</summary>
internal sealed class CardFonts
{
    private static readonly Lazy<Font> Inter = new(() =>
    {
        using var file = typeof(CardFonts).Assembly.GetManifestResourceStream("Inter.ttf") ?? Stream.Null;
        return Load(file);
    });

    private readonly List<Font> _fonts = [];

    /// <exception cref="RenderStopped">One of the site's fonts cannot be read.</exception>
    public CardFonts(SiteModel site, SiteLayout layout)
    {
        var fonts = site.Templates.Winners.Where(file => IsFont(file.Path));
        Files = [.. site.Table.Sources.Folders.InOrder(fonts, file => file)];
        foreach (var file in Files)
        {
            var bytes = SourceBytes.Read(layout, site, file);
            Key += Convert.ToHexStringLower(SHA256.HashData(bytes));
            _fonts.Add(LoadOwn(file, bytes));
        }
        _fonts.Add(Inter.Value);
    }

    public IReadOnlyList<SiteFile> Files { get; }

    /// <summary>Changes when a font does.</summary>
    public string Key { get; } = "";

    public bool CanDraw(Rune letter) => _fonts.Exists(font => Has(font, letter));

    public TextOptions At(float size) => new(new Font(_fonts[0], size))
    {
        FallbackFontFamilies = [.. _fonts.Skip(1).Select(font => font.Family)],
        ColorFontSupport = ColorFontSupport.None,
    };

    private static bool IsFont(string path) =>
        path.StartsWith("cards/", Ordinal) && SitePath.Extension(path) is ".ttf" or ".otf" or ".woff" or ".woff2";

    private static bool Has(Font font, Rune letter) =>
        font.TryGetGlyphs(new CodePoint(letter.Value), ColorFontSupport.None, out var glyphs)
        && glyphs is [{ GlyphMetrics.GlyphType: not GlyphType.Fallback }, ..];

    // Each has a collection of its own, since two files may name one family.
    private static Font Load(Stream file) => new FontCollection().Add(file, out var description).CreateFont(1, description.Style);

    private static Font LoadOwn(SiteFile file, byte[] bytes)
    {
        try
        {
            var font = Load(new MemoryStream(bytes));
            _ = Has(font, new Rune('a'));
            return font;
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // The library throws whatever a damaged table leads it to.
            var message = $"This font cannot be read: {fault.Message.TrimEnd('.')}. Replace it with a TrueType or OpenType file.";
            throw new RenderStopped(new Problem(Rules.ProcessingFailed, file, Place.Start, message));
        }
    }
}
