using Ten.Content.Routing;

namespace Ten.Content.Site;

/// <summary>One URL of the site and what answers it.</summary>
internal abstract record Route(string Url)
{
    /// <summary>The word that <c>routes</c> prints.</summary>
    public abstract string Kind { get; }

    /// <summary>The file that it is made from, if there is one.</summary>
    public virtual SiteFile? Source => Page?.Document.File;

    /// <summary>The page whose text it shows.</summary>
    public virtual PageEntry? Page => null;

    /// <summary>A generated route yields to a file of the site's own.</summary>
    public virtual bool IsGenerated => Source is null;

    public virtual bool IsDraft => Page?.IsDraft ?? false;
}

/// <param name="Slug">Set on the pages that <c>Slugs</c> adds.</param>
internal sealed record PageRoute(string Url, PageEntry Entry, string? Slug = null) : Route(Url)
{
    public override string Kind => "page";

    public override PageEntry Page => Entry;
}

/// <param name="Number">Which of the section's list pages, from 1.</param>
internal sealed record SectionRoute(string Url, Section Section, int Number) : Route(Url)
{
    public override string Kind => "section";

    public override PageEntry? Page => Section.Index;

    public override bool IsGenerated => Number > 1 || Page is null;
}

internal sealed record TaxonomyRoute(string Url, Taxonomy Taxonomy) : Route(Url)
{
    public override string Kind => "taxonomy";
}

internal sealed record TermRoute(string Url, Term Term, int Number) : Route(Url)
{
    public override string Kind => "term";
}

/// <summary>An alias of <paramref name="Owner"/>, or its own URL when it has <c>redirect_to</c>.</summary>
/// <param name="Place">The value that asks for it.</param>
internal sealed record RedirectRoute(string Url, PageEntry Owner, bool IsAlias, Place Place) : Route(Url)
{
    public override string Kind => IsAlias ? "alias" : "redirect";

    public override SiteFile? Source => Owner.Document.File;

    public override bool IsDraft => Owner.IsDraft;
}

/// <summary>A file that is copied: an asset, a static file, or a stylesheet of the theme.</summary>
internal sealed record FileRoute(string Url, SiteFile File, bool InDraft = false) : Route(Url)
{
    public override string Kind => File.Area switch { Area.Content => "asset", Area.Static => "static", _ => "theme" };

    public override SiteFile? Source => File;

    public override bool IsGenerated => File.Area is Area.Theme or Area.Templates;

    public override bool IsDraft => InDraft;
}

/// <summary>One of KaTeX's stylesheet and fonts.</summary>
internal sealed record MathFileRoute(string Url, string Name) : Route(Url)
{
    public const string Folder = "/ten/katex/";

    public override string Kind => "theme";
}

internal sealed record FeedRoute(string Url, Section Section, bool IsAtom) : Route(Url)
{
    public override string Kind => "feed";

    public string MediaType => IsAtom ? "application/atom+xml" : "application/rss+xml";

    public static FeedRoute[] Of(Section section)
    {
        var folder = section.Parent is null ? "/" : Urls.Beneath(section.Url);
        return [new(folder + "rss.xml", section, IsAtom: false), new(folder + "atom.xml", section, IsAtom: true)];
    }
}

/// <param name="Part">Null for <c>/sitemap.xml</c>, which is an index when there are parts.</param>
internal sealed record SitemapRoute(string Url, int? Part) : Route(Url)
{
    public const int MaxUrls = 50_000;

    public override string Kind => "sitemap";

    public static string PartUrl(int part) => $"/sitemap-{part}.xml";
}

/// <summary>The theme's page for unknown URLs, in a site with no <c>404.md</c>.</summary>
internal sealed record NotFoundRoute() : Route(Address)
{
    public const string Address = "/404.html";

    public override string Kind => "page";
}
