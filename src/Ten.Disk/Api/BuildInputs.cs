using Ten.Content.Files;

namespace Ten.Disk.Api;

/// <summary>One assembly to document.</summary>
/// <param name="Kind">"project", "package" or "assembly".</param>
internal sealed record LibraryInput(string Kind, string Assembly)
{
    public bool IsProject => Kind == "project";
}

/// <summary>
/// What <c>Ten.Api.targets</c> has found, all by full paths. Its rows are parted by bars, which no path holds on Windows.
/// </summary>
/// <param name="version">Chooses the libraries with this <c>For</c>.</param>
internal sealed class BuildInputs(SiteLayout layout, string version = "")
{
    private readonly ILookup<string, string[]> _rows = RowsOf(layout.FullPath(ApiFiles.Inputs));

    /// <summary>Null before the first build.</summary>
    public string? Reader => Only("reader");

    public string Dotnet => Only("dotnet") ?? "dotnet";

    public string CompilerFolder => Only("compiler") ?? "";

    public string SiteProject => Only("site") ?? layout.Root;

    public string Configuration => Only("configuration") ?? "Debug";

    public ApiShelf Shelf { get; } = new(version);

    /// <summary>Each <c>For</c> that an item has.</summary>
    public IEnumerable<string> Versions => _rows["library"].Select(row => row[1]).Where(name => name.Length > 0).Distinct();

    public IReadOnlyList<LibraryInput> Libraries =>
        field ??= [.. Own("library").Select(row => new LibraryInput(row[2], row[3])).Distinct()];

    /// <summary>The reference assemblies of the site's own framework.</summary>
    public IReadOnlyList<string> Framework => field ??= [.. _rows["framework"].Select(row => row[1])];

    /// <summary>What the libraries reference beyond .NET itself.</summary>
    public IReadOnlyList<string> References => field ??= [.. Own("reference").Select(row => row[2]).Distinct()];

    public static ILookup<string, string[]> RowsOf(string path) =>
        (File.Exists(path) ? File.ReadAllLines(path) : []).Select(line => line.Split('|')).ToLookup(row => row[0]);

    /// <summary>Those of each version, and the main ones last.</summary>
    public static List<BuildInputs> AllOf(SiteLayout layout)
    {
        var main = new BuildInputs(layout);
        return [.. main.Versions.Select(name => new BuildInputs(layout, name)), main];
    }

    private IEnumerable<string[]> Own(string key) => _rows[key].Where(row => row[1] == version);

    private string? Only(string key) => _rows[key].FirstOrDefault()?.ElementAtOrDefault(1);
}
