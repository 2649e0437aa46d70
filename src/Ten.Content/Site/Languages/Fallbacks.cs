using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Languages;

/// <summary>
/// Makes the pages that stand in for missing translations. Unlike the other sources of pages it comes after routing, since only
/// then is it known which pages are translations of which, and which of them are drafts or held back at this moment.
/// </summary>
internal static class Fallbacks
{
    /// <param name="pages">Those that are shown, so that what is hidden neither falls back nor counts as a translation.</param>
    public static IReadOnlyList<PageEntry> AddTo(IReadOnlyList<PageEntry> pages, SiteConfig config)
    {
        var languages = config.Languages.All.Where(language => language.FallsBack).ToList();
        if (languages.Count == 0) return pages;

        var keys = new TranslationKeys(pages, config.Versions);
        var translated = new HashSet<(Language, string)>(pages.Select(page => (page.Language, keys.Of(page))));
        var urls = new HashSet<string>(pages.Select(page => page.Url), StringComparer.OrdinalIgnoreCase);
        var indexed = new HashSet<string>(pages.Where(page => page.IsIndex).Select(page => page.Folder));
        return
        [
            .. pages,
            .. from language in languages
               from original in pages
               where CanFallBack(original) && !translated.Contains((language, keys.Of(original)))
               let page = In(language, original)
               where !(page.IsIndex && indexed.Contains(page.Folder)) && urls.Add(page.Url)
               select page,
        ];
    }

    /// <summary>The URL of the default language that one of a fallback's URLs stands for. Its own may have more after the page's.</summary>
    public static string OriginalUrl(string url, PageEntry fallback) => fallback.Original is { } original
        ? RootOf(original) + url.Substring(fallback.Language.Url.Length)
        : url;

    // A whole document has no place for the notice, and each language has a 404 page already.
    private static bool CanFallBack(PageEntry page) =>
        page is { Language.IsDefault: true, Role: not (PageRole.NotFound or PageRole.Addition), Document.IsXml: false }
        && !(page.Document.Template is { } text && SiteTemplate.IsWholeDocument(text));

    /// <summary>A page with a <c>path</c> need not lie beneath its language's prefix.</summary>
    private static string RootOf(PageEntry page) => page.Url.StartsWith(page.Language.Url, Ordinal) ? page.Language.Url : "/";

    private static PageEntry In(Language language, PageEntry original)
    {
        var isHome = original is { IsIndex: true, Folder: "" };
        return original with
        {
            Original = original,
            Language = language,
            Folder = original.Folder.Length == 0 ? language.Folder : SitePath.Join(language.Folder, original.Folder),
            Name = isHome ? language.Title ?? original.Name : original.Name,
            Url = language.Url + original.Url.Substring(RootOf(original).Length),
        };
    }
}
