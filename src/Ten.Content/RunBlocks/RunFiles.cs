using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;

namespace Ten.Content.RunBlocks;

/// <summary>The files that run blocks read and write, by their paths from the project.</summary>
internal static class RunFiles
{
    public const string ResultExtension = ".txt";

    public static string Store(SiteFolders folders) => folders.BesideConfig("runs");

    public static string Result(string name, SiteFolders folders) => $"{Store(folders)}/{name}{ResultExtension}";

    /// <summary>A file that <c>site.toml</c> names. Null if it lies outside the site.</summary>
    public static string? BesideConfig(string typed, SiteFolders folders) =>
        Urls.IsExternal(typed) ? null : folders.PathFromPage("/" + folders.BesideConfig(typed), "");

    /// <summary>The script and the inputs that a fence names. A path is null if it lies outside the site.</summary>
    public static IEnumerable<(string Typed, string? Path)> NamedBy(RunOptions options, PageEntry page, SiteFolders folders) =>
        new[] { options.File }.OfType<string>().Concat(options.Inputs).Select(typed => (typed, folders.PathFromPage(typed, page.Source)));

    /// <summary>All that the results of some pages depend on.</summary>
    public static IEnumerable<string> InputsOf(IEnumerable<PageEntry> pages, SiteSources sources)
    {
        var config = sources.Config;
        foreach (var page in pages.Where(page => page.Document.Runs.Count > 0))
        {
            foreach (var options in page.Document.Runs.Select(fence => new RunOptions(fence.Info)))
            {
                foreach (var path in NamedBy(options, page, sources.Folders).Select(file => file.Path).OfType<string>()) yield return path;
                if (!config.Run.UsesPostgres(options.Language) || config.Postgres.Seed is not { } seed) continue;
                if (BesideConfig(seed.Text, sources.Folders) is { } script) yield return script;
            }
        }
    }
}
