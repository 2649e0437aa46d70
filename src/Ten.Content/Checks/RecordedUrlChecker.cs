using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;

namespace Ten.Content.Checks;

/// <summary>Finds the URLs in <c>urls.lock</c> that no longer lead anywhere, and the alias that would mend each.</summary>
internal static class RecordedUrlChecker
{
    private const string Drop = "to drop the URL on purpose, delete this line";

    public static IEnumerable<Problem> Check(SiteModel site, Lazy<SiteModel> withDrafts)
    {
        var folders = site.Table.Sources.Folders;
        var file = UrlLock.FileIn(folders);
        var recorded = UrlLock.Read(site.Options.ReadFile(file.Path), folders, site.Config.BaseUrl);
        if (recorded.Fault is { } fault) yield return fault;

        var redirects = new HostRedirects(folders, site.Options.ReadFile);
        var successors = new Lazy<Successors>(() => new Successors(site, recorded));
        foreach (var (url, place) in recorded.Lines.Where(line => UrlLock.Answer(line.Url, site) is null && !redirects.Answer(line.Url)))
        {
            if (site.Links.Resolve(AuthoredUrl.Literal(url), from: null).Outcome is LinkOutcome.External or LinkOutcome.Deferred) continue;
            var hidden = UrlLock.Answer(url, withDrafts.Value);

            // The author's own dates took it away.
            if (hidden?.Page is { } page && site.Visibility.IsHeldBack(page)) continue;
            var remedy = Remedy(url, hidden, successors.Value);
            yield return new Problem(Rules.LostUrl, file, place, $"'{url}' was published, and now leads nowhere. {remedy}; {Drop}.");
        }
    }

    private static string Remedy(string url, Route? hidden, Successors successors)
    {
        if (hidden?.Source is not null) return $"Publish the draft {hidden.Described}";
        if (!url.EndsWith('/') && SitePath.Extension(url) is not ("" or ".html" or ".htm"))
            return "Restore the file, or if it was a feed, name it under [feeds] in site.toml";

        var alias = $"aliases: [\"{UrlLock.LineOf(url)}\"]";
        return successors.Of(url) is { } page
            ? $"If it is now {page.Document.Described}, add {alias} to that page's front matter"
            : $"Add {alias} to the front matter of the page that takes its place";
    }

    /// <summary>Guesses where a page went. One whose own URL is not recorded yet is the likelier.</summary>
    private sealed class Successors(SiteModel site, UrlLock recorded)
    {
        private readonly HashSet<string> _known = [.. recorded.Lines.Select(line => line.Url)];
        private readonly ILookup<string, PageEntry> _byName =
            site.Pages
                .SelectMany(page => new[] { NameOf(page.Url), Names.Key(page.Name) }.Distinct().Select(name => (name, page)))
                .ToLookup(each => each.name, each => each.page);

        private List<PageEntry> New => field ??= [.. site.Pages.Where(page => page.IsListed && !_known.Contains(page.Url)).Take(200)];

        public PageEntry? Of(string url)
        {
            var closest = Spelling.Closest(NameOf(url), New.Select(page => NameOf(page.Url)));
            return _byName[NameOf(url)].OrderBy(page => _known.Contains(page.Url)).FirstOrDefault()
                ?? New.Find(page => NameOf(page.Url) == closest)
                ?? (New is [var only] ? only : null);
        }

        private static string NameOf(string url) => Names.Key(SourceTree.SplitDate(SitePath.Stem(url.TrimEnd('/'))).Name);
    }
}
