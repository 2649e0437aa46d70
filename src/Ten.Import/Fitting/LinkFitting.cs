using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;
using Ten.Import.Markup;

namespace Ten.Import.Fitting;

/// <summary>Rewrites the links that Ten would follow to somewhere else than the old site did. All others stay as they were typed.</summary>
internal sealed class LinkFitting
{
    private readonly OldSite _site;
    private readonly Dictionary<string, Page> _pages;
    private readonly Dictionary<string, Copy> _copies;

    private LinkFitting(OldSite site)
    {
        _site = site;
        _pages = site.Pages.Concat(site.Parts).ToDictionary(page => page.Target);
        _copies = site.Copies.DistinctBy(copy => copy.Source).ToDictionary(copy => copy.Source);
    }

    public static void Fit(OldSite site, Trial trial)
    {
        var fitting = new LinkFitting(site);
        var (model, uses) = fitting.Gather(trial);
        var copies = site.Copies.Count;
        foreach (var use in uses) fitting.CopyMissingFile(use, model);
        if (site.Copies.Count > copies) (model, uses) = fitting.Gather(trial);
        foreach (var inFile in uses.GroupBy(use => use.Holder)) fitting.Rewrite(inFile.Key, inFile, model);
    }

    /// <param name="Holder">The page or included text that the link is written in.</param>
    /// <param name="Shown">The page that shows it.</param>
    private sealed record Use(Link Link, PageEntry From, Page Holder, Page Shown)
    {
        public string Typed { get; } = Urls.Split(Link.Target.Trim()).Path;

        public string Path => Urls.Decode(Typed);
    }

    private (SiteModel Model, List<Use> Uses) Gather(Trial trial)
    {
        var uses = new List<Use>();
        var (model, _) = trial.Check(use =>
        {
            if (use.From is not { } from || use.File.Area != Area.Content || use.Link.IsWiki) return;
            if (!_pages.TryGetValue(use.File.Path, out var holder) || !_pages.TryGetValue(from.Source, out var shown)) return;
            lock (uses) uses.Add(new Use(use.Link, from, holder, shown));
        });
        uses.RemoveAll(use => use.Typed.Length == 0 || use.Holder.Source is null || Urls.IsExternal(use.Typed));
        return (model, uses);
    }

    /// <summary>Some generators publish a file only once a page names it.</summary>
    private void CopyMissingFile(Use use, SiteModel model)
    {
        if (Meant(use, model) is not null || model.Links.Resolve(use.Link.Target, use.From).Route is not null) return;
        var named = FilesOf(use).Concat(_site.Links.LastResorts(use.Holder, use.Path));
        if (_site.Source.FirstOf(named.Where(path => !path.Matches(@"(?i)\.(md|mdx|markdown)$"))) is not { } file
            || _copies.ContainsKey(file))
            return;
        var near = SitePath.Relative(SitePath.Folder(use.Holder.Source ?? ""), file);
        var beside = use.Holder.IsPage && !file.Matches(@"\.(html|xml)$") ? SitePath.Resolve(use.Holder.Folder, near) : null;
        // The picture of a draft is a draft too, until a published page shows it.
        var target = beside is not null && !beside.Matches("(^|/)[_.]") && !use.Path.StartsWith('/')
            ? "content/" + beside
            : "static/" + (use.Path.StartsWith('/') ? use.Path[1..] : file.Replace("../", ""));
        if (use.Shown.IsDraft && !target.StartsWith("content/", Ordinal)) return;
        _site.Copies.Add(_copies[file] = new Copy(file, target, url: null));
    }

    private void Rewrite(Page page, IEnumerable<Use> uses, SiteModel model)
    {
        var frontLines = page.Front.ToString().Count('\n');
        var starts = page.Body.FindAll("^").Select(line => line.Index).ToList();
        var edits = new Edits(page.Body);
        var keys = new List<(string Key, string Target)>();
        foreach (var use in uses)
        {
            if (Better(use, model) is not { } better) continue;
            var place = use.Link.TargetPlace;
            if (place.Line <= frontLines)
            {
                if (page.Front.KeyAt(place.Line) is { } key) keys.Add((key, better + use.Link.Target.Trim()[use.Typed.Length..]));
                continue;
            }
            var start = starts[place.Line - frontLines - 1] + place.Column - 1;
            var path = page.Body.Substring(start, place.Length).Find(@"\A\s*[^?#]*");
            if (path.Length > 0) edits.Replace(start, start + path.Length, better);
        }
        page.Body = edits.Apply();
        foreach (var (key, target) in keys) page.Front.Set(key, target);
    }

    /// <summary>The path to write instead, or null if the link is right or nothing better is known.</summary>
    private string? Better(Use use, SiteModel model)
    {
        Route? Follow(string target) => model.Links.Resolve(target, use.From).Route;
        var found = Follow(use.Link.Target);
        if (found is not null && use.Typed.StartsWith("@/", Ordinal)) return null;
        var meant = Meant(use, model) ?? (found is null ? FirstRoute(_site.Links.LastResorts(use.Holder, use.Path), model) : null);
        if (meant is null) return null;
        var url = Urls.Encode(meant.Url);
        if (found is not null && found.Url == Follow(url)?.Url) return null;

        // A link by source path survives a change of URLs.
        if (meant.Source is not { Area: Area.Content } file || use.Typed.StartsWith('/') || meant is RedirectRoute) return url;
        var bySource = Urls.Encode(use.Holder.IsPage ? SitePath.Relative(use.Holder.Folder, file.Path) : "@/" + file.Path);
        return Follow(bySource)?.Url == meant.Url ? bySource : url;
    }

    /// <summary>Where the link led in the old site.</summary>
    private Route? Meant(Use use, SiteModel model)
    {
        if (FirstRoute(FilesOf(use), model) is { } file) return file;
        var url = Urls.Resolve(_site.Links.Address(use.Shown), use.Path);
        if (use.Path.StartsWith('/') && _site.BasePath.Length > 0 && (url + "/").StartsWith(_site.BasePath + "/", Ordinal))
            url = Addresses.Join(url[_site.BasePath.Length..]);
        // Hosts serve a.html and a/index.html as /a too.
        return new[] { url, url + "/", url.TrimEnd('/') + ".html" }.Select(model.Routes.Find).FirstOrDefault(route => route is not null);
    }

    /// <summary>A link in an included text starts from that text in some generators, and from the page in others.</summary>
    private IEnumerable<string> FilesOf(Use use) =>
        new[] { use.Holder, use.Shown }.Distinct().SelectMany(page => _site.Links.Files(page, use.Path));

    private Route? FirstRoute(IEnumerable<string> files, SiteModel model) =>
        files.Select(file => RouteOf(file, model)).FirstOrDefault(route => route is not null);

    private Route? RouteOf(string file, SiteModel model)
    {
        var target = _site.PageAt(file) is { } page ? "content/" + page.Target : _copies.GetValueOrDefault(file)?.Target;
        return target?.Split('/', 2) switch
        {
            ["content", var path] => model.Links.Sources.GetValueOrDefault(Names.Nfc(path)),
            ["static", var path] => model.Routes.Find("/" + Names.Nfc(path)),
            _ => null,
        };
    }
}
