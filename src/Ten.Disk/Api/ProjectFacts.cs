namespace Ten.Disk.Api;

/// <summary>What <c>Library.targets</c> leaves beside the assembly of each project that is built for the reference.</summary>
/// <param name="Sources">Full paths, generated files included.</param>
/// <param name="Surface">The reference assembly, which stays the same when only a comment or a body changes.</param>
internal sealed record ProjectFacts(string Folder, IReadOnlyList<string> Sources, IReadOnlyList<string> Constants, string? Surface)
{
    /// <summary>The sources that no build has made.</summary>
    public IEnumerable<string> WrittenSources => Sources.Where(path => !IsBuilt(Path.GetRelativePath(Folder, path)));

    /// <summary>Null for an assembly that no such project has made.</summary>
    public static ProjectFacts? Beside(string assembly)
    {
        var rows = BuildInputs.RowsOf(assembly + ".ten.txt");
        List<string> All(string key) => [.. rows[key].Select(row => row[1])];
        return All("folder") is [var folder]
            ? new ProjectFacts(folder, All("source"), All("constant"), All("surface").Find(File.Exists))
            : null;
    }

    /// <param name="path">From a project's folder.</param>
    public static bool IsBuilt(string path) =>
        path.Split('/', '\\').Any(name => name is "bin" or "obj" or "node_modules" or ".git" or ".vs");
}
