using System.Collections.Concurrent;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Links;
using Ten.Content.Routing;
using Ten.Content.Site.Api;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Routes;
using Ten.Content.Values;

namespace Ten.Content.Site.Links;

/// <summary>A link with the page that it is followed from, if any, and the file that it is written in.</summary>
internal sealed record LinkUse(Link Link, PageEntry? From, SiteFile File);

/// <summary>Judges links, and says how to mend the broken ones.</summary>
/// <param name="withDrafts">The same site with its drafts, built only if a link is broken or lies in a draft.</param>
/// <param name="onLink">Told of every link that is judged.</param>
internal sealed class LinkChecker(SiteModel published, Lazy<SiteModel> withDrafts, HostRedirects redirects, Action<LinkUse>? onLink = null)
{
    /// <summary>A search of every name is slow, and a site with this many broken links has a cause that no suggestion mends.</summary>
    private const int MaxSearches = 200;

    private readonly ConcurrentDictionary<PageEntry, HashSet<string>> _anchors = new();
    private readonly ConcurrentDictionary<PageEntry, IncludedTexts> _included = new();
    private int _searches;

    /// <summary>Fragments that every browser understands without an id.</summary>
    public static bool AlwaysPasses(string anchor) => anchor.Length == 0 || anchor.Equals("top", OrdinalIgnoreCase);

    /// <summary>The site as a page sees it: a draft sees the other drafts.</summary>
    public SiteModel SiteOf(PageEntry? page) => page is { IsDraft: true } ? withDrafts.Value : published;

    /// <summary>The Markdown that a page includes, whose links and anchors are the page's too.</summary>
    public IncludedTexts IncludedIn(PageEntry page) =>
        _included.GetOrAdd(page, _ => TextIncluder.ReadAll(Inclusion.For(page, published, published.Options.ReadFile)));

    /// <param name="file">Where the link is written, which for a default or a template is not the page.</param>
    public Problem? Check(Link link, PageEntry? from, SiteFile file)
    {
        onLink?.Invoke(new(link, from, file));
        var site = SiteOf(from);
        var resolved = site.Links.Resolve(link.Target, from, link.IsWiki);
        Problem Report(Rule rule, string message, string? better = null) =>
            new(rule, file, link.Place, message)
            {
                Severity = link.IsAdvisory ? Severity.Warning : rule.Severity,
                Fix = better is null ? null : new Fix(link.TargetPlace, link.IsWiki ? better : better.Replace(" ", "%20")),
            };

        if (resolved.Outcome == LinkOutcome.Broken)
        {
            if (LinkTarget.Parse(link.Target, link.IsWiki) is { Scheme: LinkScheme.Xref } xref)
            {
                var (why, symbol) = XrefChecker.Explain(xref.Path, site.References.Of(from));
                var problem = Report(Rules.Xref, why, symbol is null ? null : LinkTarget.XrefPrefix + symbol);
                return site.References.AreOn ? problem : problem with { Severity = Severity.Warning };
            }
            if (!link.IsWiki && redirects.Answer(Urls.Resolve(from?.Url ?? "/", Urls.Decode(Urls.Split(link.Target).Path)))) return null;
            if (!site.Options.Drafts && published.Table.HasDrafts && withDrafts.Value.Links.Resolve(link.Target, from, link.IsWiki).Route is { } draft)
            {
                if (draft.Page is { } held && published.Visibility.IsHeldBack(held))
                    return Report(Rules.LinkToDraft, $"'{link.Target}' leads to {draft.Described}, which its dates hold back. Change them, or remove the link.");
                return Report(Rules.LinkToDraft, draft.IsDraft
                    ? $"'{link.Target}' leads to the draft {draft.Described}, which is not published. Publish it, or remove the link."
                    : $"'{link.Target}' exists only while drafts are shown. Publish a page that belongs there, or remove the link.");
            }
            var (reason, better) = Explain(link, from, site);
            return Report(Rules.BrokenLink, $"{(link.Kind is LinkKind.Link or LinkKind.Wikilink ? "The link" : "The image or file")} '{link.Target}' leads nowhere. {reason}", better);
        }
        if (link is { Kind: LinkKind.Image or LinkKind.WikiImage, Target: [not '#', ..] } && resolved.Route is SectionRoute or PageRoute { Entry.Document.IsXml: false })
            return Report(Rules.BrokenLink, $"The image '{link.Target}' is the page '{resolved.Route.Url}'. Name an image file with its extension, or remove the '!' to make it a link.");
        if (link.IsEmbed && from is not null && file == from.Document.File && EmbedCircles.Closes(link, from, site))
            return Report(Rules.PastLimit, EmbedCircles.Message(link.Target));

        // An editor checks a newer text of the linking page than the model has.
        var target = resolved.Route?.Page?.Source == from?.Source ? from : resolved.Route?.Page;
        if (resolved is { Anchor: { } anchor, Route: { } route } && !AlwaysPasses(anchor) && AnchorsOf(target) is { } anchors && !anchors.Contains(anchor)
            && !site.Config.Links.IgnoresAnchor(route.Url, anchor))
        {
            var close = Spelling.Closest(anchor, anchors) ?? SameWords(anchor, anchors);
            var otherwise = anchors.Count == 0 ? "It has no anchors; add a heading, or remove the fragment." : $"Its anchors are: {Spelling.List(anchors)}.";
            return Report(Rules.MissingAnchor, $"{route.Described} has no anchor '#{anchor}'. {Spelling.Remedy(close is null ? null : "#" + close, otherwise)}",
                close is null ? null : link.Target.Substring(0, link.Target.IndexOf('#') + 1) + close);
        }
        if (resolved.Anchor is { } name && target?.Document.OnlyNames.Contains(name) == true)
        {
            var message = $"A browser follows 'name' only on <a>, so '#{name}' leads to the top of the page. Give that element id=\"{name}\".";
            return Report(Rules.MissingAnchor, message) with { Severity = Severity.Warning };
        }

        if (resolved.Outcome != LinkOutcome.LacksSlash || link.IsWiki) return null;
        var path = Urls.Split(link.Target).Path;
        var slashed = link.Target.Insert(path.Length, "/");
        return Report(Rules.MissingSlash, $"'{link.Target}' is a folder's URL and lacks its trailing slash. Write '{slashed}'.", slashed);
    }

