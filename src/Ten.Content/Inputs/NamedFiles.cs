using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Shortcodes;

namespace Ten.Content.Inputs;

/// <summary>The files that pages read beyond their own text.</summary>
internal static class NamedFiles
{
    /// <summary>What some pages include or run, by the paths from the project.</summary>
    public static IEnumerable<string> Of(IReadOnlyList<PageEntry> pages, SiteSources sources) => pages
        .Where(page => page.Document.Shortcodes.Count > 0)
        .SelectMany(page => Inclusion.FilesOf(page, sources.Folders))
        .Concat(RunFiles.InputsOf(pages, sources))
        .Distinct();

    public static IEnumerable<string> Of(RouteTable table) => Of(table.Pages, table.Sources);
}
