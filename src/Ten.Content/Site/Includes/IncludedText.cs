using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;

namespace Ten.Content.Site.Includes;

/// <summary>Markdown from another file, read as part of a page.</summary>
internal sealed record IncludedText(SiteFile File, Body Body, Outline Outline, PlaceFinder PlaceOf)
{
    /// <summary>
    /// A relative link starts from the file that it is written in, if it leads anywhere from there; otherwise from the page.
    /// </summary>
    public static string TargetOf(string typed, SiteFile file, PageEntry page, SiteModel site)
    {
        if (file == page.Document.File || typed is "" or ['/' or '#' or '@' or '?', ..] || Urls.IsExternal(typed)) return typed;

        var folders = site.Table.Sources.Folders;
        var path = Urls.Split(typed).Path;
        var rebased = folders.Locate(SiteFolders.Combine(SitePath.Folder(folders.PathOf(file)), Urls.Decode(path))) switch
        {
            { Area: Area.Content } inside => "@/" + Urls.Encode(inside.Path),
            { Area: Area.Static } inside => "/" + Urls.Encode(inside.Path),
            _ => null,
        };
        return rebased is not null && site.Links.Resolve(rebased, page).Route is not null ? rebased + typed.Substring(path.Length) : typed;
    }
}
