using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Links;

internal sealed record RecordedUrl(string Url, Place Place);

/// <summary><c>urls.lock</c>: the URLs that a site has published, one a line and without the base path.</summary>
/// <param name="Fault">Why the file cannot be read.</param>
internal sealed record UrlLock(IReadOnlyList<RecordedUrl> Lines, Problem? Fault = null)
{
    public const string Header = Signature + "1";

    private const string Signature = "ten-urls ";

    public static SiteFile FileIn(SiteFolders folders) => new(Area.Project, folders.BesideConfig("urls.lock"));

    public static UrlLock Read(FileText? text, SiteFolders folders, BaseUrl? baseUrl)
    {
        var file = FileIn(folders);
        if (text is null || text.ProblemIn(file) is not null) return new UrlLock([], text?.ProblemIn(file));

        var lines = text.Text.Split('\n').Select((line, index) => (Text: line.Trim(), Place: new Place(index + 1, 1, line.Length)))
            .Where(line => line.Text is not ("" or ['#', ..])).ToList();
        if (lines.Count > 0 && lines[0].Text != Header)
        {
            var message = lines[0].Text.StartsWith(Signature, Ordinal)
                ? $"This file is in format '{lines[0].Text}', and this version of Ten reads '{Header}'. Update Ten."
                : $"This file has to start with the line '{Header}'. Add it.";
            return new UrlLock([], new Problem(Rules.LostUrl, file, lines[0].Place, message));
        }
        return new UrlLock([.. lines.Skip(1).Select(line => new RecordedUrl(Normalize(line.Text, baseUrl), line.Place))]);
    }

    /// <summary>A URL as Ten's routes spell it, from one that may be encoded, or absolute and beneath the base path.</summary>
    public static string Normalize(string typed, BaseUrl? baseUrl)
    {
        var isAbsolute = Urls.IsWeb(typed);
        var path = Urls.Decode(isAbsolute ? new Uri(typed).AbsolutePath : Urls.Split(typed).Path);
        var basePath = Urls.Decode(baseUrl?.Path ?? "");
        if (isAbsolute && (path + "/").StartsWith(basePath + "/", Ordinal)) path = path.Substring(basePath.Length);
        return Urls.Canonical(path.StartsWith('/') ? path : "/" + path);
    }

    public static string LineOf(string url) => AuthoredUrl.Literal(url);

    /// <summary>A host sends <c>/a</c> on to <c>/a/</c>.</summary>
    public static Route? Answer(string url, SiteModel site) => site.Routes.Find(url) ?? site.Routes.Find(url + "/");
}