    // Other generators punctuate an id differently, and some add the names of its emoji.
    private static string? SameWords(string anchor, HashSet<string> anchors)
    {
        static string Letters(string id) => Names.Key(Names.Anchor(id));
        return anchors.Where(known => Letters(known) is var letters && letters.Length * 2 > Letters(anchor).Length && Letters(anchor).StartsWith(letters, Ordinal))
            .OrderByDescending(known => known.Length).FirstOrDefault();
    }

    /// <summary>Null where only the rendered output can tell.</summary>
    private HashSet<string>? AnchorsOf(PageEntry? page) =>
        page is { Document: { IsMarkdown: true } document } && !document.CannotBeRendered && (!document.IsDamaged || document.Anchors.Count > 0)
            ? _anchors.GetOrAdd(page, _ => [.. document.Anchors, .. IncludedIn(page).Texts.SelectMany(each => each.Text.Outline.Anchors)])
            : null;

    private (string Reason, string? Better) Explain(Link link, PageEntry? from, SiteModel site)
    {
        var typed = link.IsWiki ? link.Target.Split('#')[0] : Urls.Split(link.Target).Path;
        var (path, rest) = (link.IsWiki ? typed : Urls.Decode(typed), link.Target.Substring(typed.Length));
        if ((link.IsWiki || site.Config.Reading.Markdown.Obsidian) && site.Links.Wiki.Candidates(path) is { Count: > 1 } several)
            return ($"Several files have that name: {Spelling.List(several)}. Add the folder.", null);
        if (site.BaseUrl.Origin.Length == 0 && SitePath.Name(path) is "rss.xml" or "atom.xml" or "sitemap.xml")
        {
            var remedy = site.Options.BaseUrl is null ? "Set base_url in site.toml." : "Give --base-url with its https:// and host.";
            return ($"Feeds and the sitemap need the site's address. {remedy}", null);
        }
        var better = StartsWithHost(path) ? "https://" + typed
            : path.Contains('\\') && site.Links.Resolve(path.Replace('\\', '/'), from).Route is not null ? path.Replace('\\', '/')
            : WithoutFolder(path, site) is { } served ? served
            : Interlocked.Increment(ref _searches) <= MaxSearches ? Nearest(path, link.IsWiki, from, site)
            : null;
        if (better is null) return ("Correct it or add the file; if something else serves it, list it under [links] ignore in site.toml.", null);
        var hint = better.Equals(path, OrdinalIgnoreCase) ? " Letter case matters on the web." : "";
        return (Spelling.Remedy(better, "") + hint, better + rest);
    }

    // The folders' own names are no part of a URL.
    private static string? WithoutFolder(string path, SiteModel site) =>
        path.TrimStart('.', '/').Split(['/'], 2) is ["static" or "content", var rest] && site.Links.Resolve("/" + rest, null).Route is { } route ? route.Url : null;

    private static bool StartsWithHost(string path) =>
        path.StartsWith("www.", OrdinalIgnoreCase) || SitePath.Extension(path.Split('/')[0]) is ".com" or ".org" or ".net" or ".io" or ".dev" or ".edu" or ".gov";

    private static string? Nearest(string path, bool isWiki, PageEntry? from, SiteModel site)
    {
        var folder = from is null || path.StartsWith("@/", Ordinal) ? "" : SitePath.Folder(Names.Nfc(from.Source));
        var sources = site.Links.Sources.Keys.Where(source => source.Length > 0);
        var edits = Math.Max(1, Math.Min(3, SitePath.Stem(path.TrimEnd('/')).Length / 3));
        if (isWiki && Spelling.Closest(path, sources.Select(source => SitePath.Extension(path).Length == 0 ? SitePath.Stem(source) : SitePath.Name(source))) is { } note) return note;
        string Written(string source) => path.StartsWith("@/", Ordinal) ? "@/" + source : path.StartsWith('/') ? site.Links.Sources[source].Url : SitePath.Relative(folder, source);

        if (!path.StartsWith('/') && SitePath.Resolve(folder, path.TrimStart('@')) is { } wanted
            && (Spelling.Closest(wanted, sources, edits) ?? Spelling.Closest(wanted + ".md", sources, edits)) is { } source)
        {
            return Written(source);
        }
        if (Spelling.Closest(Urls.Resolve(from?.Url ?? "/", path), site.Routes.All.Select(route => route.Url), edits) is { } url) return url;

        // The file may have moved to another folder, or lost or gained a date.
        static string Bare(string path) => SourceTree.SplitDate(SitePath.Stem(path.TrimEnd('/'))).Name;
        return sources.Where(each => Bare(each) == Bare(path)).GroupBy(each => site.Links.Sources[each].Url).Take(2).ToList() is [var moved] ? Written(moved.First()) : null;
    }
}
