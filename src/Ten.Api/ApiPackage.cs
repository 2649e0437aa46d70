using System.ComponentModel;
using Ten.CompilerServices;
using Ten.Disk;
using Ten.Reporting;
[assembly: OptionalPackage<Ten.Api.ApiPackage>]

namespace Ten.Api;

/// <summary>What the package adds to a site. It is for generated code, and not for a site's own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ApiPackage : OptionalPackage
{
    internal override IDisposable Follow(SiteLayout layout, Terminal terminal, Action onChange) =>
        new LibraryFollower(layout, terminal, onChange);
}
