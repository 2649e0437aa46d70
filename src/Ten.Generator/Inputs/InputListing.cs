using Ten.Content.Data;
using Ten.Content.Documents;
using Ten.Content.Settings;
using Ten.Disk;

namespace Ten.Generator.Inputs;

/// <summary>The site's files by name alone, less those that symlinks take outside the site or round in circles.</summary>
internal sealed class InputListing(IReadOnlyList<SiteFile> files, SiteConfig config, BuildSettings settings)
{
    private HashSet<SiteFile>? _refused;

    public SiteConfig Config => config;

    public BuildSettings Settings => settings;

    /// <summary>The symlinks that lead outside.</summary>
    public SortedDictionary<string, SiteFile> Outside { get; } = new(StringComparer.Ordinal);

    public IReadOnlyList<string> Assets => Paths(Area.Content, path => ContentFiles.RoleOf(path, config.Reading) == ContentRole.Asset);

    public IReadOnlyList<string> Statics => Paths(Area.Static, ContentFiles.IsStatic);

    public IReadOnlyList<SiteFile> ThemeStatics =>
    [
        .. settings.Layout.Folders.InOrder(
            files.Where(file => file is { Area: Area.Static, Theme: not null } && ContentFiles.IsStatic(file.Path) && Admits(file)).Distinct(),
            file => file),
    ];

    public IReadOnlyList<string> Data => Paths(Area.Data, path => DataFile.IsData(path) && !ContentFiles.IsHidden(path));

    /// <summary>An equal listing that the compiler takes for a changed one.</summary>
    public InputListing Again() => new(files, config, settings);

    public bool Admits(SiteFile file) => !(_refused ??= Refused()).Contains(file);

    private string[] Paths(Area area, Func<string, bool> wanted) =>
        [.. files.Where(file => file.Area == area && file.Theme is null && wanted(file.Path) && Admits(file)).Select(file => file.Path).Distinct().OrderBy(path => path, StringComparer.Ordinal)];

    private HashSet<SiteFile> Refused()
    {
        var (layout, refused) = (settings.Layout, new HashSet<SiteFile>());
        var boundary = new SiteBoundary(layout, config.Paths.AllowOutsideSymlinks);
        Standing StandingOf(SiteFile file) => boundary.StandingOf(layout.Folders.PathOf(file));
        bool IsIgnored(SiteFile file) => file.Area == Area.Content && ContentFiles.RoleOf(file.Path, config.Reading) == ContentRole.Ignored;
        foreach (var file in files.Where(file => file.Area != Area.Config && !IsIgnored(file)))
        {
            var standing = StandingOf(file);
            if (standing != Standing.Inside) refused.Add(file);
            if (standing != Standing.Outside || file.Area == Area.Data) continue;
            var upwards = SitePath.SelfAndAbove(file.Path).Select(path => file with { Path = path });
            var link = upwards.Last(above => StandingOf(above) == Standing.Outside);
            Outside[link.ToString()] = link;
        }
        return refused;
    }
}
