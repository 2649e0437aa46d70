using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Ten.Content.Site;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Content.TemplateFiles;
using Ten.Disk;
using Ten.Disk.Scanning;

namespace Ten.Packages;

/// <summary>Builds what <c>asset_url</c> names, once for each state of the site.</summary>
/// <param name="bundler">Null for a site without <c>Ten.Assets</c>.</param>
internal sealed class AssetStore(SiteLayout layout, Bundler? bundler, ImageHost? images)
{
    private readonly ConditionalWeakTable<SiteModel, ConcurrentDictionary<SiteFile, Lazy<Built>>> _built = [];

    /// <param name="Routes">The asset itself, and then the files that it names. Empty if it could not be built.</param>
    private sealed record Built(IReadOnlyList<Route> Routes, IReadOnlyList<string> Inputs, IReadOnlyList<Problem> Problems);

    public ImportedFiles Imported { get; } = new(layout);

    public Route? Publish(IMediaContext context, SiteFile file)
    {
        var site = context.Site;
        var built = _built.GetOrCreateValue(site).GetOrAdd(file, _ => new Lazy<Built>(() => Build(site, file))).Value;
        foreach (var input in built.Inputs) context.NoteRead(input);
        foreach (var problem in built.Problems) context.Report(problem);
        foreach (var route in built.Routes) context.Publish(route);
        return built.Routes is [var own, ..] ? own : null;
    }

    private Built Build(SiteModel site, SiteFile file)
    {
        if (file.Area == Area.Theme)
            return new Built([AssetRoute.Of(file, Encoding.UTF8.GetBytes(BuiltInTheme.Read(file.Path)))], Inputs: [], Problems: []);

        var isStylesheet = AssetFiles.IsStylesheet(file.Path);
        if (bundler is not null && (isStylesheet || AssetFiles.IsScript(file.Path)))
        {
            var started = FileStamp.Now;
            var bundled = bundler.Build(site, file);
            Imported.Add(bundled.Inputs, started);
            return Finish(site, file, bundled);
        }

        var bytes = SourceBytes.Read(layout, site, file);
        string[] inputs = [layout.Folders.PathOf(file)];
        if (!isStylesheet) return new Built([AssetRoute.Of(file, Cleaned(file, bytes))], inputs, Problems: []);

        var text = Content.Files.FileText.Decode(bytes);
        var bundle = text.ProblemIn(file) is { } unreadable ? new Bundle(null, inputs, [unreadable]) : new Bundle(text.Text, inputs, []);
        return Finish(site, file, bundle);
    }

    private Built Finish(SiteModel site, SiteFile file, Bundle bundle)
    {
        if (bundle.Text is not { } text) return new Built(Routes: [], bundle.Inputs, bundle.Problems);

        var problems = bundle.Problems.ToList();
        if (AssetFiles.IsStylesheet(file.Path))
        {
            text = new StylesheetLinks(site, layout, file, bundle).Resolve(text, problems);
            if (!problems.Exists(problem => problem.IsError) && Tailwind.OfRules(bundle, file, layout) is { } raw) problems.Add(raw);
        }

        var folder = SitePath.Folder(FileRoute.ThemeUrl(file));
        var named = bundle.Files.Select(each => new AssetRoute($"{folder}/{each.Name}", each.Bytes, file));
        return new Built([AssetRoute.Of(file, Cleaned(file, Encoding.UTF8.GetBytes(text))), .. named], bundle.Inputs, problems);
    }

    // The fingerprint is that of what is published. A position that stays is reported when the route is written, as any route's is.
    private byte[] Cleaned(SiteFile file, byte[] bytes) => new PositionFilter(images, file, report: _ => { }).Clean(bytes);
}
