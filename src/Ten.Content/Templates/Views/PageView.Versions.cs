using Ten.Content.Settings;

namespace Ten.Content.Templates.Views;

internal partial class PageView
{
    /// <summary>Null for a page that lies in no version's folder.</summary>
    public VersionView? Version => Versions.FirstOrDefault(version => version.Active);

    /// <summary>For a page that has a version: all of them, each leading to the same page there, or else to its first.</summary>
    public IReadOnlyList<VersionView> Versions
    {
        get
        {
            var site = scope.Site;
            if (site.Config.Versions.All.Count == 0 || site.Routes.Find(url) is not { } route || site.VersionOf(route) is not { } own) return [];

            return
            [
                .. from version in site.Config.Versions.All
                   let href = site.Versions.HrefIn(version, route)
                   where href is not null
                   select new VersionView(version, href, active: version == own),
            ];
        }
    }
}

/// <summary>An item of <c>page.versions</c>. It prints as its name.</summary>
internal sealed class VersionView(SiteVersion version, string url, bool active) : View
{
    public string Name => version.Name;
    public string Url => url;

    /// <summary>True for the version that readers should use.</summary>
    public bool Current => version.IsCurrent;

    /// <summary>True for the page's own.</summary>
    public bool Active => active;

    public override string ToString() => Name;
}
