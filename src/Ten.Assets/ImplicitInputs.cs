using System.Text.RegularExpressions;
using Ten.Disk;
using Ten.Packages;

namespace Ten.Assets;

/// <summary>The files that can change a bundle although neither tool says that it read them. Most do not exist.</summary>
internal static partial class ImplicitInputs
{
    private static readonly string[] Settings = ["package.json", "tsconfig.json", "jsconfig.json"];
    private static readonly string[] LockFiles = ["package-lock.json", "pnpm-lock.yaml", "yarn.lock", "bun.lock"];
    private static readonly string[] ScriptEndings = [".tsx", ".ts", ".jsx", ".js"];
    private static readonly string[] SassEndings = [".scss", ".sass"];

    /// <summary>Rivals in <c>templates/</c> are left out, since a new file there is noticed.</summary>
    /// <param name="read">Paths from the project.</param>
    public static IEnumerable<string> Of(IEnumerable<string> read, SiteLayout layout)
    {
        var files = read.ToLookup(ImportedFiles.IsInstalled);
        var own = files[false].ToList();
        var settings = FoldersAbove(own).SelectMany(folder => Settings.Select(name => SitePath.Join(folder, name))).ToList();

        // A package's manifest says which of its files an import means, and has its version.
        var packages = FoldersAbove(files[true]).Where(folder => SitePath.Name(folder) != "node_modules").ToList();
        var manifests = packages.Select(folder => SitePath.Join(folder, "package.json"));

        // Sass looks beside the importing file before it looks for a package.
        var names = packages.Where(folder => SitePath.Name(SitePath.Folder(folder)) == "node_modules").Select(SitePath.Name).ToList();
        var shadows = own.Where(AssetFiles.IsSass).SelectMany(path => names.Select(name => SitePath.Join(SitePath.Folder(path), name + ".scss")));

        return settings.Concat(Extended(settings, layout)).Concat(manifests).Concat(own.Concat(shadows).SelectMany(Rivals))
            .Concat(LockFiles)
            .Where(path => layout.Folders.Locate(path)?.Area != Area.Templates || SitePath.Extension(path) == ".json");
    }

    private static IEnumerable<string> FoldersAbove(IEnumerable<string> paths) =>
        paths.Select(SitePath.Folder).SelectMany(SitePath.SelfAndAbove).Distinct();

    // A tsconfig.json may extend others, and they others in their turn.
    private static HashSet<string> Extended(List<string> settings, SiteLayout layout)
    {
        var found = new HashSet<string>();
        var pending = new Queue<string>(settings.Where(path => SitePath.Name(path) != "package.json"));
        while (pending.TryDequeue(out var path))
        {
            if (!File.Exists(layout.FullPath(path))) continue;
            foreach (var name in Extends().Match(layout.Read(path)?.Text ?? "").Groups["name"].Captures.Select(capture => capture.Value))
            {
                var named = layout.RelativePath(layout.FullPath(name[0] == '.' ? SitePath.Join(SitePath.Folder(path), name) : "node_modules/" + name));
                foreach (var each in (string[])[named, named + ".json", named + "/tsconfig.json"])
                {
                    if (found.Add(each)) pending.Enqueue(each);
                }
            }
        }
        return found;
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

    [GeneratedRegex(""" "extends"\s*:\s*\[?(?:\s*"(?<name>[^"\0]+)"\s*,?(?!\s*:))+ """, RegexOptions.IgnorePatternWhitespace)]
    private static partial Regex Extends();
}
