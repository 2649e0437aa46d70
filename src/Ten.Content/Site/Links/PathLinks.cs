using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;

namespace Ten.Content.Site.Links;

/// <summary>Follows a path: as a file's from the page's folder, as a URL from the page's URL, and then both from the root.</summary>
internal sealed class PathLinks(SiteModel site, Lazy<SourceIndex> sources)
{
    /// <param name="path">Decoded, and not empty.</param>
    public (Route? Route, bool LacksSlash) Find(string path, PageEntry? from, Language? reader)
    {
        var (route, lacksSlash) = FindAsWritten(path, from, reader);
        return (route ?? AsFolder(path, from, reader) ?? BesideTranslation(path, from), lacksSlash && route is not null);
    }

    /// <summary>A page's files serve its translations, wherever a <c>translation_key</c> has put them.</summary>
    private Route? BesideTranslation(string path, PageEntry? from) => from is null || path[0] is '/' or '@'
        ? null
        : site.Translations.SetOf(from).Where(other => other.Source != from.Source).OrderBy(other => !other.Language.IsDefault)
            .Select(other => sources.Value.Find(SitePath.Folder(Names.Nfc(other.Source)), path, other.Language))
            .FirstOrDefault(route => route is FileRoute);

    /// <summary>With pretty URLs, <c>../b/</c> may also be the way from the page's file to <c>b.md</c>.</summary>
    private Route? AsFolder(string path, PageEntry? from, Language? reader)
    {
        if (from is null || path is not [not ('/' or '@'), .., '/']) return null;
        var route = sources.Value.Find(SitePath.Folder(Names.Nfc(from.Source)), path.TrimEnd('/'), reader);
        return route is { Url: [.., '/'] } ? route : null;
    }

    private (Route? Route, bool LacksSlash) FindAsWritten(string path, PageEntry? from, Language? reader)
    {
        if (path.StartsWith("@/", Ordinal)) return (sources.Value.Find("", path.Substring(1), reader), false);
        if (path[0] == '/') return FindAbsolute(path, reader);
        if (from is not null)
        {
            if (sources.Value.Find(SitePath.Folder(Names.Nfc(from.Source)), path, reader) is { } source) return (source, false);
            if (FindUrl(Urls.Resolve(from.Url, path)) is (not null, _) byUrl) return byUrl;
        }

        if (SitePath.Resolve("", path) is null) return (null, false);
        return sources.Value.Find("", path, reader) is { } fromRoot ? (fromRoot, false) : FindUrl(Urls.Resolve("/", path));
    }

    private (Route? Route, bool LacksSlash) FindAbsolute(string path, Language? reader)
    {
        if (site.Routes.Find(path) is { } exact) return (exact, false);
        var found = FindFromRoot(path, reader);
        if (found.Route is not null) return found;

        // An author who typed the base path does not get it twice.
        var basePath = new[] { site.BaseUrl.Path, site.Config.BaseUrl?.Path ?? "" }.Select(Urls.Decode)
            .FirstOrDefault(each => each.Length > 0 && path.StartsWith(each + "/", Ordinal));
        return basePath is null ? found : FindFromRoot(path.Substring(basePath.Length), reader);
    }

    private (Route? Route, bool LacksSlash) FindFromRoot(string path, Language? reader) =>
        FindUrl(Urls.Resolve("/", path)) is (not null, _) found ? found : (sources.Value.Find("", path, reader), false);

    private (Route? Route, bool LacksSlash) FindUrl(string url) =>
        site.Routes.Find(url) is { } route ? (route, false) : url.EndsWith('/') ? (null, false) : (site.Routes.Find(url + "/"), true);
}
