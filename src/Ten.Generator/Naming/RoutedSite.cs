using System.Collections.Concurrent;
using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Sources;
using Ten.Content.TemplateFiles;
using Ten.Disk;
using Ten.Generator.Inputs;

namespace Ten.Generator.Naming;

/// <summary>The site as its sources alone make it. An edit to C# starts again from here.</summary>
internal sealed record RoutedSite(RouteTable Table, SiteNames Names, BuildSettings Settings)
{
    /// <summary>
    /// The compiler server outlives a build but keeps nothing of its steps. With this, a source whose inputs are the same is not
    /// read again. It is by the project's folder.
    /// </summary>
    private static readonly ConcurrentDictionary<string, SiteSources> Remembered = new();

    public static RoutedSite From(IEnumerable<Document> documents, IEnumerable<TemplateFile> templates, InputListing listing)
    {
        // A project may list a file twice.
        var admittedDocuments = documents.Where(document => listing.Admits(document.File))
            .GroupBy(document => document.Source).Select(same => same.First());
        var admittedTemplates = templates.Where(template => listing.Admits(template.File)).Distinct();

        var files = new SiteSources(
            listing.Settings.Layout.Folders,
            listing.Config,
            Documents: [.. admittedDocuments.OrderBy(document => document.Source, StringComparer.Ordinal)],
            listing.Assets,
            listing.Statics,
            Templates: [.. listing.Settings.Layout.Folders.InOrder(admittedTemplates, template => template.File)],
            SiteCode.None,
            Outside: [.. listing.Outside.Values])
        {
            Data = listing.Data,
            ThemeStatics = listing.ThemeStatics,
        };

        var layout = listing.Settings.Layout;
        var sources = PageSources.Complete(files, Remembered.GetValueOrDefault(layout.Root), new SiteBoundary(layout, listing.Config.Paths).Read);
        if (sources.States.Count > 0) Remembered[layout.Root] = sources;

        var table = Router.Route(sources);
        return new RoutedSite(table, new SiteNames(table.Pages), listing.Settings);
    }
}
