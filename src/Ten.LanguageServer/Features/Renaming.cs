using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Shortcodes;
using Ten.Content.Site;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Links;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Content.Values;
using Ten.Disk;

namespace Ten.LanguageServer.Features;

/// <summary>A file or folder that is about to be renamed, by full paths.</summary>
internal sealed record Move(string From, string To);

/// <summary>
/// Works out the edits that keep links whole across a rename. It routes the site as it will be, and rewrites each link that
/// would lead elsewhere: those to what moves, and the relative ones inside it.
/// </summary>
internal sealed class Renaming
{
    private readonly Analysis _before;
    private readonly List<Move> _moves;
    private readonly SiteModel _after;
    private readonly Dictionary<string, PageEntry> _pages;

    public Renaming(Analysis before, IEnumerable<Move> moves)
    {
        _before = before;
        _moves = [.. moves.Select(move => new Move(before.Layout.RelativePath(move.From), before.Layout.RelativePath(move.To)))];
        var sources = before.Table.Sources;
        var files = sources.Documents.Select(document => (File: document.Location, Document: (Document?)document))
            .Concat(sources.Assets.Select(SiteFile.Content).Concat(sources.Statics.Select(path => new SiteFile(Area.Static, path))).Select(file => (File: file, Document: (Document?)null)))
            .Select(each => (File: each.Document?.Origin is null ? Moved(each.File) : each.File, each.Document)).DistinctBy(each => each.File).OrderBy(each => each.File.Path, StringComparer.Ordinal).ToList();
        var content = files.Where(each => each.File.Area == Area.Content).ToLookup(each => ContentFiles.RoleOf(each.File.Path, sources.Config.Reading));
        _after = new(Router.Route(sources with
        {
            Documents = [.. content[ContentRole.Document].Select(each => AsMoved(each.Document, each.File.Path))],
            Assets = [.. content[ContentRole.Asset].Select(each => each.File.Path)],
            Statics = [.. files.Where(each => each.File.Area == Area.Static).Select(each => each.File.Path)],
        }), new() { Drafts = true }, before.Model.Templates);
        _pages = _after.Pages.ToDictionary(page => page.Source);
    }

    /// <summary>By the files' old names, since an editor applies them first.</summary>
    public List<(SiteFile File, Fix Fix)> Edits()
    {
        var edits = _before.Table.Pages.SelectMany(InclusionEdits).ToList();
        foreach (var use in _before.Links.Where(use => use.File.Area != Area.Theme))
            if (Rewritten(use) is { } target) edits.Add((use.File, new(use.Link.TargetPlace, target)));
        // Links may share one definition, and pages one default.
        return [.. edits.DistinctBy(edit => (edit.File, edit.Fix.Place))];
    }

    private static Document AsMoved(Document? document, string path) =>
        (document ?? new Document(path, Hash: 0)) with { Source = path, Kind = ContentFiles.BodyKindOf(path) };

    /// <summary>A page without a file stays where its source puts it.</summary>
    private SiteFile Moved(Document document) => document.Origin is null ? Moved(document.Location) : document.Location;

    private string? Rewritten(LinkUse use)
    {
        var (link, from) = (use.Link, use.From is null ? null : _pages.GetValueOrDefault(Moved(use.From.Document).Path));
        var typed = link.IsWiki ? link.Target.Split('#')[0] : Urls.Split(link.Target).Path;
        if (typed.Length == 0 || (use.From is not null && from is null) || _before.Resolve(use).Route is not { } old || Successor(old) is not { } route) return null;
        bool Leads(string target) => _after.Links.Resolve(target, from, link.IsWiki) is var found && found.Route?.Url == route.Url && (link.IsWiki || found.Outcome == LinkOutcome.Found);
        if (_after.Links.Resolve(link.Target, from, link.IsWiki).Route?.Url == route.Url) return null;
        return Spellings(typed, link.IsWiki, from, route).Select(path => (link.IsWiki ? path : LinkTargets.Escaped(path)) + link.Target[typed.Length..]).FirstOrDefault(Leads);
    }

