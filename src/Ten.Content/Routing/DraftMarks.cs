using Ten.Content.Documents;
using Ten.Content.Settings;

namespace Ten.Content.Routing;

/// <summary>The ways in which a file says that it is not to be published.</summary>
internal static class DraftMarks
{
    /// <summary>By its front matter, the defaults, or the clock.</summary>
    /// <param name="dayInName">The day that its name gives it.</param>
    public static bool Says(Document document, DateTimeOffset? dayInName, SiteSources sources)
    {
        var config = sources.Config;
        if (document.FrontMatter.Flag("draft") ?? IsByDefault(document.Source, config)) return true;
        if (sources.Now is not { } now || !config.Publishing.Scheduled) return false;

        var fields = new Fields(document, config, isIndex: false);
        return !Schedule.Of(fields, fields.DateOr(dayInName)).Holds(now);
    }

    public static bool IsByDefault(string source, SiteConfig config) => config.Defaults.For(source).Flag("draft") == true;

    /// <summary>Such an index file is hidden, but not the pages beneath it that say <c>draft: false</c>.</summary>
    public static bool IsOnlyByDefault(PageEntry page) => page.Fields.Find("draft") is { IsDefault: true } && page.Fields.Flag("draft") == true;

    /// <summary>True if the file, or a folder that it lies in, starts with an underscore.</summary>
    public static bool IsInName(string path) =>
        HasUnderscore(SitePath.Folder(path)) || (SitePath.Name(path).StartsWith('_') && SitePath.Stem(path) != "_index");

    public static bool IsInDraftsFolder(string path) => $"/{SitePath.Folder(path)}/".IndexOf("/drafts/", OrdinalIgnoreCase) >= 0;

    public static bool IsInMarkedFolder(string path) => HasUnderscore(SitePath.Folder(path)) || IsInDraftsFolder(path);

    private static bool HasUnderscore(string folder) => folder.StartsWith('_') || folder.Contains("/_");
}
