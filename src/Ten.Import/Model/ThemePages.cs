namespace Ten.Import.Model;

/// <summary>
/// Pages without a text, which a theme's layout filled with an archive, the terms or a search box. Ten makes such pages itself.
/// </summary>
internal static class ThemePages
{
    /// <param name="layoutOf">Gives the name of a page's layout in the old site.</param>
    /// <param name="posts">The URL of the list of posts.</param>
    public static void Replace(OldSite site, Func<Page, string?> layoutOf, string posts)
    {
        foreach (var page in site.Pages.FindAll(page => page is { Source: not null, IsPublished: true } && IsEmpty(site, page)))
        {
            if (page.Url is not { } url || url == posts || ListFor(layoutOf(page) ?? "", page, url, posts) is not { } list) continue;
            site.Settings["search"].TurnOn("enabled", list.Fallback.EndsWith("/search/", Ordinal));
            site.MadeUrls.AddRange(page.Aliases.Append(url).Select(each => list with { Url = each }));
            site.SetAside(page, "The old theme filled this page. Its URL now leads to Ten's own list or search.");
        }
    }

    private static bool IsEmpty(OldSite site, Page page) => page.Body.Matches(@"\A\s*(#.*\s*)?\z")
        && !(page.IsIndex && site.Pages.Exists(other => other != page && (other.Folder + "/").StartsWith(page.Folder + "/", Ordinal)));

    private static MadeUrl? ListFor(string layout, Page page, string url, string posts) => layout switch
    {
        "search" => new MadeUrl(url, Addresses.Folder(page.Language, "search")),
        "tags" or "categories" => new MadeUrl(url, posts, Taxonomy: layout, Language: page.Language),
        "archive" or "archives" or "posts" => new MadeUrl(url, posts),
        _ => null,
    };
}
