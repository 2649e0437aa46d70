using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Lists;

namespace Ten.Content.Site.Menus;

/// <summary>How much of a closed group a page holds, for the reader to open in place.</summary>
internal enum Folding { Nothing, FirstLevel, Everything }

/// <summary>What one page shows of its manual. However large the manual, it is bounded.</summary>
/// <param name="current">The section that the reader is in.</param>
internal sealed class Sidebar(Navigation navigation, Section root, Section current, PageEntry? page)
{
    /// <summary>How many pages, and how many subsections, a level shows if it has too many.</summary>
    public const int Window = 30;

    /// <summary>Up to this many are all shown, since cutting a few would save nothing.</summary>
    private const int MaxUncut = 40;

    /// <summary>The most links of a manual whose every group opens in place.</summary>
    public const int MaxWhole = 150;

    /// <summary>In a larger manual, the most links that closed groups hold between them.</summary>
    private const int MaxFolded = 60;

    private readonly List<Section> _open = [.. current.SelfAndAbove()];
    private HashSet<Section>? _nearest;

    public Section Root => root;

    /// <summary>A level as it is shown from outside: its start.</summary>
    public static IReadOnlyList<NavEntry> StartOf(Section section) => Cut(section, aroundPage: 0, aroundSubsection: 0);

    /// <summary>How many entries of a section's list its level leaves out.</summary>
    public static int LeftOutOf(Section section) => LeftOutOf(section.Count) + LeftOutOf(section.Subsections.Count);

    /// <summary>True for a group that is unfolded even where the reader is not in it.</summary>
    public static bool StartsOpen(Section section) => section.OwnFlag(FeatureKeys.SidebarOpen.Key) == true;

    public bool IsOpen(Section section) => _open.Contains(section);

    /// <summary>An open level: a section's list, cut to a window around where the reader is.</summary>
    public IReadOnlyList<NavEntry> LevelOf(Section section)
    {
        if (LeftOutOf(section) == 0) return section.Entries;
        var open = _open.Select(section.PositionOf).FirstOrDefault(position => position is not null);
        return Cut(section, aroundPage: (page is null ? null : section.PositionOf(page)) ?? 0, aroundSubsection: open ?? 0);
    }

    public Folding FoldingOf(Section closed) =>
        navigation.FitsWhole(root)
            ? Folding.Everything
            : StartsOpen(closed) || (_nearest ??= NearestGroups()).Contains(closed) ? Folding.FirstLevel : Folding.Nothing;

    private static IReadOnlyList<NavEntry> Cut(Section section, int aroundPage, int aroundSubsection) =>
        LeftOutOf(section) == 0
            ? section.Entries
            : section.Interleave(Around(section.Pages, aroundPage), Around(section.Subsections, aroundSubsection));

    private static int LeftOutOf(int count) => count > MaxUncut ? count - Window : 0;

    private static List<T> Around<T>(IReadOnlyList<T> items, int position)
    {
        if (LeftOutOf(items.Count) == 0) return [.. items];
        var start = Math.Max(0, Math.Min(position - Window / 2, items.Count - Window));
        return [.. Enumerable.Range(start, Window).Select(i => items[i])];
    }

    /// <summary>The closed groups that fit, from the reader's level upwards, and in each level from the open group outwards.</summary>
    private HashSet<Section> NearestGroups()
    {
        var (chosen, room) = (new HashSet<Section>(), MaxFolded);
        foreach (var level in _open.Take(_open.IndexOf(root) + 1))
        {
            var groups = LevelOf(level).Select(entry => entry.Section).OfType<Section>().ToList();
            var open = groups.FindIndex(IsOpen);
            foreach (var group in groups.Where(group => !IsOpen(group)).OrderBy(group => Math.Abs(groups.IndexOf(group) - open)))
            {
                var size = group.Count + group.Subsections.Count - LeftOutOf(group);
                if (size > room) continue;
                room -= size;
                chosen.Add(group);
            }
        }
        return chosen;
    }
}
