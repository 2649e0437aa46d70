using Ten.Content.Settings;

namespace Ten.Content.Routing;

/// <summary>With <c>pages = true</c>, <c>authors/green.md</c> is the text of a term, and <c>authors/_index.md</c> that of the list of terms.</summary>
internal static class TermPages
{
    /// <summary>A page in such a folder with its role and the term's URL. Any other page as it is.</summary>
    public static PageEntry Route(PageEntry page, SiteConfig config)
    {
        if (page.Document.IsXml || !config.Taxonomies.Any(taxonomy => taxonomy.HasPages)) return page;

        var isOfList = page.IsIndex && TaxonomyAt(page.Folder, page.Language, config) is not null;
        var folder = page.IsIndex && !isOfList ? SitePath.Folder(page.Folder) : page.Folder;
        if (page.Folder == page.Language.Folder || TaxonomyAt(folder, page.Language, config) is not { } taxonomy) return page;

        var url = taxonomy.UrlIn(page.Language) + (isOfList ? "" : SlugOf(page) + "/");
        return page with { Role = PageRole.Term, Url = url, Fields = new Fields(page.Document, config, isIndex: false) };
    }

    private static string SlugOf(PageEntry page) => Names.TermSlug(page.Fields.Text("slug") ?? page.Name);

    private static TaxonomySettings? TaxonomyAt(string folder, Language language, SiteConfig config) => config.Taxonomies.FirstOrDefault(
        taxonomy => taxonomy.HasPages && Names.TermSlug(taxonomy.Name).Equals(language.NeutralFolder(folder), OrdinalIgnoreCase));
}
