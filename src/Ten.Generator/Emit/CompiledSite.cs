using System.Collections.Concurrent;
using Ten.Content.Checks;
using Ten.Content.Files;
using Ten.Content.Inputs;
using Ten.Content.Routing;
using Ten.Content.Samples;
using Ten.Content.Sources;
using Ten.Content.Table;
using Ten.Disk;
using Ten.Generator.Inputs;
using Ten.Generator.Naming;
using Ten.Generator.Symbols;

namespace Ten.Generator.Emit;

/// <summary>The site with its C#, checked and ready to be written out.</summary>
internal sealed record CompiledSite(
    CompiledTable Compiled,
    BuildSettings Settings,
    IReadOnlyList<FolderSpec> Folders,
    IReadOnlyList<Problem> Problems)
{
    public RouteTable Table => Compiled.Table;

    public Lazy<IReadOnlyList<PublishedFile>> ToPublish { get; private init; } = new(() => []);

    /// <summary>The C# of <c>SiteData</c>, if there is any.</summary>
    public string? DataClass { get; private init; }

    public IReadOnlyList<ReferencedPackage> Packages { get; private init; } = [];

    /// <summary>Changes when its samples have to be compiled again. Null if it has none to compile.</summary>
    public ulong? SampleState { get; private init; }

    /// <summary>Null where the table in the assembly already says all.</summary>
    public byte[]? TableWithDrafts => field ??= Table.HasPrivateParts ? TableFormat.Write(Compiled) : null;

    public static CompiledSite From(RoutedSite routed, Declarations declarations)
    {
        var config = routed.Table.Sources.Config;
        var inCode = new List<Problem>();
        var code = declarations.Resolve(routed, inCode);
        var table = routed.Table with { Sources = routed.Table.Sources with { Code = code } };

        var disk = new SiteBoundary(routed.Settings.Layout, config.Paths);

        // Each file is read once, so that the hash is of the very text that was checked.
        var texts = new ConcurrentDictionary<string, FileText?>();
        FileText? Read(string path) => texts.GetOrAdd(path, disk.Read);
        var checker = new SiteChecker(table, Read);
        var folders = FolderSpecs.Of(checker.Site, routed.Names, routed.Settings.Namespace);
        var others = inCode.Select(problem => config.Rate(problem)).Concat(LfsPointers.In(checker.Site, disk.Layout));
        IReadOnlyList<Problem> problems = [.. checker.CheckAll(), .. SiteChecker.Tidy(others)];
        var compiled = new CompiledTable(table, NamesOf(table, folders)) { CheckedFiles = WatchedFiles.HashOf(table, Read) };
        return new CompiledSite(compiled, routed.Settings, folders, problems)
        {
            ToPublish = new Lazy<IReadOnlyList<PublishedFile>>(() => PublishedFiles.Of(checker.Site, Read)),
            DataClass = declarations.HasOwnSiteData ? null : DataSource.Write(checker.Site, routed.Settings),
            Packages = declarations.Packages,
            SampleState = checker.Site.References.AreOn ? SiteSamples.StateOf(checker.Site, compiled.CheckedFiles) : null,
        };
    }

    private static List<PageNames> NamesOf(RouteTable table, List<FolderSpec> folders)
    {
        var specs = folders.SelectMany(folder => folder.Pages).ToDictionary(page => page.Source);
        var declared = table.Sources.Code.Types.ToLookup(type => type.CSharpName, type => type.RuntimeName);
        string? RuntimeName(string? meta) => meta is null ? null : declared[meta].FirstOrDefault() ?? meta.Substring("global::".Length);
        return [.. table.Pages.Select(page => specs[page.Source]).Select(spec => new PageNames(spec.Class, RuntimeName(spec.Meta)))];
    }
}
