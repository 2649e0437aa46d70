using Ten.Content.Documents;
using Ten.Content.Markdown;

namespace Ten.Content.Routing;

/// <summary>
/// Holds back the files under <c>content/</c> that only drafts and comments use. When in doubt, a published page is taken to use a file.
/// </summary>
internal sealed class DraftAssets(SiteSources sources, List<AssetEntry> assets)
{
    private readonly ILookup<string, AssetEntry> _byName =
        assets.Where(asset => !asset.IsDraft).ToLookup(asset => Names.Nfc(SitePath.Name(asset.Source)), StringComparer.OrdinalIgnoreCase);

    /// <param name="waiting">The sources of those that are held back though no draft names them.</param>
    public static List<AssetEntry> Mark(SiteSources sources, List<PageEntry> pages, List<AssetEntry> assets, HashSet<string> waiting)
    {
        if (assets.Count == 0 || (waiting.Count == 0 && !pages.Exists(HidesAny))) return assets;
        var hidden = new DraftAssets(sources, assets).OnlyOfDrafts(pages, assets.Where(asset => waiting.Contains(asset.Source)));
        return assets.ConvertAll(asset => hidden.Contains(asset) ? asset with { IsDraft = true } : asset);
    }

    public static bool HidesAny(PageEntry page) => page.IsDraft || page.Document.HasHiddenTargets;

    /// <summary>Whatever in a page may name a file: its text, its front matter and the Markdown that it includes.</summary>
    public static IEnumerable<string> TargetsIn(Document document) => TargetsIn(document.Links, document.Shortcodes)
        .Concat(document.FrontMatter.Scalars().Select(value => value.Text))
        .Concat(document.IncludedTargets);

    public static IEnumerable<string> TargetsIn(IEnumerable<Link> links, IEnumerable<ShortcodeCall> calls) =>
        links.Select(link => link.Target).Concat(calls.SelectMany(call => call.Arguments.Scalars()).Select(value => value.Text));

    /// <summary>Whether a template, an HTML page or <c>site.toml</c> holds a file's name anywhere.</summary>
    public static bool IsNamedByTheSite(string name, SiteSources sources, IEnumerable<PageEntry> published) =>
        sources.Templates.Select(file => file.Text)
            .Concat(published.Select(page => page.Document.Template))
            .Concat(sources.Config.Values.Scalars().Select(value => value.Text))
            .Any(text => text is not null && (text.Contains(name) || text.Contains(Urls.Encode(name))));

    private HashSet<AssetEntry> OnlyOfDrafts(List<PageEntry> pages, IEnumerable<AssetEntry> waiting)
    {
        static IEnumerable<string> HiddenIn(Document document) => document.HiddenTargets.Concat(document.IncludedHiddenTargets);
        HashSet<AssetEntry> inComments = [.. pages.SelectMany(page => NamedBy(page, HiddenIn(page.Document), isHidden: true))];
        HashSet<AssetEntry> hidden = [.. pages.Where(page => page.IsDraft).SelectMany(UsedBy), .. waiting, .. inComments];
        if (hidden.Count == 0) return hidden;

        var published = pages.FindAll(page => !page.IsDraft);
        hidden.ExceptWith(published.SelectMany(UsedBy));

        // The template of a page with a folder of its own may show all that lies there.
        var bundles = new HashSet<string?>(published.Where(page => page.Role == PageRole.Bundle).Select(page => page.Source));
        var listsAssets = IsNamedByTheSite(".assets", sources, published);
        hidden.RemoveWhere(asset => bundles.Contains(asset.Owner) && (listsAssets || !inComments.Contains(asset)));
        hidden.RemoveWhere(asset => IsNamedByTheSite(SitePath.Name(asset.Source), sources, published));
        return hidden;
    }

    private IEnumerable<AssetEntry> UsedBy(PageEntry page) => NamedBy(page, TargetsIn(page.Document), isHidden: page.IsDraft);

    private IEnumerable<AssetEntry> NamedBy(PageEntry page, IEnumerable<string> targets, bool isHidden)
    {
        foreach (var target in targets)
        {
            var path = Urls.Decode(Urls.Split(target.Trim()).Path);
            var sameName = _byName[SitePath.Name(path)].ToList();
            var exact = sameName.FindAll(asset => Leads(path, page, asset));

            // A wikilink, or a shortcode's own way with paths, may mean any file of that name.
            var isLoose = exact.Count == 0 && !(isHidden && (sameName.Count > 1 || Urls.IsExternal(path)));
            foreach (var asset in isLoose ? sameName : exact) yield return asset;
        }
    }

    private static bool Leads(string path, PageEntry page, AssetEntry asset)
    {
        var source = Names.Nfc(asset.Source);
        return SitePath.Resolve(SitePath.Folder(Names.Nfc(page.NeutralSource)), path) == source
            || SitePath.Resolve(SitePath.Folder(Names.Nfc(page.Source)), path) == source
            || SitePath.Resolve("", path.TrimStart('@')) == source
            || Urls.Resolve(page.Url, path) == asset.Url;
    }
}
