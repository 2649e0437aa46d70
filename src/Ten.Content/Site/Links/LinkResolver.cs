using Ten.Content.Markdown.Links;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Api;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Links;

/// <summary>Where a link leads.</summary>
/// <param name="Route">Null if it is external, ignored or broken.</param>
/// <param name="Href">What to write: the target's URL, or else the link as typed.</param>
/// <param name="Anchor">The decoded fragment.</param>
internal readonly record struct ResolvedLink(LinkOutcome Outcome, Route? Route, string Href, string? Anchor = null);

internal enum LinkOutcome
{
    Found,

    /// <summary>Found, but only after adding the slash that a folder's URL ends in.</summary>
    LacksSlash,

    /// <summary>Something else serves it.</summary>
    External,

    /// <summary>It lies beneath a page whose <c>Slugs</c> have not been run.</summary>
    Deferred,

    Broken,
}

/// <summary>Finds the route that a link means. The compiler's checks and the renderer both ask here.</summary>
internal sealed class LinkResolver(SiteModel site)
{
    private readonly Lazy<SourceIndex> _sources = new(() => new SourceIndex(site));
    private readonly Lazy<List<string>> _slugFolders = new(() => FoldersOfUnknownSlugs(site));

    /// <summary>Content files and folders by their path under <c>content/</c>, in NFC.</summary>
    public IReadOnlyDictionary<string, Route> Sources => _sources.Value.All;

    public WikiIndex Wiki { get; } = new(site);

    private bool IsVault => site.Config.Reading.Markdown.Obsidian;

    private PathLinks Paths => field ??= new PathLinks(site, _sources);

    /// <param name="from">The page that the link is on; null for one that stands for the content root.</param>
    /// <param name="reader">The language to stay in, where there is no page to tell it.</param>
    public ResolvedLink Resolve(string target, PageEntry? from, bool isWiki = false, Language? reader = null)
    {
        var resolved = ResolveFrom(target, from, isWiki, reader);
        if (from?.Original is not { } original) return resolved;

        // The compiler has checked the link from the original. A translation of its target may lack the anchor.
        var lacksAnchor = resolved is { Anchor: { } id, Route.Page: { Original: null, Language.IsDefault: false } page } && !page.Document.HasAnchor(id);
        return resolved.Route is null || lacksAnchor ? ResolveFrom(target, original, isWiki, reader) : resolved;
    }

    private ResolvedLink ResolveFrom(string target, PageEntry? from, bool isWiki, Language? reader)
    {
        var parsed = LinkTarget.Parse(target, isWiki);
        reader = from?.Language ?? reader;
        return parsed.Scheme switch
        {
            LinkScheme.Path => ResolvePath(parsed, from, reader),
            LinkScheme.Wikilink => ResolveWikilink(parsed, from, reader),
            LinkScheme.Xref => ResolveXref(parsed, site.References.Of(from)),
            _ => new ResolvedLink(LinkOutcome.External, Route: null, target),
        };
    }

    private static ResolvedLink ResolveXref(LinkTarget target, Reference reference)
    {
        if (reference.Find(target.Path) is not [var only]) return new ResolvedLink(LinkOutcome.Broken, Route: null, target.Typed);
        var href = target.Fragment is null ? only.Href : $"{only.Href.Split('#')[0]}#{target.Fragment}";
        return new ResolvedLink(only.Route is null ? LinkOutcome.External : LinkOutcome.Found, only.Route, href, target.Anchor ?? only.Anchor);
    }

    private ResolvedLink ResolvePath(LinkTarget target, PageEntry? from, Language? reader)
    {
        if (target.Path.Length == 0)
        {
            var own = HeadingByText(target, from);
            return ToSamePage(own is null ? target.Typed : "#" + Urls.Encode(own), own ?? target.Anchor, from);
        }
        var (route, lacksSlash) = Paths.Find(target.Path, from, reader);

        // With wikilinks off, Obsidian writes a file's name alone.
        if (IsVault && target.Path[0] is not ('/' or '@' or '.')) route ??= ByName(target.Path, from, reader);
        if (route is null) return Unknown(target, from);

        var outcome = lacksSlash && route is not RedirectRoute { IsAlias: true } ? LinkOutcome.LacksSlash : LinkOutcome.Found;
        route = PastAlias(route);
        return HeadingByText(target, route.Page) is { } id
            ? Found(outcome, route, target.Query, Urls.Encode(id), id)
            : Found(outcome, route, target.Query, target.Fragment, target.Anchor);
    }

