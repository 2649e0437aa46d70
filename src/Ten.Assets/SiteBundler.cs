using System.Collections.Concurrent;
using Ten.Content.Site;
using Ten.Packages;

namespace Ten.Assets;

/// <summary>Keeps each bundle until one of its files changes, so that saving a page runs no tool.</summary>
internal sealed class SiteBundler(MediaSetup setup) : Bundler
{
    /// <summary>A file written this near the start of a build may be written again within the same tick of the disk's clock.</summary>
    private static readonly TimeSpan Tick = TimeSpan.FromMilliseconds(20);

    private readonly ConcurrentDictionary<SiteFile, Kept> _kept = new();

    /// <param name="State">What <see cref="StateOf"/> said when it was built.</param>
    private sealed record Kept(Bundle Bundle, string State);

    public override Bundle Build(SiteModel site, SiteFile entry)
    {
        if (_kept.TryGetValue(entry, out var kept) && kept.State == StateOf(site, kept.Bundle)) return kept.Bundle;

        var started = DateTime.UtcNow;
        var bundle = new BundleJob(setup, site, entry).Run();
        bundle = bundle with { Inputs = [.. bundle.Inputs.Union(ImplicitInputs.Of(bundle.Inputs, setup.Layout))] };

        // A failure may be mended by a file that it never read.
        var isSettled = bundle.Inputs.All(path => Find(path).LastWriteTimeUtc < started - Tick);
        if (bundle.Text is not null && isSettled) _kept[entry] = new Kept(bundle, StateOf(site, bundle));
        return bundle;
    }

    // A new file can change what an import means, so the names of all the templates count.
    private string StateOf(SiteModel site, Bundle bundle)
    {
        var stamps = bundle.Inputs.Select(Find).Select(file => file.Exists ? $"{file.Length} {file.LastWriteTimeUtc.Ticks}" : "");
        var settings = $"{site.BaseUrl.Path} {site.Config.Paths.AllowOutsideSymlinks}";
        return string.Join('\n', [settings, .. site.Templates.Files.Select(file => file.Path), .. stamps]);
    }

    private FileInfo Find(string path) => new(Disk.RealPath.Of(setup.Layout.FullPath(path)));
}
