using System.Reflection;
using System.Reflection.PortableExecutable;
using Microsoft.CodeAnalysis.CSharp;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Libraries;

/// <summary>
/// The libraries and all that they reference, as the compiler's symbols. Their files are read, and nothing in them is run.
/// </summary>
internal sealed class LoadedLibraries
{
    private readonly Dictionary<ISymbol, LibraryInput> _documented = new(SymbolEqualityComparer.Default);
    private readonly HashSet<string> _framework;

    /// <exception cref="UnreadableLibrary">An assembly is missing or damaged.</exception>
    public LoadedLibraries(BuildInputs inputs)
    {
        Inputs = inputs;
        foreach (var library in inputs.Libraries) Verify(library);
        _framework = [.. inputs.Framework.Select(NameOf)];

        var own = inputs.Libraries.DistinctBy(library => NameOf(library.Assembly)).ToList();
        var others = inputs.Framework.Concat(inputs.References.Where(IsAssembly)).GroupBy(NameOf)
            .Where(same => !own.Exists(library => NameOf(library.Assembly) == same.Key))
            .Select(same => same.Count() == 1 ? same.First() : same.MaxBy(path => AssemblyName.GetAssemblyName(path).Version) ?? "");
        Paths = [.. own.Select(library => library.Assembly), .. others];

        var references = Paths.Select(path => MetadataReference.CreateFromFile(path)).ToList();
        var options = new CSharpCompilationOptions(
            OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, nullableContextOptions: NullableContextOptions.Annotations,
            assemblyIdentityComparer: DesktopAssemblyIdentityComparer.Default);
        Compilation = CSharpCompilation.Create("Samples", references: references, options: options);
        foreach (var (library, reference) in own.Zip(references))
            if (Compilation.GetAssemblyOrModuleSymbol(reference) is IAssemblySymbol assembly) _documented[assembly] = library;
    }

    public BuildInputs Inputs { get; }

    /// <summary>Of every assembly, the documented ones first.</summary>
    public IReadOnlyList<string> Paths { get; }

    /// <summary>It has no source.</summary>
    public CSharpCompilation Compilation { get; }

    public IEnumerable<IAssemblySymbol> Documented => _documented.Keys.Cast<IAssemblySymbol>();

    /// <summary>Null for a symbol that is not of a documented assembly.</summary>
    public LibraryInput? LibraryOf(ISymbol symbol) =>
        symbol.ContainingAssembly is { } assembly ? _documented.GetValueOrDefault(assembly) : null;

    /// <summary>True for an assembly that .NET's own documentation covers.</summary>
    public bool IsDotNet(string assemblyName) => _framework.Contains(assemblyName)
        || assemblyName.Split('.') is ["System", ..] or ["Microsoft", "Extensions" or "AspNetCore" or "EntityFrameworkCore" or "Bcl", ..];

    public string? PathOf(IAssemblySymbol assembly) =>
        (Compilation.GetMetadataReference(assembly) as PortableExecutableReference)?.FilePath;

    public static string NameOf(string path) => Path.GetFileNameWithoutExtension(path);

    private static void Verify(LibraryInput library)
    {
        if (IsAssembly(library.Assembly)) return;
        var remedy = library.Kind == "package"
            ? "Clear NuGet's copy with 'dotnet nuget locals all --clear'"
            : "Build it again, or correct the TenApi item";
        throw new UnreadableLibrary(library.Assembly, $"This is no .NET assembly, or it is damaged. {remedy}.");
    }

    private static bool IsAssembly(string path)
    {
        try
        {
            using var reader = new PEReader(File.OpenRead(path));
            return reader.HasMetadata && System.Reflection.Metadata.PEReaderExtensions.GetMetadataReader(reader).IsAssembly;
        }
        catch (Exception fault) when (fault is BadImageFormatException or IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }
}
