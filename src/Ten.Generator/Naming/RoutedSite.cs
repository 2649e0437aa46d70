using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.TemplateFiles;
using Ten.Generator.Inputs;

namespace Ten.Generator.Naming;

/// <summary>The site as its files alone make it. An edit to C# starts again from here.</summary>
internal sealed record RoutedSite(RouteTable Table, SiteNames Names, BuildSettings Settings)
{
    public static RoutedSite From(IEnumerable<Document> documents, IEnumerable<TemplateFile> templates, InputListing listing)
    {
        // A project may list a file twice.
        var admittedDocuments = documents.Where(document => listing.Admits(document.File))
            .GroupBy(document => document.Source).Select(same => same.First());
        var admittedTemplates = templates.Where(template => listing.Admits(new SiteFile(Area.Templates, template.Path))).Distinct();

        var table = Router.Route(new SiteSources(
            listing.Settings.Layout.Folders,
            listing.Config,
            Documents: [.. admittedDocuments.OrderBy(document => document.Source, StringComparer.Ordinal)],
            listing.Assets,
            listing.Statics,
            Templates: [.. admittedTemplates.OrderBy(template => template.Path, StringComparer.Ordinal)],
            SiteCode.None,
            Outside: [.. listing.Outside.Values])
        {
            Data = listing.Data,
        });
        return new RoutedSite(table, new SiteNames(table.Pages), listing.Settings);
    }
}
