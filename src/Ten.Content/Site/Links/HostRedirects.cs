using System.Text.RegularExpressions;
using Ten.Content.Files;

namespace Ten.Content.Site.Links;

/// <summary>The URLs that a host such as Netlify or Cloudflare answers by the rules of <c>static/_redirects</c>.</summary>
internal sealed class HostRedirects(SiteFolders folders, Func<string, FileText?> readFile)
{
    private readonly Lazy<List<string>> _globs = new(() => Read(readFile(PathIn(folders))?.Text ?? ""));

    public static string PathIn(SiteFolders folders) => folders.PathOf(new SiteFile(Area.Static, "_redirects"));

    /// <summary>Such hosts take a URL with and without its last slash for one.</summary>
    public bool Answer(string url)
    {
        var bare = url.TrimEnd('/');
        return _globs.Value.Exists(glob => glob.Contains('*') ? Glob.Matches(glob, bare) : glob == bare);
    }

    private static List<string> Read(string text)
    {
        var globs = new List<string>();
        foreach (var words in text.Split('\n').Select(line => line.Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries)))
        {
            // A rule for every URL, or one that answers "not found", would pass any broken link.
            if (words is not [['/', ..] from, _, ..] || from == "/*" || words.Skip(2).Any(word => word.TrimEnd('!') is "404" or "410")) continue;
            globs.Add(Regex.Replace(Urls.Decode(from).Replace("*", "**"), @"(?<=/):\w+", "*").TrimEnd('/'));
        }
        return globs;
    }
}
