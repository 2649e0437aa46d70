using Ten.Content.Site.Includes;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;

namespace Ten.LanguageServer.Features;

/// <summary>Suggests what a link could lead to, written in the way that the author has begun.</summary>
internal static class LinkTargets
{
    public enum Style { Path, Image, Wiki }

    public static IEnumerable<Suggestion> For(Cursor cursor, string typed, Style style)
    {
        var (site, from) = (cursor.Site.Model, cursor.Site.PageOf(cursor.File));
        if (style != Style.Wiki && Urls.IsExternal(typed)) return [];
        if (typed.IndexOf('#') is >= 0 and var hash)
        {
            var target = hash == 0 ? cursor.Page : site.Links.Resolve(typed[..hash], from, style == Style.Wiki).Route?.Page;
            if (target is null) return [];
            var texts = TextIncluder.ReadAll(Inclusion.For(target, site, site.Options.ReadFile)).Texts;
            var included = texts.SelectMany(each => each.Text.Outline.Anchors);
            return target.Document.Anchors.Concat(included).Select(anchor => new Suggestion(typed[..(hash + 1)] + anchor, CompletionKind.Reference));
        }

        bool Fits(Route route) => (!route.IsDraft || from is { IsDraft: true }) && (style != Style.Image || route is FileRoute) && (from is null || route.Page != from);

        // Spelling out every path of a large site is the slow part, so most are ruled out first.
        var tail = typed.Split('%')[0].TrimStart('.', '/', '@');
        bool MayMatch(string path, Route route) => path.Contains(tail, OrdinalIgnoreCase) || route.Page?.Title.Contains(typed, OrdinalIgnoreCase) == true;
        Suggestion Of(string written, Route route, int rank = 0) =>
            new(style == Style.Wiki ? written : Escaped(written), CompletionKind.File, route.Page?.Title ?? route.Kind) { Rank = rank };
        IEnumerable<Suggestion> ByUrl(Func<Route, bool> wanted, int rank) => site.Routes.All.Where(route => wanted(route) && MayMatch(route.Url, route) && Fits(route)).Select(route => Of(route.Url, route, rank));

        // A folder with an index file is offered as that file.
        var sources = site.Links.Sources.Where(source => source.Key.Length > 0 && (style == Style.Wiki || MayMatch(source.Key, source.Value)) && Fits(source.Value)
            && (source.Value.Page is not { IsIndex: true } index || SitePath.Name(source.Key) == Names.Nfc(SitePath.Name(index.Source))));
        if (typed.StartsWith('@')) return sources.Select(source => Of("@/" + source.Key, source.Value));
        if (typed.StartsWith('/')) return ByUrl(route => route is not (RedirectRoute { IsAlias: true } or FileRoute { IsGenerated: true }), 0);
        if (style == Style.Wiki)
        {
            var aliases = site.Links.Wiki.Aliases().Select(alias => (alias.Name, Route: site.Links.Sources[alias.Source]));
            return WikiNames(sources).Concat(aliases.Where(alias => Fits(alias.Route))).Select(each => Of(each.Name, each.Route));
        }

        var folder = SitePath.Folder(Names.Nfc(from?.Source ?? ""));
        return sources.Select(source =>
        {
            var path = SitePath.Relative(folder, source.Key);
            return Of(typed.StartsWith("./", Ordinal) && !path.StartsWith("../", Ordinal) ? "./" + path : path, source.Value, path.AsSpan().Count('/'));
        }).Concat(ByUrl(route => route is FileRoute { File.Area: Area.Static }, int.MaxValue));
    }

    /// <summary>Encodes only what would end a link or change its meaning, so that other scripts stay readable.</summary>
    public static string Escaped(string path) => !path.AsSpan().ContainsAny(Special) ? path
        : string.Concat(path.Select(c => Special.Contains(c) ? $"%{(int)c:X2}" : c.ToString()));

    private static ReadOnlySpan<char> Special => " %#?()<>\"'\\";

    /// <summary>A file's name where no other has it, or else its path.</summary>
    private static IEnumerable<(string Name, Route Route)> WikiNames(IEnumerable<KeyValuePair<string, Route>> sources) => sources
        .Select(source => (Path: source.Value is FileRoute ? source.Key : SitePath.WithoutExtension(source.Key), Route: source.Value))
        .GroupBy(source => SitePath.Name(source.Path), StringComparer.OrdinalIgnoreCase)
        .SelectMany(same => same.Select(source => (same.Count() == 1 ? same.Key : source.Path, source.Route)));
}
