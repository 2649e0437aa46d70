using System.Text.RegularExpressions;
using Ten.Content.Site;
using Ten.Content.Site.StaticFiles;
using Ten.Disk;
using Ten.Packages;

namespace Ten.Assets;

/// <summary>Takes one stylesheet or script through Sass and esbuild, and puts what they say in the site's terms.</summary>
internal sealed class BundleJob(MediaSetup setup, SiteModel site, SiteFile entry)
{
    private readonly SiteBoundary _boundary = new(setup.Layout, site.Config.Paths.AllowOutsideSymlinks);

    /// <summary>The tools follow symlinks, so their paths start from here.</summary>
    private readonly string _root = RealPath.Of(setup.Layout.Root);

    public Bundle Run()
    {
        try
        {
            var result = Build(RealPath.Of(SourceBytes.Locate(setup.Layout, site, entry).FullName));
            var told = result.Messages.Select(message => message.FullPath).OfType<string>();
            var paths = result.Read.Concat(told).Select(FromProject).Distinct().ToLookup(IsInside);
            var inputs = paths[true].Append(setup.Layout.Folders.PathOf(entry)).Distinct().ToList();

            // Nothing more is said then, since a message might quote the file.
            if (paths[false].FirstOrDefault() is { } outside) return new Bundle(Text: null, inputs, [Leaves(outside, inputs)]);

            var problems = result.Messages.Select(ProblemOf).ToList();
            var sourceMap = result.SourceMap is { } map ? SourceMaps.Rename(map, path => "/" + FromProject(path)) : null;
            var text = result.Text is null ? null : SourceMaps.Attach(result.Text, sourceMap, AssetFiles.IsStylesheet(entry.Path));
            return new Bundle(text, inputs, problems) { Files = result.Files };
        }
        catch (Exception fault) when (fault is ToolFailure or IOException or UnauthorizedAccessException)
        {
            var problem = new Problem(Rules.ProcessingFailed, entry, Place.Start, $"This file cannot be built. {fault.Message}");
            return new Bundle(Text: null, [setup.Layout.Folders.PathOf(entry)], [problem]);
        }
    }

    private ToolResult Build(string file)
    {
        var publicFolder = site.Href(SitePath.Folder(FileRoute.ThemeUrl(entry)));
        if (!AssetFiles.IsSass(entry.Path)) return new Esbuild(file, publicFolder, setup.IsDevelopment).Run();

        var sass = Sass.Compile(file, _root, withSourceMap: setup.IsDevelopment);
        if (sass.Text is null) return sass;

        var css = SourceMaps.Attach(sass.Text, sass.SourceMap, isStylesheet: true);
        var bundled = new Esbuild(file, publicFolder, setup.IsDevelopment) { Compiled = css }.Run();
        return bundled with { Read = [.. sass.Read, .. bundled.Read], Messages = [.. sass.Messages, .. bundled.Messages] };
    }

    private string FromProject(string fullPath) => (setup.Layout with { Root = _root }).RelativePath(fullPath);

    private bool IsInside(string path) => _boundary.StandingOf(path) == Standing.Inside;

    private SiteFile FileOf(string path) => setup.Layout.Folders.Locate(path) ?? new SiteFile(Area.Project, path);

    private Problem ProblemOf(ToolMessage message)
    {
        var (file, place) = message.FullPath is { } path ? (FileOf(FromProject(path)), message.Place) : (entry, Place.Start);
        var text = message.Text.TrimEnd('.') + ".";
        if (EsbuildLog.Unresolved(message) is not null || text.StartsWith("Can't find stylesheet", Ordinal))
        {
            text += setup.Layout.IsPublished
                ? " If the project has that file, list it as a TenAssetSource there, so that it is published."
                : " Correct the path; if it names an npm package, install that in the project's folder.";
        }
        return new Problem(Rules.ProcessingFailed, file, place, text) { Severity = message.IsError ? Severity.Error : Severity.Warning };
    }

    // Neither tool says which import led there, so the one that names the file, or its folder or package, is looked for.
    private Problem Leaves(string outside, List<string> inputs)
    {
        var message = $"This imports '{outside}', which lies outside the project. Move it in.";
        var names = outside.Split('/').Reverse().Select(part => SitePath.Stem(part).TrimStart('_'));
        foreach (var name in names.Where(part => part is not ("" or "..")))
        {
            foreach (var input in inputs)
            {
                var text = setup.Layout.Read(input)?.Text ?? "";
                var import = Regex.Match(text, $"""(?<=["'(])(?:[^"'()\n]*/)?_?{Regex.Escape(name)}(?:[./][^"'()\n]*)?(?=["')])""");
                if (!import.Success) continue;
                return new Problem(Rules.ProcessingFailed, FileOf(input), new LineMap(text).At(import.Index, import.Length), message);
            }
        }
        return new Problem(Rules.ProcessingFailed, entry, Place.Start, message);
    }
}
