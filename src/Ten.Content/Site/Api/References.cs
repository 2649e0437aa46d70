using Ten.Content.Api;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.Site.Api;

/// <summary>A site's references: the main one, and one for each version that a <c>TenApi</c> item names with <c>For</c>.</summary>
internal sealed class References(SiteModel site)
{
    /// <summary>True for a site with the package <c>Ten.Api</c>.</summary>
    public bool AreOn => site.Table.Sources.Folders.HasApi;

    /// <summary>The main one first. It may be empty.</summary>
    public IReadOnlyList<Reference> All => Loaded.Value;

    /// <summary>The one for the pages that have no version.</summary>
    public Reference Usual => All[0].Index.Symbols.Count > 0 ? All[0] : OwnOf(site.Config.Versions.Current) ?? All[0];

    public XrefMaps Maps => field ??= new XrefMaps(site.Table.Sources, site.Options.ReadFile);

    private Lazy<List<Reference>> Loaded { get; } =
        new(() => ApiIndex.AllOf(site.Table.Sources, site.Options.ReadFile).ConvertAll(index => new Reference(site, index)));

    /// <summary>The one that a page belongs to, or that its links and samples go by.</summary>
    public Reference Of(PageEntry? page)
    {
        if (page is null || All.Count == 1) return Usual;
        if (page.Document.Kind != BodyKind.Reference) return OwnOf(site.VersionOf(page)) ?? Usual;
        return All.FirstOrDefault(reference => reference.Index.PageAt(page.Source) is not null) ?? Usual;
    }

    /// <summary>Where other versions have references, the main one is the current version's, though it lies outside that folder.</summary>
    public SiteVersion? VersionAt(string folder) =>
        AreOn && All.Count > 1 && SitePath.SelfAndAbove(folder).Contains(All[0].Index.Root) ? site.Config.Versions.Current : null;

    /// <summary>The version that brought a symbol, if the reference of the one before that lacks it.</summary>
    public SiteVersion? VersionThatAdded(string uid, Reference shown)
    {
        SiteVersion? newer = null;
        foreach (var version in site.Config.Versions.All.SkipWhile(version => ReferenceOf(version) != shown))
        {
            if (ReferenceOf(version) is not { } reference) break;
            if (reference.Index.Find(uid) is null) return newer;
            newer = version;
        }
        return null;
    }

    private Reference? OwnOf(SiteVersion? version) =>
        version is null ? null : All.FirstOrDefault(each => each.Index.Shelf.For == version.Name);

    private Reference? ReferenceOf(SiteVersion version) => OwnOf(version) ?? (version.IsCurrent ? All[0] : null);
}
