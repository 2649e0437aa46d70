using Ten.Content.Data;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Site.Links;
using Ten.Content.Sources;

namespace Ten.Content.Inputs;

/// <summary>The files that the checks read but the table does not hold. A change to one calls for a new check.</summary>
internal static class WatchedFiles
{
    /// <summary>By their paths from the project. Some may not exist.</summary>
    /// <param name="readFile">With it, the files that included Markdown includes in its turn are found too.</param>
    public static IEnumerable<string> Of(RouteTable table, Func<string, FileText?>? readFile = null)
    {
        var folders = table.Sources.Folders;
        return NamedFiles.Of(table.Pages, table.Sources, readFile)
            .Concat(DataNames.In(table).Select(path => folders.PathOf(new SiteFile(Area.Data, path))))
            .Concat(PageSources.All.SelectMany(source => source.Inputs(table.Sources)))
            .Concat([UrlLock.FileIn(folders).Path, HostRedirects.PathIn(folders)]);
    }

    /// <summary>The hash of what the checks would find in them.</summary>
    public static ulong HashOf(RouteTable table, Func<string, FileText?> readFile) =>
        Of(table, readFile).Aggregate(0UL, (hash, path) => TextHash.Mix(TextHash.Mix(hash, TextHash.Of(path)), readFile(path)?.Hash ?? 0));
}
