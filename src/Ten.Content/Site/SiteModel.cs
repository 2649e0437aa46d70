using Ten.Content.Data;
using Ten.Content.Files;
using Ten.Content.Problems;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Api;
using Ten.Content.Site.Languages;
using Ten.Content.Site.Links;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Menus;
using Ten.Content.Site.Routes;
using Ten.Content.Site.Search;
using Ten.Content.Site.StaticFiles;
using Ten.Content.Site.Versions;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site;

/// <summary>What may differ between two uses of one route table.</summary>
internal sealed record ModelOptions
{
    public bool Drafts { get; init; }

    /// <summary>Replaces the <c>base_url</c> of <c>site.toml</c>.</summary>
    public BaseUrl? BaseUrl { get; init; }

    /// <summary>What each page's <c>Slugs</c> gave, by source. Null where C# cannot be run, as in the compiler.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>>? Slugs { get; init; }

    /// <summary>Reads a data file by its path from the project.</summary>
    public Func<string, FileText?> ReadFile { get; init; } = _ => null;

    /// <summary>For <c>updated = "git"</c>: when a file was last changed by a commit. The compiler knows of none.</summary>
    public Func<SiteFile, DateTimeOffset?> Committed { get; init; } = _ => null;

    /// <summary>The guides whose samples use what a page of the reference describes. Only the runtime has compiled them.</summary>
    public Func<PageEntry, IEnumerable<PageEntry>> UsersOf { get; init; } = _ => [];

    /// <summary>The kinds of route that only the runtime can write.</summary>
    public IReadOnlyList<RouteKind> MoreKinds { get; init; } = [];
}

/// <summary>
/// A site as visitors meet it: sections, terms and every route. It never changes; whatever is slow is worked out on first use.
/// </summary>
internal sealed class SiteModel
{
    private readonly Dictionary<string, PageEntry> _indexes = [];
    private readonly Dictionary<string, Section> _sections = [];
    private readonly Lazy<LinkResolver> _links;
    private readonly Lazy<Relations> _relations;
    private readonly Lazy<MetaTypes> _meta;
    private readonly Lazy<Navigation> _navigation;

    /// <param name="templates">Those of an earlier model, if the files are the same, to keep what they have parsed.</param>
    public SiteModel(RouteTable table, ModelOptions options, TemplateSet? templates = null)
    {
        (Table, Options) = (table, options);
        BaseUrl = options.BaseUrl ?? Config.BaseUrl ?? new("", "");
        var keepsTemplates = templates?.Files.SequenceEqual(table.Sources.Templates) == true;
        Templates = (keepsTemplates ? templates : null) ?? new TemplateSet(table.Sources.Templates);
        Choice = new(this);
        Visibility = new Visibility(this);
        References = new References(this);
        Versions = new VersionMatches(this);
        Data = new DataSet(table, options.ReadFile, withDrafts: options.Drafts);
        Pages = Fallbacks.AddTo(options.Drafts ? table.Pages : [.. table.Pages.Where(page => !page.IsDraft)], Config);
        Assets = options.Drafts ? table.Assets : [.. table.Assets.Where(asset => !asset.IsDraft)];
        _links = new Lazy<LinkResolver>(() => new LinkResolver(this));
        _relations = new Lazy<Relations>(() => new Relations(this));
        _meta = new Lazy<MetaTypes>(() => new MetaTypes(table));
        _navigation = new Lazy<Navigation>(() => new Navigation(this));

        foreach (var page in Pages.Where(page => page.IsIndex)) _indexes[page.Folder] = page;
        foreach (var language in Config.Languages.All)
            _sections[language.Folder] = new Section(language.Folder, IndexOf(language.Folder), parent: null, this);
        var listed = new List<PageEntry>(Pages.Count);
        foreach (var page in Pages)
        {
            var isListed = Visibility.Shows(page, Outlet.Lists);
            if (page.Role == PageRole.Section || isListed) SectionAt(page.Folder);
            if (!isListed) continue;
            listed.Add(page);
            var own = page.Role == PageRole.Section ? null : SectionAt(page.Folder);
            for (var section = own; section is not null; section = section.IsTransparent ? section.Parent : null)
                section.Members.Add(page);
        }
        Sections = [.. _sections.Values.Distinct()];
        Editions = [.. Config.Languages.All.Select(language => EditionFrom(language, listed))];
        Translations = new Translations(this);
        ThemeAssets = ThemeAssetChoice.Of(this);
        Routes = new(this);
    }

    public RouteTable Table { get; }

    public ModelOptions Options { get; }

    public SiteConfig Config => Table.Sources.Config;

    public BaseUrl BaseUrl { get; }

    public TemplateSet Templates { get; }

    public TemplateChoice Choice { get; }
    public Visibility Visibility { get; }
    public References References { get; }

    public DataSet Data { get; }

    /// <summary>In path order, without drafts unless they were asked for. Those that stand in for translations come last.</summary>
    public IReadOnlyList<PageEntry> Pages { get; }

    public IReadOnlyList<AssetEntry> Assets { get; }

    /// <summary>One for each language, the default one first.</summary>
    public IReadOnlyList<Edition> Editions { get; }

    /// <summary>The default language's.</summary>
    public Section Home => Editions[0].Home;

    /// <summary>Those of every language.</summary>
    public IReadOnlyList<Section> Sections { get; }

    /// <summary>The default language's.</summary>
    public IReadOnlyList<Taxonomy> Taxonomies => Editions[0].Taxonomies;

    public Translations Translations { get; }
    public VersionMatches Versions { get; }
    public IReadOnlyList<SiteFile> ThemeAssets { get; }

    public RouteSet Routes { get; }

