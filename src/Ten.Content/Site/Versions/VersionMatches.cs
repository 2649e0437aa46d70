using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Versions;

/// <summary>Which pages are one page in several versions: those with the same path in their version's folder.</summary>
internal sealed class VersionMatches(SiteModel site)
{
    // It does not ask the routes, since the sitemap asks here while they are being made.
    private Dictionary<Key, Match> ByKey => field ??= Gather();

    /// <summary>The URL of the current version's page that search engines should keep in place of a route, if there is one.</summary>
    public string? CanonicalOf(Route route)
    {
        var isPageItself = route is PageRoute { Slug: null } or SectionRoute { Number: 1 };
        if (!isPageItself || site.VersionOf(route) is not { IsCurrent: false } || site.Config.Versions.Current is not { } current) return null;

        return Find(current, route) is { } match ? match.Page?.Original?.Url ?? match.Url : null;
    }

    /// <summary>Where a switch from a route leads: to the same page, or else to the version's first. Null if it has none.</summary>
    public string? HrefIn(SiteVersion version, Route route)
    {
        if (version.Url is { } elsewhere) return elsewhere;
        if (version == site.VersionOf(route)) return site.Href(route.Url);

        // A version may be older than the reader's language.
        string? UrlIn(Language language) => Find(version, route, language)?.Url ?? FirstIn(version, language);
        var url = UrlIn(site.EditionOf(route.Language).Language) ?? UrlIn(site.Home.Language);
        return url is null ? null : site.Href(url);
    }

    private string? FirstIn(SiteVersion version, Language language)
    {
        if (ByKey.TryGetValue(new Key(version.Name, language, Path: ""), out var root)) return root.Url;

        var section = site.SectionAbove(SitePath.Join(language.Folder, version.Folder ?? "").TrimEnd('/'));
        return site.VersionOf(section) == version && section.Language == language && section.Entries is [var first, ..] ? first.Url : null;
    }

    private Match? Find(SiteVersion version, Route route, Language? language = null)
    {
        var key = route switch
        {
            SectionRoute list => KeyOf(list.Section),
            { Page: { } page } => KeyOf(page),
            _ => null,
        };
        return key is null ? null : ByKey.GetValueOrDefault(key with { Version = version.Name, Language = language ?? key.Language });
    }

    private Dictionary<Key, Match> Gather()
    {
        var all = new Dictionary<Key, Match>();
        foreach (var page in site.Pages.Where(page => page.IsListed && site.VersionOf(page) is not null))
            all.TryAdd(KeyOf(page), new Match(page.Url, page));
        foreach (var section in site.Sections.Where(section => section is { Index: null, HasPage: true } && site.VersionOf(section) is not null))
            all.TryAdd(KeyOf(section), new Match(section.Url, Page: null));
        return all;
    }

    // So a.md matches a/index.md.
    private Key KeyOf(PageEntry page) => KeyOf(site.VersionOf(page), page.Language, page.NeutralPath.TrimEnd('/'));

    private Key KeyOf(Section section) => KeyOf(site.VersionOf(section), section.Language, section.Language.NeutralFolder(section.Folder));

    private static Key KeyOf(SiteVersion? version, Language language, string path) =>
        new(version?.Name, language, version?.Holds(path) == true ? version.Within(path) : path);

    private sealed record Key(string? Version, Language Language, string Path);

    private sealed record Match(string Url, PageEntry? Page);
}
