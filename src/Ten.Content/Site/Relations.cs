using System.Collections.Concurrent;
using Ten.Content.Routing;
using Ten.Content.Site.Lists;

namespace Ten.Content.Site;

/// <summary>How pages bear on one another: backlinks, related pages, assets, and the newest pages beneath a section.</summary>
internal sealed class Relations(SiteModel site)
{
    public const int MaxRelated = 5;

    /// <summary>How many neighbours on each side within a term are weighed. It keeps one tag on every page from being quadratic.</summary>
    private const int Reach = 12;

    private readonly Lazy<Dictionary<PageEntry, List<PageEntry>>> _linkedFrom = new(() => LinkGraph(site));
    private readonly Lazy<ILookup<string?, AssetEntry>> _assets = new(() => site.Assets.ToLookup(asset => asset.Owner));
    private readonly ConcurrentDictionary<PageEntry, IReadOnlyList<PageEntry>> _backlinks = new();
    private readonly ConcurrentDictionary<Section, IReadOnlyList<PageEntry>> _beneath = new();

    public IEnumerable<AssetEntry> AssetsOf(PageEntry page) => site.Translations.SetOf(page)
        .Where(each => each == page || SitePath.Folder(each.Source) == SitePath.Folder(page.Source) || each.Language.IsDefault)
        .Select(each => each.Source).Distinct().SelectMany(source => _assets.Value[source]);

    /// <summary>The listed pages that link to a page, each once, newest first.</summary>
    public IReadOnlyList<PageEntry> Backlinks(PageEntry page)
    {
        var sources = site.Options.UsersOf(page).Union(_linkedFrom.Value.GetValueOrDefault(page) ?? []);
        return sources.Any() ? _backlinks.GetOrAdd(page, _ => Ordering.Sort(sources, "date", pinnedFirst: false)) : [];
    }

    /// <summary>The listed pages anywhere beneath a section, newest first.</summary>
    public IReadOnlyList<PageEntry> Beneath(Section section) => _beneath.GetOrAdd(section, _ =>
    {
        static IEnumerable<PageEntry> All(Section section) => section.Members.Concat(section.Children.SelectMany(All));
        return Ordering.Sort(All(section).Distinct(), "date", pinnedFirst: false);
    });

    /// <summary>The pages that share the most terms with a page; among equals, the nearest in time.</summary>
    public IReadOnlyList<PageEntry> Related(PageEntry page)
    {
        var terms = site.EditionOf(page.Language).Taxonomies
            .SelectMany(taxonomy => page.Fields.Terms(taxonomy.Name).Select(taxonomy.Find))
            .OfType<Term>().Distinct().Take(20).ToList();
        var near = new Dictionary<PageEntry, int>();
        foreach (var term in terms)
        {
            var at = term.PositionOf(page) ?? 0;
            for (var i = Math.Max(0, at - Reach); i <= at + Reach && i < term.Count; i++)
            {
                var other = term.Pages[i];
                if (other != page) near[other] = near.TryGetValue(other, out var distance) ? Math.Min(distance, Math.Abs(i - at)) : Math.Abs(i - at);
            }
        }
        return
        [
            .. near.Keys.OrderByDescending(other => terms.Count(term => term.PositionOf(other) is not null))
                .ThenBy(other => near[other]).ThenBy(other => other.Source, StringComparer.Ordinal).Take(MaxRelated),
        ];
    }

    private static Dictionary<PageEntry, List<PageEntry>> LinkGraph(SiteModel site)
    {
        var graph = new Dictionary<PageEntry, List<PageEntry>>();
        foreach (var page in site.Pages.Where(page => site.Visibility.Shows(page, Outlet.Lists)))
        {
            foreach (var link in page.Document.Links)
            {
                if (site.Links.Resolve(link.Target, page, link.IsWiki).Route?.Page is not { } target || target == page) continue;

                // Every copy of a manual would link to the same pages outside it.
                if (site.IsOfOtherVersion(page) && site.VersionOf(target) != site.VersionOf(page)) continue;
                if (!graph.TryGetValue(target, out var sources)) graph[target] = sources = [];
                if (sources is not [.., var last] || last != page) sources.Add(page);
            }
        }
        return graph;
    }
}
