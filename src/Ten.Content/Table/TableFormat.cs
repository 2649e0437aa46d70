using Ten.Content.Declarations;
using Ten.Content.Files;
using Ten.Content.Routing;

namespace Ten.Content.Table;

/// <summary>The C# names of one page. The class itself exists only if the build emitted it.</summary>
/// <param name="Meta">The type of its own keys, as reflection spells it.</param>
internal sealed record PageNames(string Class, string? Meta);

/// <param name="Names">In the order of <see cref="RouteTable.Pages"/>.</param>
internal sealed record CompiledTable(RouteTable Table, IReadOnlyList<PageNames> Names)
{
    /// <summary>Where the build leaves the table with its drafts, which the assembly must not hold.</summary>
    public const string WithDraftsPath = "obj/ten/table.bin";

    /// <summary>The hash of the files beyond the table, as the compiler's checks read them.</summary>
    public ulong CheckedFiles { get; init; }

    public CompiledTable WithoutDrafts() =>
        this with { Table = Table.WithoutDrafts(), Names = [.. Names.Where((_, i) => !Table.Pages[i].IsDraft)] };
}

/// <summary>What the build knows and an editor cannot see: the folders that MSBuild was given, and what the site's C# declares.</summary>
internal sealed record BuildSchema(SiteFolders Folders, SiteCode Code)
{
    /// <summary>Where the build leaves it, from the project's folder.</summary>
    public const string Path = "obj/ten/schema.bin";
}

/// <summary>
/// The compact form in which the generator hands its results on. A table of C# initializers would cost the compiler several
/// seconds on a large site, and stop compiling at about 16 MB of strings.
/// </summary>
internal static class TableFormat
{
    /// <summary>Raised with every change to <see cref="TableWriter"/>.</summary>
    private const int Version = 9;

    public static byte[] Write(CompiledTable table) => TableWriter.Write(Version, writer => writer.Write(table));

    /// <summary>For a hash that does not change when a line is added above a value. It cannot be read back.</summary>
    public static byte[] WriteWithoutPlaces(CompiledTable table) => TableWriter.Write(Version, writer => writer.Write(table), withPlaces: false);

    public static byte[] Write(BuildSchema schema) => TableWriter.Write(Version, writer => writer.Write(schema));

    /// <exception cref="InvalidDataException">Another version of Ten wrote it.</exception>
    public static CompiledTable ReadTable(byte[] bytes) => new TableReader(bytes, Version).ReadTable();

    /// <summary>Null if it is damaged, or another version of Ten wrote it; the next build replaces it.</summary>
    public static BuildSchema? ReadSchema(byte[] bytes)
    {
        try
        {
            return new TableReader(bytes, Version).ReadSchema();
        }
        catch (Exception fault) when (fault is InvalidDataException or ArgumentException or IndexOutOfRangeException or FormatException or OverflowException)
        {
            return null;
        }
    }
}
