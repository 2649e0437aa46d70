using Ten.Content.Routing;
using Ten.Content.Site.Lists;

namespace Ten.Content.Site.Menus;

/// <summary>A manual from start to end: each section's own page, and then its list, as the sidebar shows them.</summary>
internal sealed class ReadingOrder
{
    private readonly List<NavEntry> _entries = [];
    private readonly Dictionary<object, int> _positions = [];

    public ReadingOrder(Section root) => Add(new NavEntry(root.Index, root));

    public bool Has(PageEntry? page, Section? section) => PositionOf(page, section) is not null;

    /// <param name="step">-1 for the one before, 1 for the one after.</param>
    public NavEntry? Neighbour(PageEntry? page, Section? section, int step) =>
        PositionOf(page, section) + step is { } at && at >= 0 && at < _entries.Count ? _entries[at] : null;

    private int? PositionOf(PageEntry? page, Section? section) =>
        ((object?)section ?? page) is { } key && _positions.TryGetValue(key, out var position) ? position : null;

    private void Add(NavEntry entry)
    {
        // A page that only sends the reader elsewhere would end the way through the manual.
        var isRead = entry.Page?.Fields.Find("redirect_to") is null;
        if (isRead && ((object?)entry.Section ?? entry.Page) is { } key && _positions.TryAdd(key, _entries.Count)) _entries.Add(entry);
        foreach (var inner in entry.Section?.Entries ?? []) Add(inner);
    }
}
