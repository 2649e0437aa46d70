using System.Buffers.Text;
using System.Reflection;
using System.Runtime.CompilerServices;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Table;
using Ten.CSharp;
using Ten.Disk;
using Ten.Disk.Scanning;
using Ten.Engines;
using Ten.Running;

namespace Ten.Composition;

/// <summary>A compiled site in this process: its table, its place on disk and its C#. Commands take their parts from here.</summary>
internal sealed class SiteApp
{
    /// <summary>The folder beside a published app that holds its site, and the marker in it. <c>Ten.targets</c> writes both.</summary>
    private const string PublishedFolder = "ten-site";
    private const string PublishedMarker = "ten-published";

    private static readonly ConditionalWeakTable<Assembly, SiteApp> ByAssembly = [];
    private static SiteApp? _lastRegistered;

    private readonly string _projectFile;
    private readonly Lazy<Snapshot> _initial;
    private volatile Snapshot? _latest;

    public SiteApp(Type pages, string projectFile, Func<ReadOnlySpan<byte>> table)
    {
        _projectFile = projectFile;
        _initial = new Lazy<Snapshot>(LoadFromDisk);
        var compiled = new Lazy<CompiledTable>(() => TableFormat.ReadTable(Decode(table())));
        Program = new SiteProgram(pages, compiled, newest: () => Current.Typed);
    }

    /// <summary>The site of the running program.</summary>
    public static SiteApp Main =>
        Assembly.GetEntryAssembly() is { } entry && ByAssembly.TryGetValue(entry, out var app) ? app
            : _lastRegistered ?? throw new InvalidOperationException("This program holds no site, because Ten's generator did not run. Reference the Ten package from it, and build with the .NET 10 SDK or later.");

    public SiteProgram Program { get; }
    public Assembly Assembly => Program.Assembly;
    public TenOptions Options => Program.Options;
    public CompiledTable Compiled => Program.Compiled;

    /// <summary>The table to start from. A published app has no drafts.</summary>
    public RouteTable Table => field ??= Layout.IsPublished ? WithoutDrafts(Compiled.Table) : Compiled.Table;

    public SiteLayout Layout => field ??= Locate(Compiled.Table.Sources.Folders);

    public SourceReader Reader => field ??= new(Layout, Assembly.Location.Length > 0 ? File.GetLastWriteTimeUtc(Assembly.Location) : default);

    /// <summary>The newest state of the site, which is what typed pages read outside a rendering.</summary>
    public Snapshot Current
    {
        get => _latest ?? _initial.Value;
        set => _latest = value;
    }

    public static void Register(SiteApp app)
    {
        ByAssembly.AddOrUpdate(app.Assembly, app);
        _lastRegistered = app;
    }

    public static SiteApp Of(Assembly assembly) =>
        ByAssembly.TryGetValue(assembly, out var app) ? app : throw new InvalidOperationException($"{assembly.GetName().Name} holds no site. Only generated classes can derive from Page.");

    /// <summary>The parts for one command. A published app may be read-only, so it keeps its cache in memory.</summary>
    public Workshop OpenWorkshop(bool cacheOnDisk, RunHost? runs = null)
    {
        var cache = new RenderCache(cacheOnDisk && !Layout.IsPublished ? Layout.FullPath("obj/ten/cache") : null);
        return new Workshop(Program, Layout, cache, runs);
    }

    // For a program that reads its pages without running a command.
    private Snapshot LoadFromDisk()
    {
        var sources = Reader.Scan(Table.Sources, distrust: _ => false);
        return Snapshot.Create(OpenWorkshop(cacheOnDisk: false), Table.Update(sources), new ModelOptions());
    }

    private static byte[] Decode(ReadOnlySpan<byte> base64)
    {
        var bytes = GC.AllocateUninitializedArray<byte>(Base64.GetMaxDecodedFromUtf8Length(base64.Length));
        Base64.DecodeFromUtf8(base64, bytes, out _, out _);
        return bytes;
    }

    private static RouteTable WithoutDrafts(RouteTable table)
    {
        var drafts = table.Pages.Where(page => page.IsDraft).Select(page => page.Source).Concat(table.Assets.Where(asset => asset.IsDraft).Select(asset => asset.Source)).ToHashSet();
        var sources = table.Sources with
        {
            Documents = [.. table.Sources.Documents.Where(document => !drafts.Contains(document.Source))],
            Assets = [.. table.Sources.Assets.Where(asset => !drafts.Contains(asset))],
            Outside = [],
        };
        return table with { Sources = sources, Pages = [.. table.Pages.Where(page => !page.IsDraft)], Assets = [.. table.Assets.Where(asset => !asset.IsDraft)] };
    }

    private SiteLayout Locate(SiteFolders folders)
    {
        var home = Path.GetDirectoryName(Assembly.Location) is { Length: > 0 } folder ? folder : AppContext.BaseDirectory;
        if (File.Exists(Path.Combine(home, PublishedFolder, PublishedMarker))) return new(Path.Combine(home, PublishedFolder), folders, IsPublished: true);

        // A project that was moved or copied with its bin folder is found above the app, not where it was compiled.
        var name = Path.GetFileName(_projectFile);
        for (var above = new DirectoryInfo(home); above is not null && name.Length > 0; above = above.Parent)
            if (File.Exists(Path.Combine(above.FullName, name))) return new(above.FullName, folders);
        return new(Path.GetDirectoryName(_projectFile) ?? home, folders);
    }
}
