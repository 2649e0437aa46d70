using Ten.Disk;
using Ten.Packages;

namespace Ten.Assets;

/// <summary>The files that can change a bundle although neither tool says that it read them. Most do not exist.</summary>
internal static class ImplicitInputs
{
    private static readonly string[] Settings = ["package.json", "tsconfig.json", "jsconfig.json"];
    private static readonly string[] ScriptEndings = [".tsx", ".ts", ".jsx", ".js"];
    private static readonly string[] SassEndings = [".scss", ".sass"];

    /// <summary>Those in <c>templates/</c> are left out, since any change there is noticed.</summary>
    /// <param name="read">Paths from the project.</param>
    public static IEnumerable<string> Of(IEnumerable<string> read, SiteLayout layout)
    {
        var own = read.Where(path => !ImportedFiles.IsInstalled(path)).ToList();
        var folders = own.Select(SitePath.Folder).SelectMany(SitePath.SelfAndAbove).Distinct();
        var settings = folders.SelectMany(folder => Settings.Select(name => SitePath.Join(folder, name))).ToList();
        return settings.Concat(settings.SelectMany(path => Extended(path, layout))).Concat(own.SelectMany(Rivals))
            .Append("package-lock.json")
            .Where(path => layout.Folders.Locate(path)?.Area != Area.Templates);
    }

    // A tsconfig.json may extend another, which by custom lies beside it as tsconfig.base.json or the like.
    private static IEnumerable<string> Extended(string path, SiteLayout layout)
    {
        if (SitePath.Name(path) != "tsconfig.json" || !File.Exists(layout.FullPath(path))) return [];
        var folder = SitePath.Folder(path);
        return Directory.GetFiles(layout.FullPath(folder), "tsconfig?*.json").Select(file => SitePath.Join(folder, Path.GetFileName(file)));
    }

    // An import has no extension, so "./sum" stops meaning sum.js or sum/index.js when sum.ts appears.
    private static IEnumerable<string> Rivals(string path)
    {
        var isScript = AssetFiles.IsScript(path);
        if (!isScript && !AssetFiles.IsStylesheet(path)) return [];

        var imported = SitePath.WithoutExtension(path);
        string[] names = SitePath.Name(imported) is "index" or "_index" ? [imported, SitePath.Folder(path)] : [imported];
        return names.SelectMany(name =>
        {
            var (folder, stem) = (SitePath.Folder(name), SitePath.Name(name));
            var files = isScript
                ? ScriptEndings.Select(ending => stem + ending)
                : SassEndings.SelectMany(ending => (string[])[stem.TrimStart('_') + ending, $"_{stem.TrimStart('_')}{ending}"]);
            return files.Select(file => SitePath.Join(folder, file));
        });
    }
}
