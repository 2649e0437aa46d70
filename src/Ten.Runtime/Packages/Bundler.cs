using Ten.Content.Site;

namespace Ten.Packages;

/// <summary>What the package <c>Ten.Assets</c> does: it makes one stylesheet or script of a file and all that it imports.</summary>
internal abstract class Bundler
{
    public abstract Bundle Build(SiteModel site, SiteFile entry);
}

/// <param name="Text">Null if it could not be built.</param>
/// <param name="Inputs">Every file that was read or would have been, by its path from the project.</param>
internal sealed record Bundle(string? Text, IReadOnlyList<string> Inputs, IReadOnlyList<Problem> Problems)
{
    /// <summary>The fonts and pictures that the text names. They are published in its folder, and have fingerprints.</summary>
    public IReadOnlyList<BundledFile> Files { get; init; } = [];
}

internal sealed record BundledFile(string Name, byte[] Bytes);
