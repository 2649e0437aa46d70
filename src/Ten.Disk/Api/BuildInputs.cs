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
internal sealed class BuildInputs(SiteLayout layout)
{
    private readonly ILookup<string, string[]> _rows = RowsOf(layout.FullPath(ApiFiles.Inputs));

    /// <summary>Null before the first build.</summary>
    public string? Reader => Only("reader");

    public string Dotnet => Only("dotnet") ?? "dotnet";

    public string CompilerFolder => Only("compiler") ?? "";

    public string SiteProject => Only("site") ?? layout.Root;

    public string Configuration => Only("configuration") ?? "Debug";

    public IReadOnlyList<LibraryInput> Libraries =>
        field ??= [.. _rows["library"].Select(row => new LibraryInput(row[1], row[2])).Distinct()];

    /// <summary>The reference assemblies of the site's own framework.</summary>
    public IReadOnlyList<string> Framework => field ??= [.. _rows["framework"].Select(row => row[1])];

    /// <summary>What the libraries reference beyond .NET itself.</summary>
    public IReadOnlyList<string> References => field ??= [.. _rows["reference"].Select(row => row[1]).Distinct()];

    public static ILookup<string, string[]> RowsOf(string path) =>
        (File.Exists(path) ? File.ReadAllLines(path) : []).Select(line => line.Split('|')).ToLookup(row => row[0]);

    private string? Only(string key) => _rows[key].FirstOrDefault()?.ElementAtOrDefault(1);
}
