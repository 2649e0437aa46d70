using Ten.Content.Documents;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>Gives every content file its URL, and decides which are drafts.</summary>
internal sealed class Router
{
    private readonly SiteConfig _config;
    private readonly List<Problem> _problems = [];
    private readonly Dictionary<SourceFolder, FolderState> _folders = [];

    private Router(SiteConfig config) => _config = config;

    /// <param name="Url">Where its pages go.</param>
    /// <param name="AssetUrl">Where its assets go, which follows its index page.</param>
    /// <param name="Permalink">The pattern that applies to the pages beneath it.</param>
    private sealed record FolderState(string Url, string AssetUrl, bool IsDraft, Entry? Permalink, PageEntry? Index, PageEntry? Owner);

    public static RouteTable Route(SiteSources sources)
    {
        var router = new Router(sources.Config);
        var tree = new SourceTree(sources, router._problems);
        var pages = new List<PageEntry>();
        foreach (var folder in tree.Folders)
        {
            var state = router.StateOf(folder);
            pages.AddRange(folder.Documents.Select(file => ReferenceEquals(file, folder.Index) && state.Index is { } index ? index : router.RouteSingle(file, state)));
        }
        pages.Sort((a, b) => string.CompareOrdinal(a.Source, b.Source));
        var assets = tree.Assets.Select(router.RouteAsset).OrderBy(asset => asset.Source, StringComparer.Ordinal).ToList();
        return new(sources, pages, assets, router._problems);
    }

    private FolderState StateOf(SourceFolder folder)
    {
        if (_folders.TryGetValue(folder, out var state)) return state;
        var parent = folder.Parent is null ? null : StateOf(folder.Parent);
        var name = folder.Index is null ? folder.Name : SourceTree.SplitDate(folder.Name).Name;
        var url = parent is null ? "/" : $"{parent.Url}{Urls.Dashed(name)}/";
        if (folder.Index is not { Document: { } document } file)
        {
            // A folder of assets alone belongs to the page above it, and moves with it.
            var owner = folder.PageCount == 0 && folder.Parent?.Parent is not null ? parent?.Owner : null;
            var assetUrl = owner is null ? Mirrored(folder) : $"{parent?.AssetUrl}{folder.Name}/";
            return _folders[folder] = new(url, assetUrl, parent?.IsDraft ?? false, parent?.Permalink, null, owner);
        }

        var fields = new Fields(document, _config, isIndex: true);
        var isDraft = parent?.IsDraft == true || file.IsDraft(_config.Defaults);
        var isSection = parent is null || file.Stem == "_index" || (isDraft ? folder.PageCount : folder.PublishedCount) > 1;
        var day = SourceTree.SplitDate(file.Stem).Day ?? SourceTree.SplitDate(folder.Name).Day;
        var page = new PageEntry(document, fields, isSection ? PageRole.Section : PageRole.Bundle, folder.Path,
            parent is null ? _config.Title ?? "Home" : name, url, DateOf(fields, day), isDraft);
        page = page with { Url = OwnUrl(page, isSection ? null : parent?.Permalink) ?? (parent is not null && Slug(page) is { } slug ? $"{parent.Url}{slug}/" : url) };

        // A default draft = true hides this page, but not the pages beneath that say draft = false.
        var hidesAll = isDraft && (parent?.IsDraft == true || file.IsMarked || fields.Find("draft") is { IsDefault: false });
        var permalink = fields.Find("permalink") is { IsDefault: false } own && Permalinks.IsPattern(own.Value) ? own : parent?.Permalink;
        return _folders[folder] = new(url, parent is null ? "/" : Urls.Beneath(page.Url), hidesAll, permalink, page, page);
    }

    private static string Mirrored(SourceFolder folder) => folder.Path.Length == 0 ? "/" : $"/{folder.Path}/";

