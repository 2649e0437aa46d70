using Ten.Content.Routing;

namespace Ten.Import.Model;

/// <summary>Puts another generator's URLs into Ten's form, in which each names the file that is published.</summary>
internal static class Addresses
{
    /// <summary>The parts as one path from the root, with no slash doubled.</summary>
    public static string Join(params IEnumerable<string> parts) => Urls.Resolve("/", Names.Nfc("/" + string.Join('/', parts)));

    public static string Folder(params IEnumerable<string> parts) => Join([.. parts, ""]);

    /// <summary>A folder's URL, unless the path ends in <c>.html</c>.</summary>
    public static string FolderOrFile(string path) => path.Matches(@"\.html?$") ? Urls.Canonical(Join(path)) : Folder(path);

    /// <summary>The nearest URL that a page can have. That of <c>/a.php</c> leaves room for a file that redirects.</summary>
    public static string ForPage(string url) =>
        AuthoredUrl.Read(AuthoredUrl.Literal(url.Matches(@"(/|\.html)$") ? url : url.Swap(@"\.(?=[^/]*$)", "-"))).Url;

    /// <summary>Whether <c>path</c> or an alias can give a page this URL.</summary>
    public static bool SuitsPage(string url) => AuthoredUrl.Read(AuthoredUrl.Literal(url)) == (url, null);
}
