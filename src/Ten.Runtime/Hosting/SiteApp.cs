using System.Buffers.Text;
using System.Reflection;
using System.Runtime.CompilerServices;
using Ten.Binding;
using Ten.Content.Config;
using Ten.Content.Routing;
using Ten.Content.Table;
using Ten.Disk;
using Ten.Rich;

namespace Ten.Hosting;

/// <summary>A compiled site in this process: its table, its place on disk, its hooks, and the state that its typed pages read.</summary>
internal sealed class SiteApp
{
    /// <summary>The folder beside a published app that holds its site, and the marker in it. <c>Ten.targets</c> writes both.</summary>
    private const string PublishedFolder = "ten-site";
    private const string PublishedMarker = "ten-published";

    private static readonly ConditionalWeakTable<Assembly, SiteApp> ByAssembly = [];
    private static SiteApp? _lastRegistered;

    private readonly Type _pages;
    private readonly string _projectFile;
    private readonly Lazy<CompiledTable> _compiled;
    private readonly AsyncLocal<Snapshot?> _rendering = new();
    private readonly Lazy<Snapshot> _initial;
    private volatile Snapshot? _latest;

    public SiteApp(Type pages, string projectFile, Func<ReadOnlySpan<byte>> table)
    {
        (_pages, _projectFile) = (pages, projectFile);
        _compiled = new(() => TableFormat.ReadTable(Decode(table())));
        _initial = new(() => new(this, Reader.Scan(Table.Sources, _ => false) is var sources && sources != Table.Sources ? Table.Update(sources) : Table, new(), new(null)));
        Objects = new(this);
        Methods = new(this);
    }

    /// <summary>The site of the running program.</summary>
    public static SiteApp Main =>
        Assembly.GetEntryAssembly() is { } entry && ByAssembly.TryGetValue(entry, out var app) ? app
            : _lastRegistered ?? throw new InvalidOperationException("This program holds no site, because Ten's generator did not run. Reference the Ten package from it, and build with the .NET 10 SDK or later.");

    public Assembly Assembly => _pages.Assembly;

    public string Namespace => _pages.Namespace ?? "";

    public TenOptions Options { get; } = new();

    public CompiledTable Compiled => _compiled.Value;

    /// <summary>The table to start from. A published app has no drafts.</summary>
    public RouteTable Table => field ??= Layout.IsPublished ? WithoutDrafts(Compiled.Table) : Compiled.Table;

    public SiteLayout Layout => field ??= Locate(Compiled.Table.Sources.Folders);

    public SourceReader Reader => field ??= new(Layout, Assembly.Location.Length > 0 ? File.GetLastWriteTimeUtc(Assembly.Location) : default);

    public PageObjects Objects { get; }

    public SiteMethods Methods { get; }

    /// <summary>What typed pages read: the site being rendered on this thread, or else the newest.</summary>
    public Snapshot Current
    {
        get => _rendering.Value ?? _latest ?? _initial.Value;
        set => _latest = value;
    }

    public static void Register(SiteApp app)
    {
        ByAssembly.AddOrUpdate(app.Assembly, app);
        _lastRegistered = app;
    }

    public static SiteApp Of(Assembly assembly) =>
        ByAssembly.TryGetValue(assembly, out var app) ? app : throw new InvalidOperationException($"{assembly.GetName().Name} holds no site. Only generated classes can derive from Page.");

    /// <summary>A published app may be read-only, so it keeps its cache in memory.</summary>
    public RenderCache OpenCache(bool onDisk = true) => new(onDisk && !Layout.IsPublished ? Layout.FullPath("obj/ten/cache") : null);

    /// <summary>Runs the site's own code so that all it reads of <c>Pages</c> comes from one snapshot.</summary>
    public T Within<T>(Snapshot snapshot, Func<T> code)
    {
        var outer = _rendering.Value;
        _rendering.Value = snapshot;
        try
        {
            return code();
        }
        finally
        {
            _rendering.Value = outer;
        }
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
