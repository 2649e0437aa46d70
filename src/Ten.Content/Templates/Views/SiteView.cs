using Ten.Content.Site;

namespace Ten.Content.Templates.Views;

/// <summary><c>site</c>.</summary>
internal sealed partial class SiteView(ViewScope scope) : View
{
    private static readonly string[] Icons = ["/favicon.svg", "/favicon.ico", "/favicon.png"];
    private static readonly string[] RightToLeftLanguages = ["ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi"];

    public string Title => scope.Site.Config.Title ?? scope.Site.Home.Title;

    public string? Description => scope.Site.Config.Description ?? Home.Description;

    public string? Author => scope.Site.Config.Author;

    public string Language => scope.Site.Config.Language;

    /// <summary>"rtl" or "ltr": by the script that <see cref="Language"/> names, or else by the language's usual one.</summary>
    public string Direction => Language.ToLowerInvariant().Split('-', '_') switch
    {
        [_, { Length: 4 } script, ..] => script is "arab" or "hebr" or "thaa" ? "rtl" : "ltr",
        var parts => RightToLeftLanguages.Contains(parts[0]) ? "rtl" : "ltr",
    };

    /// <summary>The URL of the favicon at the site's root, if it has one.</summary>
    public string? Icon => Icons.Select(scope.HrefIfPublished).FirstOrDefault(url => url is not null);

    /// <summary>Null for a site that has no home page.</summary>
    public string? Url => scope.HrefIfPublished("/");

    public string BaseUrl => scope.Site.BaseUrl.ToString();

    /// <summary>Scheme and host; null where <c>base_url</c> gives none.</summary>
    public string? Origin => scope.Site.BaseUrl.Origin is { Length: > 0 } origin ? origin : null;

    public SectionView Home => new(scope, scope.Site.Home);

    /// <summary>Every listed page, newest first.</summary>
    public IReadOnlyList<PageView> Pages => Home.Recent;

    /// <summary>The top-level sections.</summary>
    public IReadOnlyList<SectionView> Sections => Home.Subsections;

    /// <summary>Those that have terms.</summary>
    public IReadOnlyList<TaxonomyView> Taxonomies => [.. scope.Site.Taxonomies.Where(each => each.Terms.Count > 0).Select(each => new TaxonomyView(scope, each))];

    public IReadOnlyList<FeedView> Feeds => Home.Feeds;

    /// <summary>The URLs of the theme's stylesheets, then of the site's own in <c>templates/assets/</c>.</summary>
    public IReadOnlyList<string> Stylesheets =>
        [.. scope.Site.ThemeAssets.Where(file => file.Path.EndsWith(".css", Ordinal)).Select(file => scope.Site.Href(FileRoute.ThemeUrl(file)))];

    public override string ToString() => Title;
}

internal sealed class TaxonomyView(ViewScope scope, Taxonomy taxonomy) : View
{
    public string Name => taxonomy.Name;

    public string Title => taxonomy.Title;

    public string Url => scope.Site.Href(taxonomy.Url);

    public IReadOnlyList<TermView> Terms => ViewList.Of(taxonomy.Terms, term => new TermView(scope, term.Title, term));

    public override string ToString() => Name;
}

/// <summary>A tag or a category. It has no URL if no listed page has it, or its taxonomy has no pages.</summary>
internal sealed class TermView(ViewScope scope, string name, Term? term) : View
{
    public string Name => name;

    public string Slug => term?.Slug ?? Names.TermSlug(name);

    public string? Url => term is null ? null : scope.Site.Href(term.Url);

    public IReadOnlyList<PageView> Pages => scope.Views(term?.Pages ?? []);

    public int PagesCount => term?.Count ?? 0;

    public override string ToString() => name;
}

/// <summary>An item of <c>nav</c> or <c>sidebar</c>.</summary>
internal sealed class NavView(ViewScope scope, NavEntry entry, Func<Section, IReadOnlyList<NavView>> children) : View
{
    public string Title => entry.Title;

    public string Url => scope.Site.Href(entry.Url);

    /// <summary>True when the reader is on this page or beneath it.</summary>
    public bool Active => Current || (entry.Page is not null && entry.Page == scope.Route.Page) || (entry.Section is not null && scope.Section.SelfAndAbove().Contains(entry.Section));

    /// <summary>True when the reader is on this very page.</summary>
    public bool Current => scope.Route.Url == entry.Url;

    public bool IsSection => entry.Section is not null;

    public IReadOnlyList<NavView> Children => entry.Section is null ? [] : children(entry.Section);

    public override string ToString() => Title;
}

internal sealed class HeadingView(int level, string title, string id) : View
{
    public int Level => level;

    public string Title => title;

    public string Id => id;

    public string Url => "#" + Urls.Encode(id);

    public override string ToString() => title;
}

/// <summary>A file beside a page. It prints as its URL.</summary>
internal sealed class AssetView(string name, string url) : View
{
    public string Name => name;

    public string Url => url;

    public override string ToString() => url;
}

internal sealed class FeedView(string name, string type, string url) : View
{
    public string Name => name;

    public string Type => type;

    public string Url => url;

    public override string ToString() => url;
}

/// <summary>A <c>PageLink</c> of a declared type. It prints as its URL.</summary>
internal sealed class LinkView(string url, string? title) : View
{
    public string Url => url;

    /// <summary>The title of the page that it leads to; null for any other target.</summary>
    public string? Title => title;

    public override string ToString() => url;
}
