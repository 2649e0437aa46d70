using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Routes;

/// <summary>Adds the URLs of one kind of route. <see cref="RouteSet"/> lists the kinds.</summary>
internal delegate void RouteKind(SiteModel site, RouteSet routes);

/// <summary>One URL of the site, which knows how to write what answers it.</summary>
internal abstract record Route(string Url)
{
    /// <summary>The word that <c>routes</c> prints.</summary>
    public abstract string Kind { get; }

    /// <summary>The file that it is made from, if there is one.</summary>
    public virtual SiteFile? Source => SourceDocument?.File;

    /// <summary>Where its source stands under <c>content/</c>, which for a page without a file is where one would.</summary>
    public string? ContentPath => SourceDocument?.Source ?? (Source is { Area: Area.Content } file ? file.Path : null);

    /// <summary>What messages call it.</summary>
    public string Described => SourceDocument?.Described ?? $"'{Source?.ToString() ?? Url}'";

    /// <summary>The page that it is made for, which it need not show.</summary>
    public virtual Document? SourceDocument => Page?.Document;

    /// <summary>The page whose text it shows.</summary>
    public virtual PageEntry? Page => null;

    /// <summary>A generated route yields to a file of the site's own.</summary>
    public virtual bool IsGenerated => Source is null;

    public virtual bool IsDraft => Page?.IsDraft ?? false;

    /// <summary>True for HTML that a template lays out. The export counts these as pages, and checks their links.</summary>
    public virtual bool IsPage => false;

    /// <summary>Null for what belongs to no one language, which reads as the default one.</summary>
    public virtual Language? Language => Page?.Language;

    /// <summary>True when the URL holds a fingerprint of the content, so that a browser may keep it for good.</summary>
    public virtual bool IsImmutable => false;

    /// <summary>True if writing it reads the whole site. An export starts with those, so that no core waits for them at the end.</summary>
    public virtual bool IsSlow => false;

    /// <summary>True for a kind of route that a sitemap lists. <see cref="Visibility"/> has the last word on its page.</summary>
    public virtual bool IsInSitemap => false;

    /// <summary>Null where the URL's ending tells.</summary>
    public virtual string? MediaType => null;

    public abstract RouteContent Write(RenderContext context);
}

/// <summary>A route that a template lays out.</summary>
internal abstract record TemplatedRoute(string Url) : Route(Url)
{
    /// <summary>What templates get as <c>page.title</c>.</summary>
    public abstract string Title { get; }

    public override bool IsPage => true;

    /// <summary>Its layout, unless front matter or C# names another.</summary>
    public abstract SiteTemplate? DefaultTemplate(SiteModel site);

    public override RouteContent Write(RenderContext context) => RouteContent.Of(context.Writers.ComposePage());
}

/// <summary>What a route is made of: text, bytes, or a file of the site that is copied.</summary>
internal sealed record RouteContent(string? Text = null, byte[]? Bytes = null, SiteFile? File = null)
{
    public static RouteContent Of(string text) => new(Text: text);
}
