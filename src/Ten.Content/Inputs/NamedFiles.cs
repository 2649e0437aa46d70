using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Site.Includes;

namespace Ten.Content.Inputs;

/// <summary>The files that pages read beyond their own text.</summary>
internal static class NamedFiles
{
    /// <summary>What some pages include or run, by the paths from the project.</summary>
    /// <param name="readFile">With it, the files that included Markdown includes in its turn are found too.</param>
    public static IEnumerable<string> Of(IReadOnlyList<PageEntry> pages, SiteSources sources, Func<string, FileText?>? readFile = null) =>
        pages
        .Where(page => page.Document.Shortcodes.Count > 0)
        .SelectMany(page => IncludedBy(page, sources, readFile))
        .OfType<string>()
        .Concat(RunFiles.InputsOf(pages, sources))
        .Distinct();

    private static IEnumerable<string?> IncludedBy(PageEntry page, SiteSources sources, Func<string, FileText?>? readFile)
    {
        foreach (var call in page.Document.Shortcodes) yield return Inclusion.PathOf(call, page.Document.Location, sources);
        if (readFile is null) yield break;
        foreach (var (_, text) in TextIncluder.ReadAll(new Inclusion(page.Document, sources, readFile)).Texts)
        {
            foreach (var call in text.Outline.Shortcodes) yield return Inclusion.PathOf(call, text.File, sources);
        }
    }
}
