using Ten.Content.Checks;
using Ten.Content.Code;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Disk;
using Ten.Generator.Emit;
using Ten.Generator.Inputs;
using Ten.Generator.Naming;
using Ten.Generator.Symbols;

namespace Ten.Generator;

/// <summary>The site as its files alone make it. An edit to C# starts again from here.</summary>
internal sealed record RoutedSite(RouteTable Table, SiteNames Names, BuildSettings Settings)
{
    public static RoutedSite From(IEnumerable<Document> documents, IEnumerable<TemplateFile> templates, InputListing listing)
    {
        // A project may list a file twice.
        var table = Router.Route(new(listing.Settings.Layout.Folders, listing.Config,
            [.. documents.Where(document => listing.Admits(document.File)).GroupBy(document => document.Source).Select(same => same.First()).OrderBy(document => document.Source, StringComparer.Ordinal)],
            listing.Assets, listing.Statics,
            [.. templates.Where(template => listing.Admits(new(Area.Templates, template.Path))).Distinct().OrderBy(template => template.Path, StringComparer.Ordinal)],
            SiteCode.None, [.. listing.Outside.Values]));
        return new(table, new(table.Pages), listing.Settings);
    }
}

/// <summary>The site with its C#, checked and ready to be written out.</summary>
internal sealed record CompiledSite(RouteTable Table, SiteNames Names, BuildSettings Settings, IReadOnlyList<FolderSpec> Folders, IReadOnlyList<Problem> Problems)
{
    public static CompiledSite From(RoutedSite routed, Declarations declarations)
    {
        var layout = routed.Settings.Layout;
        var problems = new List<Problem>();
        var code = declarations.Resolve(routed, problems);
        var table = routed.Table with { Sources = routed.Table.Sources with { Code = code } };
        var checker = new SiteChecker(table, new SiteBoundary(layout, table.Sources.Config.AllowOutsideSymlinks).Read);
        return new(table, routed.Names, routed.Settings, FolderSpecs.Of(checker.Site, routed.Names, routed.Settings.Namespace),
            [.. checker.CheckAll(), .. SiteChecker.Tidy(problems.Select(problem => table.Sources.Config.Rate(problem)))]);
    }
}
