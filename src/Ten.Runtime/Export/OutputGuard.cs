using Ten.Content.Inputs;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Disk;

namespace Ten.Export;

/// <summary>Keeps an export away from the files that it is made from.</summary>
internal static class OutputGuard
{
    /// <summary>Why a folder cannot take the output, or null if it can.</summary>
    public static string? Refusal(string output, SiteLayout layout, RouteTable table)
    {
        var real = RealPath.Of(output);
        string Refuse(string reason) => $"The output folder '{output}' {reason}. Choose another with --output, or with output under [paths] in site.toml.";
        if (File.Exists(real)) return Refuse("is a file");
        if (RealPath.IsWithin(RealPath.Of(layout.Root), real))
            return Refuse(layout.IsPublished ? "holds the app" : "is, or holds, the project");

        var folders = layout.Folders;
        var linked = table.Sources.Documents.Select(document => document.File).Concat(table.Sources.Assets.Select(SiteFile.Content))
            .Concat(table.Sources.StaticFiles)
            .Select(file => SitePath.Folder(folders.PathOf(file))).Distinct();
        string[] own = [folders.Content, folders.Templates, folders.Static, folders.Config, "obj", RunFiles.Store(folders)];
        var ofThemes = folders.Inputs.Where(folder => folders.Locate(folder + "/x")?.Theme is not null);
        string[] inputs = [.. own, .. ofThemes, .. WatchedFiles.Of(table), .. linked];
        foreach (var input in inputs.Distinct())
        {
            var path = RealPath.Of(layout.FullPath(input));
            if (RealPath.IsWithin(path, real)) return Refuse($"is, or holds, the site's '{input}'");
            if (input != "obj" && RealPath.IsWithin(real, path)) return Refuse($"lies inside the site's '{input}'");
        }
        return null;
    }
}
