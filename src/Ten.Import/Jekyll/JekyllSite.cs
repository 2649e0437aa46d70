using System.Net;
using Ten.Content.Routing;

namespace Ten.Import.Jekyll;

/// <summary>Reads a Jekyll site, with the plugins that most sites use.</summary>
internal static class JekyllSite
{
    private static readonly string[] ThemeFolders = ["_layouts", "_includes", "_sass", "_plugins"];
    private static readonly string[] MathKeys = ["math", "mathjax", "use_math", "katex"];

    public static Generator Generator { get; } = new("Jekyll", JekyllSettings.AreIn, Read);

    private static void Read(OldSite site)
    {
        var settings = new JekyllSettings(site.Source);
        settings.CarryOver(site);
        site.AddData(settings.PathOf(settings.Values.Text("data_dir") ?? "_data"));
        site.NoteThemeFolders(ThemeFolders.Select(settings.PathOf));

        var content = new JekyllContent(site, settings);
        var markup = new JekyllMarkup(site, settings, content);
        var layouts = site.Pages.ToDictionary(page => page, page => page.Values.Text("layout"));
        var authors = site.Source.ReadData(settings.PathOf("_data/authors.yml")) as MapValue ?? MapValue.Empty;
        foreach (var page in content.Pages) ConvertFrontMatter(page, site, authors);
        ThemePages.Replace(site, layouts.GetValueOrDefault, Addresses.Folder(content.PostsFolder));
        JekyllLists.Add(site, settings, content);
        JekyllMenus.Add(site, settings, content);
        foreach (var (source, url) in content.Templated) markup.AddTemplated(source, url);

        var addresses = content.Pages.ToDictionary(page => page.Page, page => page.Address);
        site.Convert = markup.Convert;
        site.AfterConverting = markup.Finish;
        site.Headings = new HeadingRule(settings.Values.Map("kramdown").Text("input") == "kramdown" ? KramdownSlug : GfmSlug);
        site.Links = new LinkRule
        {
            Files = (page, path) =>
                settings.IsMarkdown(path)
                    ? [OldFolder.Combine(path.StartsWith('/') ? settings.Root : SitePath.Folder(page.Source ?? ""), path)]
                    : [],
            // Chirpy puts this folder before the paths of a page's pictures.
            LastResorts = (page, path) => page.Values.FirstText("media_subpath", "img_path") is { } folder
                ? [OldFolder.Combine(settings.Root, $"{folder}/{path}")]
                : [],
            Address = page => addresses.GetValueOrDefault(page) ?? "/",
        };
    }

    // Dashes and ellipses are typeset before the id is made, and then dropped from it.
    private static string GfmSlug(string text) => Names.Anchor(text.Swap("---?", "–")) is { Length: > 0 } id ? id : "section";

    private static string KramdownSlug(string text) =>
        text.Swap("^[^a-zA-Z]+|[^a-zA-Z0-9 -]", "").Replace(' ', '-').ToLowerInvariant() is { Length: > 0 } id ? id : "section";

    private static void ConvertFrontMatter(JekyllPage item, OldSite site, MapValue authors)
    {
        var (page, front, values) = (item.Page, item.Page.Front, item.Values);
        page.Aliases.AddRange(values.Texts("redirect_from").Select(Urls.Decode).Where(alias => !Urls.IsExternal(alias))
            .Select(alias => JekyllUrls.FileUrl(Addresses.Join(alias), SitePath.Extension(alias).Length > 0 ? "" : ".html")));
        front.Remove("aliases");
        front.Rename("redirect_from", "aliases");
        if (values.Texts("redirect_to") is [var target, ..] && values["redirect_to"] is ListValue) front.Set("redirect_to", target);

        // These mean something else to Ten.
        front.Disable("path", "template", "unlisted");
        if (values.Text("layout") is not ("post" or "page") || page.IsIndex) front.Disable("layout");
        if (values.Text("permalink") is { } permalink && (permalink.Contains(':') || !permalink.Matches(@"(/|\.html)$")))
            front.Disable("permalink");
        if (values["redirect_to"] is not null) front.Set("unlisted", true);
        if (item.Collection is null && page.IsDraft && front.Inherited.Any(pair => pair.Key == "published"))
            site.Note(Topic.Hidden, page, null,
                "Jekyll published this page in spite of the default `published: false`. It is a draft now.");
        if (values.Flag("published") == false) front.Replace("published", "draft", Data.Flag(page.IsDraft));
        var known = values["date"] is null ? SourceTree.SplitDate(SitePath.Stem(page.Target)).Day : values.Date("date");
        if (known is null && item.Date is { } date) front.Set("date", Dates.Format(date));

        SetTerms(front, "category", "categories", item.Categories);
        SetTerms(front, "tag", "tags", item.Tags);
        front.Rename("last_modified_at", "updated");
        front.Rename("nav_order", "weight");
        front.Rename("pin", "pinned");
        if (values.Text("author") is { } key && authors.Map(key).Text("name") is { } name) front.Set("author", name);
        site.Settings["markdown"].TurnOn("math", MathKeys.Any(flag => values.Flag(flag) == true));
        if (values.Text("excerpt") is { } excerpt) front.SetIfMissing("description", Data.Text(excerpt));
        // Liquid does not escape what it prints, so readers saw an entity as its character.
        foreach (var text in new[] { "title", "description" })
        {
            if (front.Values.Text(text) is { } typed && WebUtility.HtmlDecode(typed) != typed)
                front.Set(text, WebUtility.HtmlDecode(typed));
        }
        SetCover(front);
        if (values.Flag("search_exclude") == true) front.Replace("search_exclude", "search", Data.Flag(false));
        if (item.Title is { } title && !page.IsIndex && !page.Body.Matches(@"\A\s*# ")) front.SetIfMissing("title", Data.Text(title));
    }

    // A default picture is the site's logo for link previews, and no page's cover.
    private static void SetCover(FrontMatter front)
    {
        var own = front.Values.Without([.. front.Inherited.Select(pair => pair.Key)]);
        var cover = own.Map("image").FirstText("path") ?? own.FirstText("image", "cover-img")
            ?? own.Map("header").FirstText("image", "overlay_image", "teaser");
        if (cover is null || cover.Contains('{') || !(Urls.IsWeb(cover) || cover.Matches(@"\.\w+$"))) return;
        var folder = front.Values.FirstText("media_subpath", "img_path") ?? "";
        var path = Urls.IsWeb(folder) ? $"{folder.TrimEnd('/')}/{cover.TrimStart('/')}" : Addresses.Join(folder, cover);
        front.SetIfMissing("thumbnail_url", Data.Text(Urls.IsExternal(cover) ? cover : path));
    }

    private static void SetTerms(FrontMatter front, string singular, string plural, List<string> terms)
    {
        if (front.Values[plural] is null) front.Rename(singular, plural);
        front.Remove(singular);
        if (!front.Values.Texts(plural).SequenceEqual(terms)) front.Set(plural, Data.Texts(terms));
    }
}