    /// <summary>The ways to name a route, those most like what was typed first.</summary>
    private static IEnumerable<string> Spellings(string typed, bool isWiki, PageEntry? from, Route route)
    {
        if ((route.ContentPath ?? (route as SectionRoute)?.Section.Folder) is { } source)
        {
            var asFolder = typed.EndsWith('/') && route.Page is not { IsIndex: false };
            var path = asFolder ? (route.Page is null ? source : SitePath.Folder(source)) + "/"
                : route is FileRoute || route.Source is null || ContentFiles.IsMarkdown(typed) ? source
                : SitePath.WithoutExtension(source) + (SitePath.Extension(typed) == ".html" ? ".html" : "");
            if (isWiki && !typed.Contains('/')) yield return route.Page is { IsIndex: true } index && !ContentFiles.IsMarkdown(typed) ? index.Name : SitePath.Name(path);
            if (typed.StartsWith("@/", Ordinal)) yield return "@/" + path;
            else if (typed.StartsWith('/') && ContentFiles.IsMarkdown(typed)) yield return "/" + path;
            else if (isWiki) yield return path;

            if (!typed.StartsWith('/') && (!typed.EndsWith('/') || asFolder))
            {
                var relative = SitePath.Relative(SitePath.Folder(from?.Source ?? ""), path);
                yield return relative.Length == 0 || (typed.StartsWith("./", Ordinal) && !relative.StartsWith("../", Ordinal)) ? "./" + relative : relative;
            }
        }
        yield return route.Url;
    }

    /// <summary>What a route will have become; null if it leaves the site.</summary>
    private Route? Successor(Route route)
    {
        if (route is SectionRoute { Number: > 1 } list)
            return _after.Routes.Find(_after.SectionAbove(Moved(SiteFile.Content(list.Section.Folder)).Path).PagerUrl(list.Number));
        if (route.SourceDocument?.Origin is not null) return _after.Routes.Find(route.Url);
        if ((route.Source ?? (route is SectionRoute { Section.Folder: { Length: > 0 } folder } ? SiteFile.Content(folder) : null)) is not { } source) return _after.Routes.Find(route.Url);
        return Moved(source) switch
        {
            { Area: Area.Content, Path: var path } => _after.Links.Sources.GetValueOrDefault(Names.Nfc(path)),
            { Area: Area.Static, Path: var path } => _after.Routes.Find("/" + Names.Nfc(path)),
            _ => null,
        };
    }

    private IEnumerable<(SiteFile File, Fix Fix)> InclusionEdits(PageEntry page)
    {
        var folders = _before.Layout.Folders;
        foreach (var call in page.Document.Shortcodes.Where(call => Shortcode.Find(_before.Model, call.Name) is { IsInclude: true }))
        {
            if (Inclusion.Bind(call.Arguments)["file"] is not Scalar typed) continue;
            if (Inclusion.PathOf(typed.Text, page.Document.Location, _before.Table.Sources) is not { } old) continue;
            var (source, path) = (Moved(page.Document), Moved(old));
            if (source.Area != Area.Content || Inclusion.PathOf(typed.Text, source, _before.Table.Sources) == path) continue;
            var written = typed.Text.StartsWith('/') ? "/" + path
                : typed.Text.StartsWith("@/", Ordinal) ? "@/" + SitePath.Relative(folders.Content, path)
                : SitePath.Relative(SitePath.Folder(folders.PathOf(source)), path);
            yield return (page.Document.File, new(Link.From(typed).TargetPlace, written));
        }
    }

    private SiteFile Moved(SiteFile file)
    {
        var path = Moved(_before.Layout.Folders.PathOf(file));
        return _before.Layout.Folders.Locate(path) ?? new(Area.Project, path);
    }

    private string Moved(string path) =>
        _moves.Find(move => $"{path}/".StartsWith(move.From + "/", RealPath.Comparison)) is { } move ? move.To + path[move.From.Length..] : path;
}
