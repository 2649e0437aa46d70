using Ten.Content.Data;
using Ten.Content.Files;
using Ten.Content.Site;
using Ten.Content.Sources;

namespace Ten.Content.Inputs;

/// <summary>What a published app carries of its site: nothing of a draft, and no data that nothing names.</summary>
internal static class PublishedFiles
{
    /// <param name="readFile">It reads nothing outside the site.</param>
    public static List<PublishedFile> Of(SiteModel site, Func<string, FileText?> readFile)
    {
        var (table, sources, folders) = (site.Table, site.Table.Sources, site.Table.Sources.Folders);
        var ofPages = PageSources.All.SelectMany(source => source.ToPublish(table, readFile));

        bool IsHidden(string path) => folders.Locate(path) is { } file && site.Visibility.Hides(file);
        var named = NamedFiles.Of([.. table.Pages.Where(page => !page.IsDraft)], sources, readFile);
        var others = table.Assets.Where(asset => !asset.IsDraft).Select(asset => SiteFile.Content(asset.Source))
            .Concat(sources.StaticFiles)
            .Concat(sources.Templates.Select(template => template.File))
            .Concat(DataNames.In(table, withDrafts: false).Select(path => new SiteFile(Area.Data, path)))
            .Append(SiteFile.Config)
            .Select(folders.PathOf)
            .Concat(named.Where(path => readFile(path) is not null && !IsHidden(path)));

        // A source goes first, since it may leave something out of a file that is also named elsewhere.
        return [.. ofPages.Concat(others.Select(path => new PublishedFile(path))).GroupBy(file => file.Path).Select(same => same.First())];
    }
}
