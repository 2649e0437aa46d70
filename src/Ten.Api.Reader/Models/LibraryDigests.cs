using Ten.Api.Reader.Libraries;
using Ten.Disk.Api;

namespace Ten.Api.Reader.Models;

/// <summary>Works out what samples and run blocks depend on.</summary>
internal static class LibraryDigests
{
    public static string OfSurface(LoadedLibraries libraries)
    {
        var paths = libraries.Inputs.Framework.Take(1).Concat(BeyondDotNet(libraries));
        return Digest.Of(string.Concat(paths.Select(path => DigestOf(ProjectFacts.Beside(path)?.Surface ?? path))));
    }

    /// <summary>It is the same on every machine, since stored results are named after it.</summary>
    public static string OfCode(LoadedLibraries libraries) => libraries.Inputs.Libraries.Count == 0
        ? ""
        : Digest.Of(string.Join('\n', BeyondDotNet(libraries).SelectMany(CodeOf).Order(StringComparer.Ordinal)));

    private static IEnumerable<string> BeyondDotNet(LoadedLibraries libraries) => libraries.Paths.Except(libraries.Inputs.Framework);

    // A built assembly has the machine's paths and the commit in it, so a project goes by its sources, whatever their line endings.
    private static IEnumerable<string> CodeOf(string assembly) => ProjectFacts.Beside(assembly) is { } project
        ? project.WrittenSources.Where(File.Exists).Select(path => Digest.Of(File.ReadAllText(path).ReplaceLineEndings("\n")))
        : [DigestOf(assembly)];

    private static string DigestOf(string path)
    {
        using var file = File.OpenRead(path);
        return Digest.Of(file);
    }
}
