using Ten.Import.Scripts;

namespace Ten.Import.Docusaurus;

/// <summary>Reads a Docusaurus site: its docs, blogs, pages and redirects.</summary>
internal static class DocusaurusSite
{
    public static Generator Generator { get; } = new("Docusaurus", DocusaurusSettings.AreIn, Read);

    private static void Read(OldSite site)
    {
        var settings = new DocusaurusSettings(site);
        settings.CarryOver(site);
        foreach (var folder in settings.StaticFolders) site.AddStatic(folder);
        site.NoteThemeFolders("src/theme", "src/components", "src/css", "src/plugins");

        var content = new DocusaurusContent(site, settings);
        foreach (var options in settings.Content("pages")) ReadPages(site, settings, content, options);
        foreach (var options in settings.Content("blog")) new DocusaurusBlog(site, settings, content, options).Read();
        var docs = settings.Content("docs").SelectMany(options => DocusaurusDocs.Read(site, settings, content, options)).ToList();
        site.MadeUrls.AddRange(content.Untranslated);
        AddRedirects(site, settings);
        // Each language's build has the redirects too.
        var aliases = site.Pages.Where(page => page is { Language: "", IsPublished: true })
            .SelectMany(page => page.Aliases.Select(alias => new MadeUrl(alias, page.Url ?? "/"))).ToList();
        foreach (var code in settings.Languages.Skip(1))
            site.MadeUrls.AddRange(aliases.Select(each => each with { Url = $"/{code}{each.Url}" }));
        site.Menus[""] = Menu(site, settings, settings.Theme.Map("navbar").Maps("items"), docs);

        var markup = new MdxMarkup(site, settings);
        site.Convert = markup.Convert;
        site.HeadingReplacesTitle = true;
        site.AfterConverting = markup.Finish;
        site.Links = new LinkRule
        {
            Files = (page, path) => SitePath.Extension(path) is "" or ".html" ? [] : content.FilesFor(page, path),
            // Unless the settings say otherwise, a route has no last slash, and relative links start from its parent.
            Address = page =>
                settings.Values.Flag("trailingSlash") == true || page.IsIndex ? page.Url ?? "/" : page.Url?.TrimEnd('/') ?? "/",
        };
    }

    private static void ReadPages(OldSite site, DocusaurusSettings settings, DocusaurusContent content, MapValue options)
    {
        var (folder, route) = (OldFolder.Combine("", options.Text("path") ?? "src/pages"), (options.Text("routeBasePath") ?? "").Trim('/'));
        foreach (var language in settings.Languages)
        {
            var translated = settings.Translated(language, "pages", options);
            foreach (var (file, page) in content.Read(folder, translated, language, options, file => SitePath.Join(route, file)))
                content.Publish(page, language, route, page.Values.Text("slug") ?? SitePath.WithoutExtension(file).Swap("(^|/)index$", ""));
        }
        foreach (var file in site.Source.Files(folder, path => SitePath.Name(path).StartsWith('_'))
            .Where(file => file.Matches(@"(?<!\.test)\.[jt]sx?$")))
        {
            var url = settings.UrlOf(route, SitePath.WithoutExtension(file).Swap("(^|/)index$", ""));
            site.NoteOld(url == "/" ? Topic.Settings : Topic.Urls, $"{folder}/{file}",
                $"The page `{url}` is React code. Write it anew in Markdown.");
            site.OtherUrls.Add(url);
        }
    }

    private static void AddRedirects(OldSite site, DocusaurusSettings settings)
    {
        string AliasOf(string path) => Addresses.FolderOrFile(Urls.Decode(path));
        foreach (var options in settings.Named("plugins", "client-redirects"))
        {
            foreach (var redirect in options.Maps("redirects"))
            {
                var to = redirect.Text("to") ?? "/";
                var (path, _, fragment) = Urls.Split(to);
                var url = settings.UrlOf(Urls.Decode(path));
                var aliases = redirect.Texts("from").Select(AliasOf);
                if (fragment is null && site.Pages.Find(page => page.Url == url && page.IsPublished) is { } page)
                    page.Aliases.AddRange(aliases);
                else site.MadeUrls.AddRange(aliases.Select(alias => new MadeUrl(alias, Urls.IsWeb(to) ? to : url + to[path.Length..])));
            }
            foreach (var page in site.Pages.Where(page => page is { IsPublished: true, IsNew: false, Url.Length: > 1 }))
            {
                var route = (page.Url ?? "").Swap(@"(/|\.html)$", "");
                page.Aliases.AddRange(options.Texts("fromExtensions").Select(extension => AliasOf($"{route}.{extension}")));
                var made = (options["createRedirects"] as Constants.Function)?.Apply([Data.Text(route)]) ?? Data.Null;
                page.Aliases.AddRange(made.AsList().Select(Data.AsText).OfType<string>().Select(AliasOf));
                if (made.AsList().Contains(Constants.Unknown))
                    site.NoteOld(Topic.Urls, settings.File, "What this gives is not known without running it. Add those URLs as `aliases`.",
                        "createRedirects");
            }
        }
    }

    private static List<NavItem> Menu(
        OldSite site, DocusaurusSettings settings, IEnumerable<MapValue> items, List<DocusaurusDocs> docs) => [.. items.Select(item =>
    {
        var set = docs.Find(each => each.Plugin == (item.Text("docsPluginId") ?? "default"));
        var page = item.Text("docId") is { } id
            ? set?.ById.GetValueOrDefault(id)
            : item.Text("sidebarId") is { } sidebar ? set?.FirstOf(sidebar) : null;
        var url = item.FirstText("to", "href");
        if (url is not null && !Urls.IsExternal(url)) url = url == "#" ? null : settings.UrlOf(Urls.Split(url).Path);
        var title = item.FirstText("label", "aria-label") ?? page?.Title ?? "";
        return new NavItem(title, page, url, Menu(site, settings, item.Maps("items"), docs));
    })];
}
