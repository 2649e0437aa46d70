using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[feeds]</c>.</summary>
/// <param name="Rss">The file's name within a list's folder; null for no such feed.</param>
internal sealed record FeedSettings(bool Enabled, int Limit, string? Rss, string? Atom)
{
    public static readonly Field Schema = new("feeds", FieldType.RecordOf(
        new("enabled", FieldType.Flag, "Writes RSS and Atom feeds when base_url is set."),
        new("limit", FieldType.Count, "The most items in a feed; 20 by default, 0 for all."),
        new("rss", FieldType.Text, "The file name of RSS feeds; rss.xml by default, false for none."),
        new("atom", FieldType.Text, "The file name of Atom feeds; atom.xml by default, false for none.")), "RSS and Atom.");

    public static FeedSettings Read(MapValue table, List<Mistake> mistakes)
    {
        var limit = table.Count("limit") ?? 20;
        var (rss, atom) = (NameOf("rss", table, mistakes), NameOf("atom", table, mistakes));
        if (rss is not null && rss.Equals(atom, OrdinalIgnoreCase) && (table["atom"] ?? table["rss"]) is { } clashing)
        {
            mistakes.Add(new Mistake(clashing.Place, $"The RSS and the Atom feed are both named '{rss}'. Rename one, or set it to false."));
            atom = null;
        }
        return new FeedSettings(Enabled: table.Flag("enabled") ?? true, Limit: limit == 0 ? int.MaxValue : limit, rss, atom);
    }

    private static string? NameOf(string key, MapValue table, List<Mistake> mistakes)
    {
        var usual = key + ".xml";
        if (table[key] is not Scalar typed) return usual;
        if (typed.AsFlag() is { } isWanted) return isWanted ? usual : null;

        var name = Names.Nfc(typed.Text.TrimStart('/'));
        if (IsFileName(name)) return name;
        mistakes.Add(new Mistake(typed.Place, $"'{key}' must be the name of a feed's file, such as \"feed.xml\", or false; not '{typed.Text}'."));
        return usual;
    }

    // A feed under the name of a page or of the sitemap would take its place, or yield to it without a word.
    private static bool IsFileName(string name) =>
        name.Split('/').All(part => part is not ("" or "." or "..") && part.All(c => char.IsLetterOrDigit(c) || c is '.' or '-' or '_'))
        && SitePath.Extension(name) != ".html"
        && !name.Equals("sitemap.xml", OrdinalIgnoreCase);
}
