using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Languages;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site;

/// <summary>The ways in which a reader comes upon a page without having its URL.</summary>
internal enum Outlet
{
    /// <summary>Lists, terms, navigation and backlinks.</summary>
    Lists,
    Translations,
    Feeds,
    Sitemap,
    Llms,
    Search,
}

/// <summary>
/// The one answer to who may see a page. The router has decided which pages are drafts or held back, and the model has those only
/// where drafts are shown. This says where a page may be mentioned, and which files hold text that must stay back.
/// </summary>
internal sealed class Visibility(SiteModel site)
{
    private RouteTable Table => site.Table;

    /// <summary>The sources of the pages that no clock would publish.</summary>
    private HashSet<string> Drafts => field ??= [.. Schedule.Ignoring(Table).Pages.Where(page => page.IsDraft).Select(page => page.Source)];

    private HashSet<SiteFile> HiddenFiles => field ??= [.. Table.Pages.Where(HidesItsText).Select(page => page.Document.File)];

    /// <summary>The folders whose index file hides them in every language, without the mark of one.</summary>
    private HashSet<string> HiddenFolders => field ??=
    [
        .. Table.Pages.Where(page => page.IsIndex).GroupBy(page => SitePath.Folder(page.NeutralSource))
            .Where(indexes => indexes.All(index => HidesItsText(index) && !DraftMarks.IsOnlyByDefault(index)))
            .Select(indexes => indexes.Key),
    ];

    /// <summary>Lists and feeds show drafts in a preview. What is read by machines never does.</summary>
    public bool Shows(PageEntry page, Outlet outlet) => page.IsListed && outlet switch
    {
        Outlet.Lists => page.Role != PageRole.Term,
        Outlet.Feeds or Outlet.Sitemap or Outlet.Llms when page.Original is not null => false,
        Outlet.Feeds or Outlet.Llms when site.IsOfOtherVersion(page) => false,
        Outlet.Feeds => page.Role != PageRole.Term && page.Date is not null && !Redirects(page),
        Outlet.Sitemap or Outlet.Llms => !page.IsDraft && !Redirects(page),
        Outlet.Search => !page.IsDraft && !Redirects(page) && IsWantedInSearch(page),
        _ => true,
    };

    /// <summary>A generated list has no page that could hide it.</summary>
    public bool Shows(Route route, Outlet outlet) =>
        (outlet != Outlet.Sitemap || (route.IsInSitemap && site.CanonicalOf(route) == route.Url))
        && (route.Page is not { } page || Shows(page, outlet));

    /// <summary>True if only its dates, or those of a section above it, keep a page back.</summary>
    public bool IsHeldBack(PageEntry page) => page.IsDraft && Table.Sources.Now is not null && !Drafts.Contains(page.Source);

    /// <summary>True for a file that is a draft, holds one, or lies in a folder that is one.</summary>
    public bool Hides(SiteFile file)
    {
        if (HiddenFiles.Contains(file)) return true;
        if (file.Area != Area.Content) return false;
        var folder = SitePath.Folder(site.Config.Languages.Split(file.Path).Neutral);
        return DraftMarks.IsInDraftsFolder(file.Path) || SitePath.SelfAndAbove(folder).Any(HiddenFolders.Contains);
    }

    /// <summary>The same for a file that is read as Markdown, whose front matter counts though it is no page.</summary>
    public bool HidesMarkdown(SiteFile file, string text)
    {
        if (Hides(file)) return true;
        var document = new Document(file.Path, Hash: 0) { FrontMatter = DocumentReader.FrontMatterOf(file.Path, text) };
        if (file.Area != Area.Content) return document.FrontMatter.Flag("draft") == true;
        return DraftMarks.Says(document, SourceTree.SplitDate(SitePath.Stem(file.Path)).Day, Table.Sources);
    }

    private static bool Redirects(PageEntry page) => page.Fields.Find("redirect_to") is not null;

    // An underscore makes a draft too, but that is also how other generators name a text to include.
    private bool HidesItsText(PageEntry page) => page.IsDraft
        && (page.Document.Origin is not null || !DraftMarks.IsInName(page.Source) || DraftMarks.Says(page.Document, page.Date, Table.Sources));

    /// <summary>The page decides, then the nearest section, then <c>[defaults]</c>. A home page speaks only for itself.</summary>
    private bool IsWantedInSearch(PageEntry page)
    {
        static bool? Written(Fields? fields) =>
            fields?.Own.Find(FeatureKeys.Search.Key) is { IsDefault: false } ? fields.Own.Flag(FeatureKeys.Search.Key) : null;

        var sections = site.SectionOf(page).SelfAndAbove().Where(section => section.Parent is not null);
        return Written(page.Fields)
            ?? sections.Select(section => Written(section.Settings)).FirstOrDefault(flag => flag is not null)
            ?? page.Fields.Own.Flag(FeatureKeys.Search.Key)
            ?? true;
    }
}
