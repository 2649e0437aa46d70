using System.Security.Cryptography;

namespace Ten.Export;

/// <summary>
/// The record of which files in an output folder are Ten's. It holds hashes of their paths, so that publishing it reveals no
/// unlisted URL, and no line of it can name a file outside the folder.
/// </summary>
internal static class Manifest
{
    /// <summary><c>Ten.targets</c> also knows an export by this name.</summary>
    public const string FileName = ".ten-manifest";
    private const string Header = "ten-manifest ";
    private const int Version = 1;

    public static string HashOf(string path) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(Names.Nfc(path))), 0, 16);

    /// <summary>A damaged line matches no path, so the worst that it does is leave a stale file.</summary>
    public static HashSet<string> Read(string folder)
    {
        var path = Path.Combine(folder, FileName);
        var lines = File.Exists(path) ? File.ReadAllLines(path) : [];
        if (lines is [var first, ..] && first.StartsWith(Header, Ordinal) && int.TryParse(first.AsSpan(Header.Length), CultureInfo.InvariantCulture, out var version) && version > Version)
            throw new OutputRefused($"The output folder '{folder}' was written by a newer version of Ten. Update Ten, or export to an empty folder.");
        return [.. lines.Skip(1)];
    }

    public static string Format(IEnumerable<string> hashes) =>
        $"{Header}{Version}\n{string.Concat(hashes.Order(StringComparer.Ordinal).Select(hash => hash + "\n"))}";
}

/// <summary>The output folder cannot be used. Nothing in it has been changed.</summary>
internal sealed class OutputRefused(string message) : Exception(message);
