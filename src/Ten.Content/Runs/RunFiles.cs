using Ten.Content.Config;
using Ten.Content.Markdown.Shortcodes;
using Ten.Content.Routing;

namespace Ten.Content.Runs;

/// <summary>The files that run blocks read and write, by their paths from the project.</summary>
internal static class RunFiles
{
    public const string ResultExtension = ".txt";

    public static string Store(SiteFolders folders) => folders.BesideConfig("runs");

    public static string Result(string name, SiteFolders folders) => $"{Store(folders)}/{name}{ResultExtension}";

    /// <summary>A file that <c>site.toml</c> names. Null if it lies outside the site.</summary>
    public static string? BesideConfig(string typed, SiteFolders folders) =>
        Urls.IsExternal(typed) ? null : Inclusion.PathOf("/" + folders.BesideConfig(typed), "", folders);

    /// <summary>The script and the inputs that a fence names. A path is null if it lies outside the site.</summary>
    public static IEnumerable<(string Typed, string? Path)> NamedBy(RunOptions options, PageEntry page, SiteFolders folders) =>
        new[] { options.File }.OfType<string>().Concat(options.Inputs).Select(typed => (typed, Inclusion.PathOf(typed, page.Source, folders)));

    /// <summary>All that the results of some pages depend on.</summary>
    public static IEnumerable<string> InputsOf(IEnumerable<PageEntry> pages, SiteSources sources)
    {
        var config = new RunConfig(sources.Config);
        foreach (var page in pages.Where(page => page.Document.Runs.Count > 0))
        {
            foreach (var options in page.Document.Runs.Select(fence => new RunOptions(fence.Info)))
            {
                foreach (var path in NamedBy(options, page, sources.Folders).Select(file => file.Path).OfType<string>()) yield return path;
                if (config.UsesPostgres(options.Language) && config.Seed is { } seed && BesideConfig(seed.Text, sources.Folders) is { } script) yield return script;
            }
        }
    }
}
