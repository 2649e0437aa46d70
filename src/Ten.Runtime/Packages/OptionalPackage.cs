using System.ComponentModel;
using Ten.Content.Site.Assets;
using Ten.Disk;
using Ten.Packages;
using Ten.Reporting;

namespace Ten.CompilerServices;

/// <summary>What one of Ten's optional packages adds to a site. It is for generated code, and not for a site's own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class OptionalPackage
{
    internal OptionalPackage()
    {
    }

    // There is one method for each kind of part. A package overrides those that it brings, and each command calls them once.
    internal virtual ImageHost? OpenImages(MediaSetup setup) => null;

    internal virtual Bundler? OpenBundler(MediaSetup setup) => null;

    /// <summary>Keeps what the package has made up to date while the site is watched, and calls back after each change.</summary>
    internal virtual IDisposable? Follow(SiteLayout layout, Terminal terminal, Action onChange) => null;
}
