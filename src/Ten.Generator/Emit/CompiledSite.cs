using Ten.Content.Checks;
using Ten.Content.Routing;
using Ten.Disk;
using Ten.Generator.Inputs;
using Ten.Generator.Naming;
using Ten.Generator.Symbols;

namespace Ten.Generator.Emit;

/// <summary>The site with its C#, checked and ready to be written out.</summary>
internal sealed record CompiledSite(
    RouteTable Table,
    SiteNames Names,
    BuildSettings Settings,
    IReadOnlyList<FolderSpec> Folders,
    IReadOnlyList<Problem> Problems)
{
    public static CompiledSite From(RoutedSite routed, Declarations declarations)
    {
        var config = routed.Table.Sources.Config;
        var inCode = new List<Problem>();
        var code = declarations.Resolve(routed, inCode);
        var table = routed.Table with { Sources = routed.Table.Sources with { Code = code } };

        var disk = new SiteBoundary(routed.Settings.Layout, config.Paths.AllowOutsideSymlinks);
        var checker = new SiteChecker(table, disk.Read);
        var folders = FolderSpecs.Of(checker.Site, routed.Names, routed.Settings.Namespace);
        IReadOnlyList<Problem> problems = [.. checker.CheckAll(), .. SiteChecker.Tidy(inCode.Select(problem => config.Rate(problem)))];
        return new CompiledSite(table, routed.Names, routed.Settings, folders, problems);
    }
}