    /// <summary>The id of the heading that a vault's Markdown link names by its text, as in <c>Teas.md#Green%20tea</c>.</summary>
    private string? HeadingByText(LinkTarget target, PageEntry? page)
    {
        if (!IsVault || page is null || target.Anchor is not { Length: > 0 } text || page.Document.HasAnchor(text)) return null;

        var id = WikiIndex.Anchor(page, text);
        return page.Document.HasAnchor(id) ? id : null;
    }

    private ResolvedLink ResolveWikilink(LinkTarget target, PageEntry? from, Language? reader)
    {
        if (target.Path.Length == 0)
        {
            var own = from is null || target.Anchor is null ? null : WikiIndex.Anchor(from, target.Anchor, target.Above);
            return ToSamePage(own is null ? target.Typed : "#" + Urls.Encode(own), own ?? target.Anchor, from);
        }

        if ((Paths.Find(target.Path, from, reader).Route ?? ByName(target.Path, from, reader)) is not { } found) return Unknown(target, from);
        var route = PastAlias(found);
        if (target.Anchor is not { } heading || route.Page is not { } page)
            return Found(LinkOutcome.Found, route, target.Query, target.Fragment, target.Anchor);

        var anchor = WikiIndex.Anchor(page, heading, target.Above);
        return Found(LinkOutcome.Found, route, target.Query, Urls.Encode(anchor), anchor);
    }

    private Route PastAlias(Route route) =>
        route is RedirectRoute { IsAlias: true } alias ? site.Routes.Find(alias.Owner.Url) ?? route : route;

    private ResolvedLink Found(LinkOutcome outcome, Route route, string query, string? fragment, string? anchor) =>
        new(outcome, route, Href: site.Href(route.Url) + query + (fragment is null ? "" : "#" + fragment), anchor);

    private ResolvedLink Unknown(LinkTarget target, PageEntry? from) =>
        new(OutcomeOfUnknown(target.Path, target.Anchor, from), Route: null, target.Typed);

    private static List<string> FoldersOfUnknownSlugs(SiteModel site) => site.Options.Slugs is not null ? [] :
        [.. site.Pages.Where(page => site.Table.Sources.Code.CodeFor(page.Source) is { HasSlugs: true }).Select(page => Urls.Beneath(page.Url))];

    private ResolvedLink ToSamePage(string target, string? anchor, PageEntry? from)
    {
        var self = from is null ? null : site.Routes.Find(from.Url);
        return new ResolvedLink(self is null ? LinkOutcome.External : LinkOutcome.Found, self, target, anchor);
    }

    private LinkOutcome OutcomeOfUnknown(string path, string? anchor, PageEntry? from)
    {
        var url = Urls.Resolve(from?.Url ?? "/", path.TrimStart('@'));
        if (site.Config.Links.Ignores(url, anchor)) return LinkOutcome.External;
        return _slugFolders.Value.Exists(folder => url.StartsWith(folder, Ordinal)) ? LinkOutcome.Deferred : LinkOutcome.Broken;
    }

    /// <summary>A note's translations are no rivals of it, and neither are its copies in other versions.</summary>
    private Route? ByName(string name, PageEntry? from, Language? reader)
    {
        var routes = Wiki.Candidates(name).Select(source => _sources.Value.Localized(Sources[source], reader));
        var own = (from is null ? null : site.VersionOf(from)) ?? site.Config.Versions.Current;
        var near = routes.Where(route => route.ContentPath is not { } path || (VersionAt(path) ?? own) == own).ToList();
        return (near.Count > 0 ? near : routes).GroupBy(route => route.Url).ToList() is [var only] ? only.First() : null;
    }

    private SiteVersion? VersionAt(string source) => site.Config.Versions.Of(site.Config.Languages.Split(source).Neutral);
}
