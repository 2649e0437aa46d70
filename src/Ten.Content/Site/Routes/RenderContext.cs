using Ten.Content.Declarations;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Api;
using Ten.Content.Site.Assets;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Routes;

/// <summary>
/// The one door through which the rendering of a route reads the site. The model holds the site's structure. All else comes
/// through the parts of this, so that the runtime can record what was read. A feature takes only the part that it uses.
/// </summary>
internal abstract class RenderContext(SiteModel site, Route route) : IMediaContext
{
    public SiteModel Site { get; } = site;

    /// <summary>The route being rendered.</summary>
    public Route Route { get; } = route;

    public abstract IPageTexts Texts { get; }

    public abstract ISiteValues Values { get; }

    public abstract IRouteWriters Writers { get; }

    /// <summary>Stylesheets, scripts and images.</summary>
    public abstract MediaHost Media { get; }

    /// <summary>The library that a page belongs to, or that its links go by.</summary>
    public abstract ILibraryContext LibraryOf(PageEntry? page);

    public abstract void NoteRead(string path);

    public abstract void Publish(Route file);

    public abstract void Report(Problem problem);
}

/// <summary>What comes of pages' bodies.</summary>
internal interface IPageTexts
{
    RenderedBody BodyOf(PageEntry page);

    int WordCountOf(PageEntry page);

    IReadOnlyList<PageEntry> BacklinksOf(PageEntry page);

    /// <summary>A page's HTML as another page may show it.</summary>
    /// <exception cref="EndlessRendering">It is being rendered, so it would be part of itself.</exception>
    string ContentOf(PageEntry page);

    /// <inheritdoc cref="ContentOf"/>
    string SummaryOf(PageEntry page);

    /// <summary>
    /// The body of a Markdown page as Markdown that needs nothing else: links whole, shortcodes run and includes filled in.
    /// </summary>
    string MarkdownOf(PageEntry page);
}

/// <summary>The site's own values, as templates see them.</summary>
internal interface ISiteValues
{
    /// <summary>What templates get as <c>site.data</c>.</summary>
    object ReadData();

    /// <summary>A page's own front matter keys.</summary>
    object MetaOf(PageEntry page);

    /// <summary>What a page's C# gives its templates.</summary>
    object VariablesOf(PageEntry page, string? slug);
}

/// <summary>The ways of writing a whole route that only the runtime has.</summary>
internal interface IRouteWriters
{
    /// <summary>The route's page inside its layout.</summary>
    string ComposePage();

    /// <summary>Renders a template with no layout and no escaping.</summary>
    string RenderText(SiteTemplate template);

    RouteContent RunOutput(CodeOutput output);
}
