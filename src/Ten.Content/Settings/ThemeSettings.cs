using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[theme]</c>.</summary>
internal sealed record ThemeSettings(Scalar? Logo, Scalar? DarkLogo, string? EditUrl, bool Scripts, IReadOnlyList<MenuItem> Links)
{
    private const string SourceMark = ":source";

    public static readonly Field Schema = new("theme", FieldType.RecordOf(
        new("logo", FieldType.Link, "An image to show before the site's name."),
        new("logo_dark", FieldType.Link, "Takes the logo's place on a dark page."),
        new("edit_url", FieldType.Text, "Where a page can be edited; :source stands for its path under content/."),
        new("scripts", FieldType.Flag, "Adds a copy button, a light/dark switch, and tabs that follow one another."),
        new("links", MenuItem.Links, "Links for the footer.")), "The built-in theme.");

    public static ThemeSettings Read(MapValue table, List<Mistake> mistakes) => new(
        Logo: table["logo"] is Scalar { IsEmpty: false } logo ? logo : null,
        DarkLogo: ReadDarkLogo(table, mistakes),
        EditUrl: ReadEditUrl(table, mistakes),
        Scripts: table.Flag("scripts") ?? false,
        Links: MenuItem.Read(table.Tables("links"), mistakes));

    /// <param name="source">A path under <c>content/</c>.</param>
    public string? EditUrlOf(string source) =>
        EditUrl?.Replace(SourceMark, string.Join("/", source.Split('/').Select(Uri.EscapeDataString)));

    private static Scalar? ReadDarkLogo(MapValue table, List<Mistake> mistakes)
    {
        if (table["logo_dark"] is not Scalar { IsEmpty: false } dark) return null;
        if (table["logo"] is Scalar { IsEmpty: false }) return dark;

        mistakes.Add(new Mistake(dark.Place, "'logo_dark' only takes the place of 'logo' on a dark page. Set 'logo' too."));
        return null;
    }

    private static string? ReadEditUrl(MapValue table, List<Mistake> mistakes)
    {
        if (table["edit_url"] is not Scalar { IsEmpty: false } url) return null;
        if (url.Text.Contains(SourceMark) && Urls.IsExternal(url.Text)) return url.Text;

        mistakes.Add(new Mistake(url.Place, $"'edit_url' must be a whole address with {SourceMark} where a page's path goes, "
            + $"such as https://example.org/edit/main/content/{SourceMark}."));
        return null;
    }
}
