using System.Xml;
using System.Xml.Linq;
using Ten.Composition;
using Ten.Content.Site.Feeds;
using Ten.Content.Site.Languages;
using Ten.Content.Site.Links;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Outputs;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Adds the site's URLs, or those of an old sitemap, to <c>urls.lock</c>. It never removes or changes a line.</summary>
internal static class UrlsCommand
{
    public static int Run(SiteApp app, Terminal terminal, string? sitemap) => NewFiles.InProject(app, terminal, () =>
    {
        var site = app.Current.Model;
        var file = UrlLock.FileIn(app.Layout.Folders);
        var text = app.Layout.Read(file);
        var recorded = UrlLock.Read(text, app.Layout.Folders, site.Config.BaseUrl);
        if (recorded.Fault is { } fault)
        {
            terminal.Report([fault], app.Layout);
            return ExitCode.SiteHasErrors;
        }

        var found = sitemap is null
            ? site.Routes.All.Where(IsRecorded).Select(route => route.Url)
            : AddressesIn(Path.GetFullPath(sitemap), isPart: false).Select(address => UrlLock.Normalize(address, site.Config.BaseUrl));
        var added = found.Except(recorded.Lines.Select(line => line.Url)).Order(StringComparer.Ordinal).ToList();
        Append(app.Layout.FullPath(file), text?.Text, added);

        terminal.Say($"Added {Terminal.Count(added.Count, "URL")} to {file}. Commit it.");
        var lost = added.Count(url => UrlLock.Answer(url, site) is null);
        if (lost > 0) terminal.Say($"The site has no page for {lost:N0} of them. The next build says how to mend each.");
        return ExitCode.Done;
    });

    // A list's later pages come and go with its length.
    private static bool IsRecorded(Route route) => route switch
    {
        SectionRoute list => list.Number == 1,
        TermRoute term => term.Number == 1,
        _ => route is TemplatedRoute or RedirectRoute or RootRedirectRoute or FeedRoute or OutputRoute or CodeOutputRoute && !NotFoundRoute.Is(route),
    };

    private static void Append(string path, string? text, List<string> urls)
    {
        var hasHeader = text is not null && text.Contains(UrlLock.Header, Ordinal);
        if (hasHeader && urls.Count == 0) return;

        // The file is written anew, since it may have been saved in UTF-16, and is renamed into place whole.
        var before = text is null or "" || text.EndsWith('\n') ? text : text + "\n";
        var header = hasHeader ? "" : UrlLock.Header + "\n";
        var added = string.Concat(urls.Select(url => UrlLock.LineOf(url) + "\n"));
        File.WriteAllText(path + ".tmp", before + header + added);
        File.Move(path + ".tmp", path, overwrite: true);
    }

    /// <exception cref="IOException">It is missing, or no sitemap.</exception>
    private static List<string> AddressesIn(string path, bool isPart)
    {
        var root = Load(path);
        var addresses = root.Elements().Elements().Where(each => each.Name.LocalName == "loc").Select(each => each.Value.Trim()).ToList();
        if (root.Name.LocalName == "urlset") return addresses;
        if (root.Name.LocalName != "sitemapindex" || isPart)
            throw new IOException($"'{path}' is not a sitemap. Give the sitemap.xml of the old site.");

        // An index names its parts by their addresses. They are looked for beside it.
        return [.. addresses.SelectMany(address => AddressesIn(PartOf(path, UrlLock.Normalize(address, baseUrl: null)), isPart: true))];
    }

    private static string PartOf(string index, string url)
    {
        var names = url.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(name => name != "..").ToArray();
        var candidates = Enumerable.Range(0, names.Length).Select(skip => Path.Combine([Path.GetDirectoryName(index) ?? "", .. names[skip..]]));
        return candidates.FirstOrDefault(path => path != index && File.Exists(path))
            ?? throw new IOException($"'{index}' is an index, and its part '{url}' is not beside it. Download that too, or give each part by itself.");
    }

    private static XElement Load(string path)
    {
        if (!File.Exists(path)) throw new IOException($"There is no file '{path}'. Download the old site's sitemap.xml, and give its path.");
        try
        {
            var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, CloseInput = true };
            using var reader = XmlReader.Create(File.OpenRead(path), settings);
            return XElement.Load(reader);
        }
        catch (XmlException fault)
        {
            var place = $"{path}({fault.LineNumber},{fault.LinePosition})";
            throw new IOException($"{place}: this is not XML: {fault.Message} Give the sitemap.xml of the old site.");
        }
    }
}
