using System.ComponentModel;
using Ten.CompilerServices;
using Ten.Packages;

[assembly: OptionalPackage<Ten.Images.ImagesPackage>]

namespace Ten.Images;

/// <summary>What the package adds to a site. It is for generated code, and not for a site's own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ImagesPackage : OptionalPackage
{
    internal override ImageHost OpenImages(MediaSetup setup) => new SiteImages(setup);
}
