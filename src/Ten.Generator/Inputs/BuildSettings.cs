using Microsoft.CodeAnalysis.Diagnostics;
using Ten.Content.Files;
using Ten.Disk;

namespace Ten.Generator.Inputs;

/// <summary>What <c>Ten.targets</c> tells the generator.</summary>
/// <param name="ProjectFile">The project file's name; empty when there is no real build, and nothing is to be left on disk.</param>
internal sealed record BuildSettings(SiteLayout Layout, string Namespace, string ProjectFile)
{
    /// <summary>The MSBuild property <c>TenEmitAll</c>.</summary>
    public bool EmitsAll { get; init; }

    public bool IsLibrary { get; init; }

    /// <summary>
    /// True in any host but the compiler itself. A property could not tell: a build rewrites the file that an open editor reads them from.
    /// </summary>
    public bool IsEditor { get; init; }

    public static BuildSettings Read(AnalyzerConfigOptions options)
    {
        // The file that carries properties to the compiler takes # and ; for comments, so the targets spell them out.
        string Get(string name, string otherwise) => options.TryGetValue("build_property._Ten" + name, out var value) && value.Length > 0
            ? value.Replace("{hash}", "#").Replace("{semicolon}", ";")
            : otherwise;
        var layout = new SiteLayout(Get("ProjectDir", Path.GetFullPath("/")), new());
        string Tidy(string path) => SiteFolders.Combine("", layout.RelativePath(layout.FullPath(path)));
        string Folder(string name, string otherwise) => Tidy(Get(name, otherwise));

        var folders = new SiteFolders(
            Content: Folder("Content", "content"),
            Templates: Folder("Templates", "templates"),
            Static: Folder("Static", "static"),
            Config: Folder("Config", "site.toml"),
            Data: Folder("Data", "data"))
        {
            Themes = [.. Get("Themes", "").Split(['|'], StringSplitOptions.RemoveEmptyEntries).Select(Tidy).Distinct()],
            HasApi = Get("Api", "") == "true",
        };
        return new(new SiteLayout(layout.Root, folders), Get("Namespace", "Ten.Generated"), Get("ProjectFile", ""))
        {
            EmitsAll = Get("EmitAll", "").Equals("true", OrdinalIgnoreCase),
            IsLibrary = Get("OutputType", "Exe").Equals("Library", OrdinalIgnoreCase),
            IsEditor = Get("Host", System.Reflection.Assembly.GetEntryAssembly()?.GetName().Name ?? "") is not ("csc" or "VBCSCompiler"),
        };
    }
}
