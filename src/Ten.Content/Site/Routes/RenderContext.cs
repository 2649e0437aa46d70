using Ten.Content.Declarations;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Assets;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Routes;

/// <summary>
/// The one door through which the rendering of a route reads the site. The model holds the site's structure. All else comes
/// through these methods, so that the runtime can record what was read.
/// </summary>
internal abstract class RenderContext(SiteModel site, Route route) : IMediaContext
{
    public SiteModel Site { get; } = site;

    /// <summary>The route being rendered.</summary>
    public Route Route { get; } = route;

    /// <summary>Stylesheets, scripts and images.</summary>
    public abstract MediaHost Media { get; }

    public abstract RenderedBody BodyOf(PageEntry page);

    public abstract int WordCountOf(PageEntry page);

    public abstract IReadOnlyList<PageEntry> BacklinksOf(PageEntry page);

    /// <summary>A page's HTML as another page may show it.</summary>
    /// <exception cref="EndlessRendering">It is being rendered, so it would be part of itself.</exception>
    public abstract string ContentOf(PageEntry page);

    /// <inheritdoc cref="ContentOf"/>
    public abstract string SummaryOf(PageEntry page);

    /// <summary>
    /// The body of a Markdown page as Markdown that needs nothing else: links whole, shortcodes run and includes filled in.
    /// </summary>
    public abstract string MarkdownOf(PageEntry page);

    /// <summary>What templates get as <c>site.data</c>.</summary>
    public abstract object ReadData();

    /// <summary>Renders a template with no layout and no escaping.</summary>
    public abstract string RenderText(SiteTemplate template);

    public abstract RouteContent RunOutput(CodeOutput output);

    /// <summary>A page's own front matter keys, as templates see them.</summary>
    public abstract object MetaOf(PageEntry page);

    /// <summary>What a page's C# gives its templates.</summary>
    public abstract object VariablesOf(PageEntry page, string? slug);

    /// <summary>Reads a file by its path from the project. Null if there is none inside the site.</summary>
    public abstract FileText? ReadFile(string path);

    /// <summary>Records that the result depends on a file which was read by other means, given its path from the project.</summary>
    public abstract void NoteRead(string path);

    /// <summary>The route's page inside its layout.</summary>
    public abstract string ComposePage();

    /// <summary>Adds a file to the site that only a rendering knows of, such as one with a fingerprint in its URL.</summary>
    public abstract void Publish(Route file);

    /// <summary>Tells of a mistake that does not stop the rendering.</summary>
    public abstract void Report(Problem problem);
}
