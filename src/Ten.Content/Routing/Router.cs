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

    private readonly SourceTree _tree;
    private readonly bool _hasApi;

    private Router(SiteSources sources) =>
        (_config, _tree, _hasApi) = (sources.Config, new SourceTree(sources, _problems), sources.Folders.HasApi);

    /// <param name="Url">Where its pages go.</param>
    /// <param name="AssetUrl">Where its assets go, which follows its index page.</param>
    /// <param name="Permalink">The pattern that applies to the pages beneath it.</param>
    private sealed record FolderState(string Url, string AssetUrl, bool IsDraft, Entry? Permalink, PageEntry? Index, PageEntry? Owner);

    public static RouteTable Route(SiteSources sources)
    {
        var router = new Router(sources);
        var tree = router._tree;
        var pages = new List<PageEntry>();
        foreach (var folder in tree.Folders)
        {
            var state = router.StateOf(folder);
            pages.AddRange(folder.Documents.Select(file => ReferenceEquals(file, folder.Index) && state.Index is { } index ? index : router.RouteSingle(file, state)));
        }
        pages.Sort((a, b) => string.CompareOrdinal(a.Source, b.Source));
        var assets = tree.Assets.Select(router.RouteAsset).OrderBy(asset => asset.Source, StringComparer.Ordinal).ToList();
        return new(sources, pages, DraftAssets.Mark(sources, pages, assets, router.WaitingByDefault()), router._problems);
    }

    /// <summary>The sources of the assets that <c>[defaults]</c> holds back, unless something that is published uses them.</summary>
    private HashSet<string> WaitingByDefault()
    {
        bool IsNamedByGlob(string source) => DraftMarks.IsByDefault(source, _config)
            && _config.Defaults.ByGlob.Any(each => each.Values.Flag("draft") == true && _config.Defaults.Matches(each, source));
        bool HasOnlyDrafts(SourceFolder folder) => folder is { Parent: { } parent } && (folder.PageCount == 0
            ? HasOnlyDrafts(parent)
            : _tree.InEveryLanguage(folder).All(each => each.PublishedCount == 0) && HasDraftByDefault(folder));
        bool HasDraftByDefault(SourceFolder folder) => folder.Documents.Exists(file => DraftMarks.IsByDefault(file.Source, _config));

        var hasSuchDefaults = _config.Defaults.ByGlob.Select(each => each.Values).Append(_config.Defaults.Common)
            .Any(values => values.Flag("draft") == true);
        if (!hasSuchDefaults) return [];
        return [.. _tree.Assets.Where(file => IsNamedByGlob(file.Source) || HasOnlyDrafts(file.Folder)).Select(file => file.Source)];
    }

    private FolderState StateOf(SourceFolder folder)
    {
        if (_folders.TryGetValue(folder, out var state)) return state;
        var parent = folder.Parent is null ? null : StateOf(folder.Parent);
        return _folders[folder] = folder.Index is { Document: { } document } file
            ? WithIndex(folder, parent, file, document)
            : WithoutIndex(folder, parent);
    }

    private FolderState WithoutIndex(SourceFolder folder, FolderState? parent)
    {
        var url = parent is null ? folder.Language.Url : $"{parent.Url}{Urls.Dashed(folder.Name)}/";

        // A folder of assets alone belongs to the page above it, and moves with it.
        var owner = folder.PageCount == 0 && folder.Parent?.Parent is not null ? parent?.Owner : null;
        var assetUrl = owner is null ? Mirrored(folder) : $"{parent?.AssetUrl}{folder.Name}/";

        // A section that is hidden in the default language hides the translations in it, unless they have an index file of their own.
        var original = folder.Language.IsDefault ? null : _tree.InEveryLanguage(folder).FirstOrDefault(each => each.Language.IsDefault);
        var originalState = original?.Index is null ? null : StateOf(original);
        var isDraft = parent?.IsDraft == true || originalState?.IsDraft == true;
        return new FolderState(url, assetUrl, isDraft, originalState?.Permalink ?? parent?.Permalink, Index: null, owner);
    }

    private FolderState WithIndex(SourceFolder folder, FolderState? parent, PlacedFile file, Document document)
    {
        var name = SourceTree.SplitDate(folder.Name).Name;
        var url = parent is null ? folder.Language.Url : $"{parent.Url}{Urls.Dashed(name)}/";
        var fields = new Fields(document, _config, isIndex: true);
        var isDraft = parent?.IsDraft == true || file.IsDraft;
        var holdsOthers = _tree.InEveryLanguage(folder).Any(each => (isDraft ? each.PageCount : each.PublishedCount) > 1);
        var role = parent is null || file.Stem == "_index" || holdsOthers ? PageRole.Section : PageRole.Bundle;
        var date = fields.DateOr(file.Day);

        var pageName = parent is null ? folder.Language.Title ?? "Home" : name;
        var page = new PageEntry(document, fields, role, folder.Language, folder.Path, pageName, url, date, isDraft);
        var ownUrl = OwnUrl(page, inherited: role == PageRole.Section ? null : parent?.Permalink);
        page = page with { Url = ownUrl ?? (parent is not null && Slug(page) is { } slug ? $"{parent.Url}{slug}/" : url) };

        page = TermPages.Route(page, _config);

        var isOnlyByDefault = !file.IsMarked && DraftMarks.IsOnlyByDefault(page);
        var hidesAll = parent?.IsDraft == true || (isDraft && !isOnlyByDefault);
        var permalink = fields.Find("permalink") is { IsDefault: false } own && Permalinks.IsPattern(own.Value) ? own : parent?.Permalink;
        return new FolderState(url, parent is null ? Mirrored(folder) : Urls.Beneath(page.Url), hidesAll, permalink, Index: page, Owner: page);
    }

    // The default language's files are every language's, so they take no prefix.
    private static string Mirrored(SourceFolder folder) => folder.Path.Length == 0 ? "/" : $"/{folder.Path}/";

    private PageEntry RouteSingle(PlacedFile file, FolderState folder)
    {
        var document = file.Document ?? throw new InvalidOperationException($"{file.Source} is no document.");
        var fields = new Fields(document, _config, isIndex: false);
        var (day, name) = SourceTree.SplitDate(file.Stem);
        var isNotFound = file.Stem == "404" && file.Folder.Parent is null && !document.IsXml;
        var isAddition = _hasApi && fields.Own.Text(FeatureKeys.AddsTo.Key) is not null;
        var role = isNotFound ? PageRole.NotFound : isAddition ? PageRole.Addition : PageRole.Single;
        var language = file.Folder.Language;
        var isDraft = folder.IsDraft || file.IsDraft;
        var page = new PageEntry(document, fields, role, language, file.Folder.Path, name, language.Url + "404.html", fields.DateOr(day), isDraft);
        if (isNotFound) return page;

        var slug = Slug(page) ?? Urls.Dashed(name);
        var ending = document.IsXml ? ".xml" : _config.PrettyUrls ? "/" : ".html";
        var plainUrl = slug is "index" or "_index" && !document.IsXml ? folder.Url : folder.Url + slug + ending;
        var url = OwnUrl(page, document.IsXml ? null : folder.Permalink) ?? plainUrl;
        if (Urls.Escapes(url) is { } reason)
            _problems.Add(new(Rules.LeavesSite, document.File, document.Place, $"This file's name cannot be a URL: {reason}. Rename it, or give it a 'slug'."));
        return TermPages.Route(page with { Url = Urls.Canonical(url) }, _config);
    }

    private AssetEntry RouteAsset(PlacedFile file)
    {
        var folder = StateOf(file.Folder);
        var owners = OwnersOf(file.Folder, folder);
        var isHidden = owners.Count > 0 ? owners.TrueForAll(Hides) : Hides(folder);
        var owner = folder.Owner ?? owners.FirstOrDefault()?.Owner;
        return new AssetEntry(file.Source, Urls.Canonical(folder.AssetUrl + file.Name), owner?.Source, IsDraft: file.IsDraft || isHidden);
    }

    private static bool Hides(FolderState folder) => folder.IsDraft || folder.Owner is { Role: PageRole.Bundle or PageRole.Term, IsDraft: true };

    /// <summary>A page's assets serve its translations too, so the folder of each one has a say in whether they are published.</summary>
    private List<FolderState> OwnersOf(SourceFolder folder, FolderState state)
    {
        if (!_config.Languages.AreDeclared || !folder.Language.IsDefault) return state.Owner is null ? [] : [state];
        var owners = _tree.InEveryLanguage(folder).Select(StateOf).Where(each => each.Owner is not null).ToList();
        var belongsAbove = folder is { PageCount: 0, Parent: { Parent: not null } } && owners.TrueForAll(each => each.Index is null);
        return belongsAbove && folder.Parent is { } parent ? OwnersOf(parent, StateOf(parent)) : owners;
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
        {
            var url = Checked(page, source, ReferenceEquals(source, own) ? pattern : null, expanded);
            return url is not null && Permalinks.IsPattern(pattern) ? page.Language.Url + url.Substring(1) : url;
        }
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
        var problem = new Problem(Rules.LeavesSite, file, value?.Place ?? page.Document.Place, AuthoredUrl.Refusal(entry.Key, typed, fault));
        _problems.Add(_config.Rate(problem, page.IsDraft));
        return null;
    }
}
