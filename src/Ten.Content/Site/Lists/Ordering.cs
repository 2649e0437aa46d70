using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.Site.Lists;

/// <summary>The order of every list. Each is total, so output never depends on the order in which files were found.</summary>
internal static class Ordering
{
    /// <summary>Pinned pages first and pages without the key last, whichever way the rest runs. Ties go by title, then path.</summary>
    public static IReadOnlyList<PageEntry> Sort(
        IEnumerable<PageEntry> pages,
        string sortBy,
        bool reverse = false,
        bool pinnedFirst = true,
        Func<PageEntry, DateTimeOffset?>? updated = null) =>
        Sorted(pages, reverse, page => page.Language, (page, alphabet) =>
        {
            var number = sortBy switch
            {
                "date" => -page.Date?.UtcTicks,
                "updated" => -(updated?.Invoke(page) ?? page.Date)?.UtcTicks,
                "weight" => page.Fields.Number("weight"),
                _ => 0,
            };
            var text = sortBy switch
            {
                "title" => Collation.KeyOf(page.Title, alphabet),
                "slug" => page.Slug,
                "permalink" => page.Url,
                "none" => page.Source,
                _ => "",
            };
            return new(pinnedFirst && page.Fields.Flag("pinned") == true, number, text, page.Title, page.Source);
        });

    public static IReadOnlyList<T> ByWeight<T>(
        IEnumerable<T> items, Language language, Func<T, (bool Pinned, decimal? Weight, string Title, string Path)> describe) where T : class =>
        Sorted(items, reverse: false, _ => language, (item, _) =>
        {
            var (pinned, weight, title, path) = describe(item);
            return new(pinned, weight, "", title, path);
        });

    private static T[] Sorted<T>(IEnumerable<T> items, bool reverse, Func<T, Language> languageOf, Func<T, Alphabet?, Key> keyOf)
        where T : class
    {
        var sorted = items.ToArray();

        // A list of several languages goes by the alphabet of none.
        var alphabet = sorted.Select(languageOf).Distinct().ToList() is [var language] ? Alphabet.Of(language.Tag) : null;
        var keys = Array.ConvertAll(sorted, item => keyOf(item, alphabet));
        Array.Sort(keys, sorted, Comparer<Key>.Create((a, b) => Compare(a, b, reverse, alphabet)));
        return sorted;
    }

    private static int Compare(Key a, Key b, bool reverse, Alphabet? alphabet)
    {
        if (a.Pinned != b.Pinned) return a.Pinned ? -1 : 1;
        if (a.Number.HasValue != b.Number.HasValue) return a.Number.HasValue ? -1 : 1;
        var order = decimal.Compare(a.Number.GetValueOrDefault(), b.Number.GetValueOrDefault());
        if (order == 0) order = string.CompareOrdinal(a.Text, b.Text);
        if (order != 0) return reverse ? -order : order;
        order = string.CompareOrdinal(a.TitleKey(alphabet), b.TitleKey(alphabet));
        return order != 0 ? order : string.CompareOrdinal(Names.Nfc(a.Path), Names.Nfc(b.Path));
    }

    private sealed record Key(bool Pinned, decimal? Number, string Text, string Title, string Path)
    {
        private string? _titleKey;

        public string TitleKey(Alphabet? alphabet) => _titleKey ??= Collation.KeyOf(Title, alphabet);
    }
}