    private PageEntry RouteSingle(PlacedFile file, FolderState folder)
    {
        var document = file.Document ?? throw new InvalidOperationException($"{file.Source} is no document.");
        var fields = new Fields(document, _config, isIndex: false);
        var (day, name) = SourceTree.SplitDate(file.Stem);
        var isNotFound = file.Stem == "404" && file.Folder.Parent is null && !document.IsXml;
        var page = new PageEntry(document, fields, isNotFound ? PageRole.NotFound : PageRole.Single, file.Folder.Path, name, "/404.html",
            DateOf(fields, day), folder.IsDraft || file.IsDraft(_config.Defaults));
        if (isNotFound) return page;

        var slug = Slug(page) ?? Urls.Dashed(name);
        var ending = document.IsXml ? ".xml" : _config.PrettyUrls ? "/" : ".html";
        var url = OwnUrl(page, document.IsXml ? null : folder.Permalink) ?? (slug is "index" or "_index" && !document.IsXml ? folder.Url : folder.Url + slug + ending);
        if (Urls.Escapes(url) is { } reason)
            _problems.Add(new(Rules.LeavesSite, document.File, Place.Start, $"This file's name cannot be a URL: {reason}. Rename it, or give it a 'slug'."));
        return page with { Url = Urls.Canonical(url) };
    }

    private AssetEntry RouteAsset(PlacedFile file)
    {
        var folder = StateOf(file.Folder);
        var isDraft = file.IsMarked || file.InDraftFolder || folder.IsDraft || folder.Owner is { Role: PageRole.Bundle, IsDraft: true };
        return new(file.Source, Urls.Canonical(folder.AssetUrl + file.Name), folder.Owner?.Source, isDraft);
    }

    private static DateTimeOffset? DateOf(Fields fields, DateTimeOffset? inName)
    {
        if (fields.Find("date") is { IsDefault: false } && fields.Date("date") is { } own) return own;
        if (inName is not null) return inName;
        var path = fields.Text("path") ?? "";
        for (var at = 0; at + 10 <= path.Length; at++)
            if ((at == 0 || path[at - 1] == '/') && Dates.Day(path, at, '/') is { } day) return day;
        return fields.Date("date");
    }

    private string? Slug(PageEntry page) =>
        page.Fields.Find("slug") is { Value: Scalar slug } entry && Checked(page, entry, slug, slug.Text) is { } url && url.Trim('/') is { Length: > 0 } name ? name : null;

    /// <summary>The URL that <c>path</c> or a <c>permalink</c> pattern gives, if any.</summary>
    private string? OwnUrl(PageEntry page, Entry? inherited)
    {
        if (page.Fields.Find("path") is { Value: Scalar path } entry) return Checked(page, entry, path, path.Text);
        var own = page.Fields.Find("permalink");
        if (page.Role == PageRole.Section && own is not null && (own.IsDefault || Permalinks.IsPattern(own.Value))) own = null;
        if ((own is { IsDefault: false } ? own : inherited ?? own) is not { Value: Scalar pattern } source) return null;
        if (Permalinks.UnknownToken(pattern.Text) is not null) return null;
        if (Permalinks.Expand(pattern.Text, page) is { } expanded)
            return Checked(page, source, ReferenceEquals(source, own) ? pattern : null, expanded);
        if (!page.Document.IsDamaged && page.Fields.Find("date") is null)
        {
            _problems.Add(_config.Rate(new(Rules.MissingKey, page.Document.File, page.Document.FrontMatter.Place,
                $"The permalink '{pattern.Text}' needs a date, and this page has none. Add 'date', or give the page its own 'path'."), page.IsDraft));
        }
        return null;
    }

    private string? Checked(PageEntry page, Entry entry, Scalar? value, string typed)
    {
        var (url, fault) = AuthoredUrl.Read(typed, page.Document.IsXml ? ".xml" : ".html");
        if (fault is null) return url;
        var file = value is not null && entry.IsDefault ? SiteFile.Config : page.Document.File;
        _problems.Add(_config.Rate(new(Rules.LeavesSite, file, value?.Place ?? Place.Start, AuthoredUrl.Refusal(entry.Key, typed, fault)), page.IsDraft));
        return null;
    }
}
