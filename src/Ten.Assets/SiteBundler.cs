using System.Collections.Concurrent;
using Ten.Content.Site;
using Ten.Disk.Scanning;
using Ten.Engines.Caching;
using Ten.Packages;

namespace Ten.Assets;

/// <summary>Keeps each bundle until one of its files changes, so that neither saving a page nor exporting it runs a tool.</summary>
internal sealed class SiteBundler(MediaSetup setup) : Bundler
{
    private readonly ConcurrentDictionary<SiteFile, KeptBundle> _kept = new();
    private readonly ResultFiles _stored = new(setup.CacheFolder, "bundles");
    private readonly KnownIdentities _identities = new();

    public override Bundle Build(SiteModel site, SiteFile entry)
    {
        var name = $"{TextHash.Of($"{entry} {setup.IsDevelopment}"):x16}.bin";
        var settings = SettingsOf(site);
        var kept = _kept.GetValueOrDefault(entry) ?? KeptBundle.Read(_stored.Find(name));
        if (kept?.Settings == settings && IsCurrent(kept))
        {
            _kept[entry] = kept;
            return kept.Bundle;
        }

        var started = FileStamp.Now;
        var bundle = new BundleJob(setup, site, entry).Run();
        bundle = bundle with { Inputs = [.. bundle.Inputs.Union(ImplicitInputs.Of(bundle.Inputs, setup.Layout)).Union(LinkedAssets(site))] };

        // A failure may be mended by a file that it never read.
        if (bundle.Text is null) return bundle;
        var identities = bundle.Inputs.Select(path => FileIdentity.IfUntouchedSince(started, setup.Layout.FullPath(path))).ToList();
        if (identities.Contains(null)) return bundle;

        kept = new KeptBundle(bundle, settings, [.. identities.OfType<FileIdentity>()]);
        _kept[entry] = kept;
        _stored.Add(name, kept.ToBytes());
        return bundle;
    }

    // A new file can change what an import means, so the names of all the templates count.
    private static string SettingsOf(SiteModel site)
    {
        var templates = site.Templates.Files.Select(file => file.File.ToString());
        return string.Join('\n', [$"{site.BaseUrl.Path} {site.Config.Paths.AllowOutsideSymlinks}", .. templates]);
    }

    // The tools name a symlink's target, which stays as it is when the link is pointed elsewhere.
    private IEnumerable<string> LinkedAssets(SiteModel site) => site.Templates.Assets.Select(setup.Layout.Folders.PathOf)
        .Where(path => new FileInfo(setup.Layout.FullPath(path)).LinkTarget is not null);

    private bool IsCurrent(KeptBundle kept) =>
        kept.Bundle.Inputs.Zip(kept.Identities).All(input => _identities.Of(setup.Layout.FullPath(input.First)) == input.Second);
}
