using Ten.Content.Data;
using Ten.Content.Files;
using Ten.Content.Inputs;
using Ten.Content.RunBlocks;
using Ten.Content.Site.Links;
using Ten.Content.Sources;
using Ten.Content.Table;
using Ten.Disk;

namespace Ten.Generator.Emit;

/// <summary>Leaves under <c>obj/ten/</c> what MSBuild and the language server need to know and only the compiler has worked out.</summary>
internal static class Handover
{
    private const string StandIns = "obj/ten/instead/";

    public static void Write(CompiledSite site)
    {
        if (site.Settings.ProjectFile.Length == 0) return;
        var (layout, table) = (site.Settings.Layout, site.Table);
        var (sources, folders) = (table.Sources, layout.Folders);
        var boundary = new SiteBoundary(layout, sources.Config.Paths);
        var published = table.Pages.Where(page => !page.IsDraft).ToList();
        var runs = RunPlan.NamesOf(published, sources, boundary.DigestOf).OfType<string>();
        var results = runs.Select(name => RunFiles.Result(name, folders)).ToList();
        var resultsAreRequired = sources.Config.Rate(new(Rules.RunFailed, SiteFile.Config, Place.Start, "")).Severity == Severity.Error;
        var inside = results.Where(path => boundary.StandingOf(path) == Standing.Inside);
        var toPublish = site.ToPublish.Value.Select(file => Prepared(file, layout)).Concat(inside);

        // MSBuild compiles anew for as long as an input is missing.
        bool IsOptional(string path) => path == UrlLock.FileIn(folders).Path || path == HostRedirects.PathIn(folders) || ApiFiles.Holds(path);

        Save(layout, BuildSchema.Path, TableFormat.Write(new BuildSchema(folders, sources.Code)));
        if (site.TableWithDrafts is { } whole) Save(layout, CompiledTable.WithDraftsPath, whole);
        Save(layout, "obj/ten/publish.txt", Lines(toPublish));
        var watched = WatchedFiles.Of(table, boundary.Read);
        Save(layout, "obj/ten/included.txt", Lines(watched.Where(path => !IsOptional(path) || File.Exists(layout.FullPath(path)))));
        var dated = sources.Config.Publishing.GitDates is null ? [] : published;
        Save(layout, "obj/ten/dated.txt", Lines(dated.Select(page => folders.FromContent(page.Document.File))));
        Save(layout, "obj/ten/results.txt", Lines(resultsAreRequired ? results : []));
        if (folders.HasApi && !site.Settings.IsEditor) LeaveSamples(site);
    }

    /// <summary>The API reader compiles the samples after this compiler has ended, if their state is not empty.</summary>
    private static void LeaveSamples(CompiledSite site)
    {
        var layout = site.Settings.Layout;
        if (site is { SampleState: not null, TableWithDrafts: null }) Save(layout, CompiledTable.WithDraftsPath, TableFormat.Write(site.Compiled));
        Save(layout, ApiFiles.SampleState, Encoding.UTF8.GetBytes(site.SampleState?.ToString("x16", CultureInfo.InvariantCulture) ?? ""));
    }

    /// <summary>The path of the file to copy. <c>Ten.targets</c> publishes what is in <see cref="StandIns"/> under its own path.</summary>
    private static string Prepared(PublishedFile file, SiteLayout layout)
    {
        if (file.Instead is not { } text) return file.Path;
        var path = StandIns + SiteLayout.AsPublished(file.Path);
        Save(layout, path, Encoding.UTF8.GetBytes(text));
        return path;
    }

    private static byte[] Lines(IEnumerable<string> paths) =>
        Encoding.UTF8.GetBytes(string.Concat(paths.Distinct().Select(path => Volumes.ForSystem(path) + "\n")));

    private static void Save(SiteLayout layout, string path, byte[] bytes)
    {
        try
        {
            var file = new FileInfo(layout.FullPath(path));
            if (file.Exists && file.Length == bytes.Length && File.ReadAllBytes(file.FullName).SequenceEqual(bytes)) return;
            file.Directory?.Create();
            File.WriteAllBytes(file.FullName, bytes);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            // An editor's compiler and a build may write at once, and either one's result will do. Publishing fails if its list is missing.
        }
    }
}
