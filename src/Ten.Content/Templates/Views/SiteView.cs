using Ten.Content.Markdown;
using Ten.Content.Site.Feeds;
using Ten.Content.Site.Lists;
using Ten.Content.Site.StaticFiles;

namespace Ten.Content.Templates.Views;

/// <summary><c>site</c>.</summary>
internal sealed partial class SiteView(ViewScope scope) : View
{
    private static readonly string[] Icons = ["/favicon.svg", "/favicon.ico", "/favicon.png"];

    public string Title => scope.Edition.Title;

    public string? Description => scope.Edition.Language.Description ?? Home.Description;

    public string? Author => scope.Site.Config.Author;

    public string Language => scope.Edition.Language.Tag;

    /// <summary>"rtl" or "ltr".</summary>
    public string Direction => new LanguageView(scope, scope.Edition.Language).Direction;

    /// <summary>The URL of the favicon at the site's root, if it has one.</summary>
    public string? Icon => Icons.Select(scope.HrefIfPublished).FirstOrDefault(url => url is not null);

    /// <summary>Null for a site that has no home page.</summary>
    public string? Url => scope.HrefIfPublished(scope.Edition.Language.Url);

    public string BaseUrl => scope.Site.BaseUrl.ToString();

    /// <summary>Scheme and host; null where <c>base_url</c> gives none.</summary>
    public string? Origin => scope.Site.BaseUrl.Origin is { Length: > 0 } origin ? origin : null;

    public SectionView Home => new(scope, scope.Edition.Home);

    /// <summary>Every listed page, newest first.</summary>
    public IReadOnlyList<PageView> Pages => Home.Recent;

    /// <summary>The top-level sections.</summary>
    public IReadOnlyList<SectionView> Sections => Home.Subsections;

    /// <summary>Those that have terms.</summary>
    public IReadOnlyList<TaxonomyView> Taxonomies =>
        [.. scope.Edition.Taxonomies.Where(each => each.Terms.Count > 0).Select(each => new TaxonomyView(scope, each))];

    public IReadOnlyList<FeedView> Feeds => Home.Feeds;

    /// <summary>The URLs of the theme's stylesheets, then of the site's own in <c>templates/assets/</c>.</summary>
    public IReadOnlyList<string> Stylesheets =>
        scope.Context.Media.StylesheetHrefs(scope.Context, scope.Site.ThemeAssets.Where(ThemeAssetChoice.IsLinked));

    public override string ToString() => Title;
}

internal sealed class TaxonomyView(ViewScope scope, Taxonomy taxonomy) : View
{
    public string Name => taxonomy.Name;

    public string Title => ViewScope.TitleOf(taxonomy, scope.Site);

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

    /// <summary>The term's own text, in a taxonomy that has <c>pages = true</c>.</summary>
    public PageView? Page => term?.Text is { } text ? scope.View(text) : null;

    public int PagesCount => term?.Count ?? 0;

    public IReadOnlyList<FeedView> Feeds => term is null ? [] : FeedView.Of(term, scope);

    public override string ToString() => name;
}

internal sealed class HeadingView(ViewScope scope, RenderedHeading heading) : View
{
    public int Level => heading.Level;

    public string Title => heading.Text;

    /// <summary>The title with its formulas drawn. It has no links, so it can stand inside one.</summary>
    public SafeHtml TitleHtml => scope.Show(heading.Html);

    public string Id => heading.Id;

    public string Url => "#" + Urls.Encode(heading.Id);

    public override string ToString() => Title;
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

    /// <summary>The published feeds of a section or a term.</summary>
    internal static IReadOnlyList<FeedView> Of(Listing list, ViewScope scope) =>
    [
        .. FeedRoute.Of(list, scope.Site.Config.Feeds).Where(feed => scope.Site.Routes.Find(feed.Url) is not null)
            .Select(feed => new FeedView(feed.IsAtom ? "Atom" : "RSS", feed.MediaType, scope.Site.Href(feed.Url))),
    ];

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