    public LinkResolver Links => _links.Value;

    public Relations Relations => _relations.Value;

    public MetaTypes Meta => _meta.Value;

    public Navigation Navigation => _navigation.Value;

    /// <param name="language">Null for the default one.</param>
    public Edition EditionOf(Language? language)
    {
        for (var i = 1; i < Editions.Count; i++)
            if (Editions[i].Language == language) return Editions[i];
        return Editions[0];
    }

    /// <summary>When a page last changed: as it says, or else as git does.</summary>
    public DateTimeOffset? UpdatedOf(PageEntry page) => page.Fields.Date("updated") ?? Options.Committed(page.Document.File);

    /// <summary>The URL under which a route's text is meant to be found.</summary>
    public string CanonicalOf(Route route) =>
        Versions.CanonicalOf(route) ?? (route.Page is { } page ? Fallbacks.OriginalUrl(route.Url, page) : route.Url);

    public SiteVersion? VersionOf(PageEntry page) => page.Role == PageRole.NotFound ? null : VersionOf(page.Language, page.Folder);

    public SiteVersion? VersionOf(Section section) => VersionOf(section.Language, section.Folder);

    public SiteVersion? VersionOf(Route route) => route switch
    {
        SectionRoute list => VersionOf(list.Section),
        SearchPageRoute search => search.Version,
        _ => route.Page is { } page ? VersionOf(page) : null,
    };

    /// <summary>True for a page of a version that is not the current one.</summary>
    public bool IsOfOtherVersion(PageEntry page) => VersionOf(page) is { IsCurrent: false };

    /// <summary>True for a folder that a version names, in any language.</summary>
    public bool StartsVersion(string folder)
    {
        var language = Config.Languages.OfFolder(folder);
        return VersionOf(language, folder)?.Folder == language.NeutralFolder(folder);
    }

    public PageEntry? IndexOf(string folder) => _indexes.GetValueOrDefault(folder);

    /// <summary>The same folder's section in another language, if it has one.</summary>
    public Section? SectionIn(Language language, Section section)
    {
        var folder = SitePath.Join(language.Folder, section.Language.NeutralFolder(section.Folder));
        return _sections.TryGetValue(folder, out var other) && other.Folder == folder ? other : null;
    }

    /// <summary>The section that lists a page; for a section's index file, that section.</summary>
    public Section SectionOf(PageEntry page) => SectionAbove(page.Folder);

    /// <summary>The section of a folder, or the nearest one above it.</summary>
    public Section SectionAbove(string folder) =>
        _sections.TryGetValue(folder, out var section) ? section : SectionAbove(SitePath.Folder(folder));

    /// <summary>A URL as it is written into a page: encoded, beneath the base path.</summary>
    public string Href(string url) => BaseUrl.Path + Urls.Encode(url);

    /// <summary>The same with scheme and host, where the site has them.</summary>
    public string Absolute(string url) => BaseUrl.Origin + Href(url);

    /// <summary>The URL of a folder that has no index file.</summary>
    public string FolderUrl(string folder)
    {
        var language = Config.Languages.OfFolder(folder);
        if (folder == language.Folder) return language.Url;
        var name = _indexes.ContainsKey(folder) ? SourceTree.SplitDate(SitePath.Name(folder)).Name : SitePath.Name(folder);
        return $"{FolderUrl(SitePath.Folder(folder))}{Urls.Dashed(name)}/";
    }

    /// <summary>True for a folder that is no section: a single page's, or a year or <c>drafts</c> without an index file.</summary>
    public static bool IsPassedThrough(string folder, PageEntry? index) =>
        index is null ? IsYearOrDrafts(SitePath.Name(folder)) : index.Role == PageRole.Bundle;

    private static bool IsYearOrDrafts(string name) =>
        name.Equals("drafts", OrdinalIgnoreCase) || (name.Length == 4 && name.All(c => c is >= '0' and <= '9'));

    private Edition EditionFrom(Language language, List<PageEntry> listed)
    {
        var pages = listed.FindAll(page => page.Language == language && !IsOfOtherVersion(page));
        var texts = Pages.Where(page => page.Role == PageRole.Term && page.Language == language).ToList();
        var taxonomies = Config.Taxonomies.Select(settings => new Taxonomy(settings, language, pages, texts));
        return new Edition(language, _sections[language.Folder], [.. taxonomies]);
    }

    private Section SectionAt(string folder)
    {
        if (_sections.TryGetValue(folder, out var known)) return known;
        var parent = SectionAt(SitePath.Folder(folder));
        var index = _indexes.GetValueOrDefault(folder);
        if (IsPassedThrough(folder, index) && !StartsVersion(folder)) return _sections[folder] = parent;
        var section = _sections[folder] = new(folder, index, parent, this);
        ListerOf(section, parent)?.Children.Add(section);
        return section;
    }

    /// <summary>
    /// The section that lists another. A version is no part of one that it lies in, and only the current one is on the home page.
    /// The others are reached by the switcher, unless they have a folder to themselves.
    /// </summary>
    private Section? ListerOf(Section section, Section parent)
    {
        if (!StartsVersion(section.Folder)) return parent;
        if (VersionOf(section) is { IsCurrent: true }) return parent.SelfAndAbove().First(above => above.Parent is null || VersionOf(above) is null);
        return parent.Parent is null || VersionOf(parent) is not null ? null : parent;
    }

    private SiteVersion? VersionOf(Language language, string folder) =>
        Config.Versions.All.Count == 0 ? null : VersionAt(language.NeutralFolder(folder));

    private SiteVersion? VersionAt(string folder) => Config.Versions.Of(folder) ?? References.VersionAt(folder);
}
