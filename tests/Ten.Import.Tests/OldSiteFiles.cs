using Ten.Content.Checks;
using Ten.Content.Declarations;
using Ten.Content.Files;
using Ten.Content.Problems;
using Ten.Content.Site;
using Ten.Disk;
using Ten.Disk.Scanning;

namespace Ten.Import.Tests;

/// <summary>Another generator's site, given as <c>["content/a.md"] = "text"</c>.</summary>
internal sealed class OldSiteFiles : ScratchFolder
{
    private static readonly DateTimeOffset Now = new(2026, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Imports it, and demands that the result has no error and that its lock file is true.</summary>
    public NewSite Import()
    {
        var folder = new ScratchFolder();
        new Importer(TextWriter.Null, Now, CancellationToken.None).Import(Root, folder.Root);
        var site = new NewSite(folder);
        Assert.Empty(site.Problems.Where(problem => problem.Severity == Severity.Error).Select(problem => $"{problem}"));
        Assert.All(site.Locked, url => Assert.NotNull(site.Model.Routes.Find(url)));
        return site;
    }

    /// <summary>What becomes of one page's text in a site with these files.</summary>
    public string Converted(string path, string text, string target)
    {
        this[path] = text;
        using var site = Import();
        Assert.All(site.Problems, problem => Assert.DoesNotContain("warning TEN02", $"{problem}"));
        return site[target];
    }
}

/// <summary>An imported site, as the compiler sees it.</summary>
internal sealed class NewSite : IDisposable
{
    public NewSite(ScratchFolder folder)
    {
        Folder = folder;
        var layout = new SiteLayout(folder.Root, new SiteFolders());
        var sources = new SourceReader(layout).Scan(SourceReader.Nothing(layout.Folders, SiteCode.None));
        var table = Ten.Content.Routing.Router.Route(sources);
        Model = new SiteModel(table, new ModelOptions());
        Problems = new SiteChecker(table, layout.Read).CheckAll();
    }

    public ScratchFolder Folder { get; }

    /// <summary>Without drafts.</summary>
    public SiteModel Model { get; }

    public IReadOnlyList<Problem> Problems { get; }

    public string[] Locked => this["urls.lock"].Split('\n', StringSplitOptions.RemoveEmptyEntries)[1..];

    /// <summary>The recorded URLs without those of feeds.</summary>
    public string[] LockedPages => [.. Locked.Where(url => !url.EndsWith(".xml", StringComparison.Ordinal))];

    public string Report => this["IMPORT.md"];

    /// <summary>The files under <c>content/</c> and <c>static/</c> that an export publishes, whatever its date.</summary>
    public string[] Published =>
    [
        .. Model.Routes.All.Select(route => route.Source).OfType<SiteFile>()
            .Where(file => file.Area is Area.Content or Area.Static).Select(file => $"{file}").Distinct().Order(StringComparer.Ordinal),
    ];

    public string this[string path] => Folder[path];

    /// <summary>The file that answers a URL.</summary>
    public string? SourceOf(string url) => Model.Routes.Find(url)?.Source?.ToString();

    public void Dispose() => Folder.Dispose();
}
