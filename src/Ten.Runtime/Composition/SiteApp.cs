using System.Reflection;
using Ten.CompilerServices;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Table;
using Ten.CSharp;
using Ten.Disk;
using Ten.Disk.Scanning;
using Ten.Engines;
using Ten.Packages;
using Ten.Running;

namespace Ten.Composition;

/// <summary>A compiled site in this process: its table, its place on disk and its C#. Commands take their parts from here.</summary>
internal sealed class SiteApp
{
    /// <summary>The folder beside a published app that holds its site, and the marker in it. <c>Ten.targets</c> writes both.</summary>
    private const string PublishedFolder = "ten-site";
    private const string PublishedMarker = "ten-published";

    private readonly string _projectFile;
    private readonly Lazy<Snapshot> _initial;
    private volatile Snapshot? _latest;

    /// <param name="draftsHash">Of the table with its drafts, which the build left in <c>obj/</c>. Zero if there are none.</param>
    /// <param name="table">The table without drafts.</param>
    public SiteApp(Type pages, string projectFile, ulong draftsHash, Func<ReadOnlySpan<byte>> table)
    {
        _projectFile = projectFile;
        _initial = new Lazy<Snapshot>(LoadFromDisk);
        var compiled = new Lazy<CompiledTable>(() => TableFormat.ReadTable(TableWithDrafts(draftsHash) ?? table().ToArray()));
        Program = new SiteProgram(pages, compiled, newest: () => Current.Typed);
    }

    public SiteProgram Program { get; }
    public Assembly Assembly => Program.Assembly;
    public TenOptions Options => Program.Options;
    public CompiledTable Compiled => Program.Compiled;

    /// <summary>The optional packages that the site references. Its generated code adds them before any other code runs.</summary>
    public List<OptionalPackage> Packages { get; } = [];

    /// <summary>The table to start from. A published app's has no drafts.</summary>
    public RouteTable Table => Compiled.Table;

    public SiteLayout Layout => field ??= Home with { Folders = Compiled.Table.Sources.Folders };
    public SourceReader Reader => field ??= new SourceReader(Layout);

    /// <summary>What scheduled pages go by.</summary>
    public TimeProvider Clock { get; set; } = TimeProvider.System;

    /// <summary>The disk is asked first, which spares a command the wait for the table.</summary>
    public bool HasFiles => (!Home.IsPublished && Path.HasExtension(_projectFile) && Path.Exists(Home.FullPath(Home.Folders.Content)))
        || Compiled.Table.Sources is not { Documents: [], Assets: [], Statics: [], Config.Hash: 0 };

    /// <summary>The newest state of the site, which is what typed pages read outside a rendering.</summary>
    public Snapshot Current
    {
        get => _latest ?? _initial.Value;
        set => _latest = value;
    }

    /// <summary>Where the site lies, before the table has told which folders it has.</summary>
    private SiteLayout Home => Locate();

    /// <summary>The parts for one command. A published app may be read-only, so it keeps its cache in memory.</summary>
    public CommandResources OpenResources(bool cacheOnDisk, RunHost? runs = null, bool isDevelopment = false)
    {
        var folder = cacheOnDisk && !Layout.IsPublished ? Layout.FullPath("obj/ten/cache") : null;
        var media = new SiteMedia(Packages, new MediaSetup(Layout, folder, isDevelopment));
        return new CommandResources(Program, Layout, new RenderCache(folder), runs, media);
    }

    // For a program that reads its pages without running a command.
    private Snapshot LoadFromDisk()
    {
        var sources = Reader.Scan(Table.Sources);
        return Snapshot.Create(
            OpenResources(cacheOnDisk: false), Schedule.At(Clock.GetUtcNow(), Table.Update(sources)), new ModelOptions());
    }

    /// <summary>Null if it is gone, or is another build's. The drafts are then found on disk, like any file that is new.</summary>
    private byte[]? TableWithDrafts(ulong hash)
    {
        if (hash == 0 || Home.IsPublished) return null;
        try
        {
            var bytes = File.ReadAllBytes(Home.FullPath(CompiledTable.WithDraftsPath));
            return TextHash.Of(bytes) == hash ? bytes : null;
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            return null;
        }
    }

    private SiteLayout Locate()
    {
        var folders = new SiteFolders();
        var home = Path.GetDirectoryName(Assembly.Location) is { Length: > 0 } folder ? folder : AppContext.BaseDirectory;
        var published = Path.Combine(home, PublishedFolder);
        if (File.Exists(Path.Combine(published, PublishedMarker))) return new SiteLayout(published, folders, IsPublished: true);

        // A project that was moved or copied with its bin folder is found above the app, not where it was compiled.
        var name = Path.GetFileName(_projectFile);
        for (var above = new DirectoryInfo(home); above is not null && name.Length > 0; above = above.Parent)
            if (File.Exists(Path.Combine(above.FullName, name))) return new(above.FullName, folders);
        return new(Path.GetDirectoryName(_projectFile) ?? home, folders);
    }
}
