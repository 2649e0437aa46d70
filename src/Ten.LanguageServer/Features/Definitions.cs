using Ten.Content.Shortcodes;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Routes;
using Ten.Content.Values;

namespace Ten.LanguageServer.Features;

/// <summary>Finds what a link, a shortcode or a template's name stands for. The built-in theme has no files to open.</summary>
internal static class Definitions
{
    public static (SiteFile File, Place Place)? At(Cursor cursor)
    {
        var resolved = cursor.Link is { } use ? cursor.Site.Resolve(use) : default;
        if ((resolved.Route?.Source ?? OfShortcode(cursor) ?? OfTemplateName(cursor)) is not { Area: not Area.Theme } file) return null;
        return (file, resolved is { Anchor.Length: > 0, Route.Page: not null } ? PlaceOf(resolved.Anchor, file, cursor.Site) : Place.Start);
    }

    private static SiteFile? OfShortcode(Cursor cursor)
    {
        if (cursor is not { Shortcode: { } call, Page: { } page } || Shortcode.Find(cursor.Site.Model, call.Name) is not { } shortcode) return null;
        if (!shortcode.IsInclude) return shortcode.Template?.File;
        var path = Inclusion.PathOf(call, page.Document.Location, cursor.Site.Table.Sources);
        return path is not null && File.Exists(cursor.Site.Layout.FullPath(path)) ? new SiteFile(Area.Project, path) : null;
    }

    private static SiteFile? OfTemplateName(Cursor cursor) => new[] { cursor.Page?.TemplateEntry, cursor.Page?.Fields.Find("page_template") }
        .Select(entry => entry is { IsDefault: false, Value: Scalar name } && cursor.IsIn(name.Place) ? cursor.Site.Model.Templates.Layout(name.Text)?.File : null)
        .FirstOrDefault(file => file is not null);

    private static Place PlaceOf(string anchor, SiteFile file, Analysis site)
    {
        var text = site.Layout.Read(site.Layout.Folders.PathOf(file))?.Text ?? "";
        if (ParsedBody.HeadingsIn(text, site).FirstOrDefault(heading => heading.Id == anchor) is { Id: not null } found) return found.Place;
        var id = HtmlScanner.Scan(text).Where(attribute => attribute.Role == HtmlAttributeRole.Id && Names.Nfc(attribute.Value) == anchor).Select(attribute => attribute.TagStart);
        return new LineMap(text).At(id.FirstOrDefault());
    }
}
