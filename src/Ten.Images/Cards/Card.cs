using System.Numerics;
using NetVips;
using SixLabors.Fonts;
using Ten.Content.Files;
using Ten.Images.Originals;

namespace Ten.Images.Cards;

/// <summary>An Open Graph picture: a page's title, above its site's.</summary>
internal sealed record Card(string Title, string SiteTitle, CardFonts Fonts, CardLook Look)
{
    /// <summary>Raise it when <see cref="Draw"/> writes other bytes.</summary>
    private const int Revision = 2;

    private const int Width = 1200;
    private const int Height = 630;
    private const int Margin = 88;
    private const int TitleRoom = 360;
    private const int MaxLength = 300;

    private static readonly float[] TitleSizes = [88, 76, 66, 56, 48];

    public string Key => Digest.Of($"{Revision}\n{Libvips.Version}\n{Fonts.Key}\n{Look.Key}\n{Title}\n{SiteTitle}");

    /// <summary>The first letter that no font has.</summary>
    public Rune? Undrawable => (Title + SiteTitle).EnumerateRunes().Where(each => !Fonts.CanDraw(each)).Cast<Rune?>().FirstOrDefault();

    /// <summary>Symbols that no font has, such as emoji, are left out. A title still reads without them.</summary>
    public static Card Of(string title, string siteTitle, CardFonts fonts, CardLook look)
    {
        string Tidy(string text)
        {
            var kept = text.EnumerateRunes().Take(MaxLength).Where(each => Rune.IsWhiteSpace(each) || IsWriting(each) || fonts.CanDraw(each));
            return string.Join(' ', Names.Nfc(string.Concat(kept)).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));
        }

        return new Card(Tidy(title), title == siteTitle ? "" : Tidy(siteTitle), fonts, look);
    }

    public byte[] Draw()
    {
        var size = TitleSizes.FirstOrDefault(each => Fits(Title, Layout(each, Margin), TitleRoom), TitleSizes[^1]);
        var title = Outline(Title, Layout(size, Margin), TitleRoom);
        using var logo = Look.Logo();
        var siteTitle = Outline(SiteTitle, Layout(36, Height - Margin - 44, indent: logo is null ? 0 : logo.Width + 24), room: 60);
        var svg = $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{Height}">
            <rect width="{Width}" height="{Height}" fill="{Look.Background}"/>
            <rect y="{Height - 18}" width="{Width}" height="18" fill="{Look.Accent}"/>
            <path fill="{Look.Text}" d="{title}"/>
            <path fill="{Look.Accent}" d="{siteTitle}"/>
            </svg>
            """;
        using var drawn = Image.SvgloadBuffer(Encoding.UTF8.GetBytes(svg));
        using var signed = logo is null
            ? drawn.Copy()
            : drawn.Composite2(logo, Enums.BlendMode.Over, x: Margin, y: Height - Margin - 22 - (logo.Height / 2));
        using var opaque = signed.ExtractBand(0, n: 3);
        return opaque.PngsaveBuffer(keep: Enums.ForeignKeep.None);
    }

    // A variation selector counts as a mark, but only ever follows a symbol.
    private static bool IsWriting(Rune letter) => Rune.IsLetterOrDigit(letter) || Rune.IsPunctuation(letter)
        || (letter.Value is not (>= 0xFE00 and <= 0xFE0F)
            && Rune.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark);

    private static bool Fits(string text, TextOptions layout, int room) =>
        text.Length == 0 || TextMeasurer.MeasureAdvance(text, layout).Height <= room;

    private static string Outline(string text, TextOptions layout, int room)
    {
        var letters = new StringInfo(text);
        for (var count = letters.LengthInTextElements - 1; count > 0 && !Fits(text, layout, room); count--)
            text = letters.SubstringByTextElements(0, count).TrimEnd() + "…";
        return text.Length == 0 ? "" : OutlineWriter.PathOf(text, layout);
    }

    private TextOptions Layout(float size, int top, int indent = 0)
    {
        var options = Fonts.At(size);
        options.Origin = new Vector2(Margin + indent, top);
        options.WrappingLength = Width - (2 * Margin) - indent;
        options.WordBreaking = WordBreaking.BreakWord;
        options.LineSpacing = 1.2f;
        return options;
    }
}
