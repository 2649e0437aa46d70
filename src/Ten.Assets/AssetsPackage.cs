using System.ComponentModel;
using Ten.CompilerServices;
using Ten.Packages;

[assembly: OptionalPackage<Ten.Assets.AssetsPackage>]

namespace Ten.Assets;

/// <summary>What the package adds to a site. It is for generated code, and not for a site's own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class AssetsPackage : OptionalPackage
{
    internal override Bundler OpenBundler(MediaSetup setup) => new SiteBundler(setup);
}
