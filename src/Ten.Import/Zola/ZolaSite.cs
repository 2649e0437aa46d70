namespace Ten.Import.Zola;

/// <summary>Reads a Zola site.</summary>
internal sealed class ZolaSite
{
    private readonly OldSite _site;
    private readonly MapValue _settings;
    private readonly Func<string, string> _slugify;

    private ZolaSite(OldSite site)
    {
        _site = site;
        var root = site.Source.ReadSettings(site.Source.FirstOf("zola.toml") ?? "config.toml");
        _settings = Data.Merge(root, root.Map("languages").Map(root.Text("default_language") ?? "en"));
        _slugify = SlugRule("paths");
    }

    public static Generator Generator { get; } = new("Zola", IsIn, site => new ZolaSite(site).Read());

    private string DefaultLanguage => _settings.Text("default_language") ?? "en";

    private IEnumerable<string> OtherLanguages =>
        _settings.Map("languages").Entries.Select(entry => entry.Key).Where(code => code != DefaultLanguage);

    private static bool IsIn(OldFolder source) =>
        source.Has("zola.toml")
        || (source.Has("config.toml") && source.Read("config.toml").Text.Matches(@"\A(?!\s*\[)((?!\n\s*\[)[\s\S])*?^\s*base_url\s*="));

    private Func<string, string> SlugRule(string what) => ZolaSlugs.ForPaths(_settings.Map("slugify").Text(what));

    private void Read()
    {
        CarryOverSettings();
        var ignoredStatic = _settings.Texts("ignored_static");
        _site.AddStatic("static", path => IsIgnored(ignoredStatic, "static/" + path));
        _site.NoteThemeFolders("templates", "sass", "themes");

        var ignored = _settings.Texts("ignored_content");
        var files = _site.Source.Files("content", path => SitePath.Name(path).StartsWith('.') || IsIgnored(ignored, "content/" + path));
        foreach (var file in files.Where(file => file.EndsWith(".md", Ordinal))) ReadPage(file);
        var indexes = _site.Pages.Where(page => page.IsIndex).OrderBy(page => page.Language).ToLookup(page => page.Folder);
        foreach (var page in _site.Pages)
        {
            var above = SitePath.SelfAndAbove(page.Folder).SelectMany(folder => indexes[folder]);
            page.IsDraft |= above.Any(index =>
                index.Target.Contains("_index.") && index.Language == page.Language && index.Values.Flag("draft") == true);
        }
        foreach (var file in files.Where(file => !file.EndsWith(".md", Ordinal))) AddAsset(file, indexes);
        foreach (var language in OtherLanguages.Prepend("")) AddLists(language);
        var posts = _site.Pages
            .Where(page => page is { IsPublished: true, IsIndex: false, Language: "" } && page.Values["date"] is not null);
        var main = posts.GroupBy(page => page.Folder).MaxBy(folder => folder.Count())?.Key ?? "";
        var list = indexes[main].FirstOrDefault(index => index is { IsPublished: true, Language: "" })?.Url ?? "/";
        ThemePages.Replace(_site, page => SitePath.Stem(page.Values.Text("template") ?? ""), list);
        foreach (var page in _site.Pages.ToList()) ConvertFrontMatter(page);

        var markup = new ZolaMarkup(_site, _settings.Text("theme"));
        _site.Convert = markup.Convert;
        _site.AfterConverting = markup.Finish;
        _site.Headings = new HeadingRule(ZolaSlugs.ForAnchors(_settings.Map("slugify").Text("anchors")));
        _site.Links = new LinkRule
        {
            Files = (_, path) => path.StartsWith("@/", Ordinal) ? ["content" + path[1..]] : [],
            LastResorts = (_, path) => [$"themes/{_settings.Text("theme")}/static/{SitePath.Resolve("", path, stopAtRoot: true)}"],
        };
    }

    // Zola matches these against whole paths, and its * crosses folders.
    private static bool IsIgnored(string[] globs, string path) =>
        globs.Any(glob => Glob.Matches("**/" + glob.Swap(@"\*+", "**").Swap(@"^\*\*/", ""), path));

    private void CarryOverSettings()
    {
        var toml = _site.Settings;
        foreach (var key in new[] { "title", "description", "author" }) toml.Set(key, _settings.Text(key));
        toml.Set("language", DefaultLanguage);
        _site.SetAddress(_settings.Text("base_url"));
        toml.Set("urls", "pretty");
        var taxonomies = OtherLanguages.Prepend("").SelectMany(language => SettingsOf(language).Maps("taxonomies"))
            .Where(each => each.Flag("render") != false).DistinctBy(each => each.Text("name"));
        toml.Set("taxonomies", Data.List(taxonomies.Select(each => Data.Map(
            ("name", each["name"] ?? Data.Null),
            ("paginate", each["paginate_by"] ?? Data.Null),
            ("feeds", each["feed"] ?? Data.Null)))));
        foreach (var name in FeedNames.Where(name => name.EndsWith(".xml", Ordinal)))
            toml["feeds"].Set(name.Contains("rss") ? "rss" : "atom", name);
        toml["feeds"].Set("limit", _settings.Whole("feed_limit") ?? 0);
        toml["search"].TurnOn("enabled", _settings.Flag("build_search_index") == true);
        toml["markdown"].TurnOn("smart_punctuation", _settings.Map("markdown").Flag("smart_punctuation") == true);
        toml["markdown"].TurnOn("definition_lists", _settings.Map("markdown").Flag("definition_list") == true);
        toml["markdown"].TurnOn("math", HasMath(_settings));
        toml["extra"].SetAll(_settings.Map("extra"));
        foreach (var code in OtherLanguages)
        {
            toml["languages"][code].Set("name", code);
            foreach (var key in new[] { "title", "description" }) toml["languages"][code].Set(key, SettingsOf(code).Text(key));
        }

        // Zola has no menus, but most themes read one from [extra].
        var menu = _settings.Map("extra").Entries.FirstOrDefault(entry => entry.Name.Matches("menu|nav") && entry.Value is ListValue);
        _site.Menus[""] = [.. _settings.Map("extra").Maps(menu?.Key ?? "menu").Select(item => new NavItem(
            item.FirstText("name", "title", "text") ?? "", Link: null, MenuUrl(item.FirstText("url", "path", "link")), Children: []))];
    }

    private static string? MenuUrl(string? typed) => typed?.Replace("$BASE_URL", "") switch
    {
        null => null,
        var url when Urls.IsExternal(url) || url.Matches("^@/|#") => url,
        var path => SitePath.Extension(path).Length > 0 ? Addresses.Join(path) : Addresses.Folder(path),
    };

    private static bool HasMath(MapValue values) =>
        values.Map("extra").Entries.Any(entry => entry.Name.Matches("math|katex") && entry.Value.AsText() != "false");

    private string[] FeedNames =>
        _settings.Texts("feed_filenames").Concat(_settings.Texts("feed_filename")).DefaultIfEmpty("atom.xml").ToArray();

    private MapValue SettingsOf(string language) => language.Length == 0 ? _settings : _settings.Map("languages").Map(language);

    private void ReadPage(string file)
    {
        if (_site.AddPage("content/" + file, file) is not { } page) return;
        var stem = SitePath.Stem(file);
        page.Language = OtherLanguages.FirstOrDefault(code => stem.EndsWith("." + code, Ordinal)) ?? "";
        if (page.Language.Length > 0 || stem.EndsWith("." + DefaultLanguage, Ordinal)) stem = SitePath.WithoutExtension(stem);
        var values = page.Values;
        page.IsDraft = values.Flag("draft") == true || (stem != "_index" && values.Flag("render") == false);
        page.Aliases.AddRange(values.Texts("aliases").Select(alias => Addresses.FolderOrFile(Urls.Decode(alias))));
        if (stem == "_index")
        {
            page.Url = Addresses.Folder(page.Language, page.Folder);
            return;
        }
        var isBundle = stem == "index" && page.Folder.Length > 0;
        var (folder, name) = isBundle ? (SitePath.Folder(page.Folder), SitePath.Name(page.Folder)) : (page.Folder, stem);
        var dated = name.Find(@"^(?<date>\d{4}-\d\d-\d\d(T\d\d:\d\d:\d\d(\.\d+)?(Z|[+-]\d\d:\d\d))?)\s?[_-]\s?(?<rest>.+)$");
        if (dated.Success && _settings.Map("slugify").Flag("paths_keep_dates") != true) name = dated.Part("rest");
        if (dated.Part("date").Length > "2024-03-01".Length) page.Front.SetIfMissing("date", Data.Text(dated.Part("date")));
        var slug = stem == "index" && !isBundle && values["slug"] is null ? "" : _slugify(values.Text("slug") ?? name);
        page.Url = values.Text("path") is { } path ? Addresses.Folder(path.Trim()) : Addresses.Folder(page.Language, folder, slug);
    }

    /// <summary>Zola publishes the files beside a section's index, and all files beneath a page's.</summary>
    private void AddAsset(string file, ILookup<string, Page> indexes)
    {
        var folder = SitePath.SelfAndAbove(SitePath.Folder(file)).FirstOrDefault(indexes.Contains);
        var owner = folder is null ? null : indexes[folder].FirstOrDefault(page => !page.IsDraft) ?? indexes[folder].First();
        if (owner is null || (owner.Target.Contains("_index.") && folder != SitePath.Folder(file)))
        {
            _site.NoteOld(Topic.Dropped, "content/" + file, "Zola did not publish this file, since it lies beside no index file.");
            return;
        }
        var url = Addresses.Join(owner.Url ?? "/", SitePath.Relative(owner.Folder, file));
        _site.Copies.Add(new Copy("content/" + file, "content/" + file, url) { IsPrivate = owner.IsDraft });
    }

    private void AddLists(string language)
    {
        var (settings, home) = (SettingsOf(language), Addresses.Folder(language));
        var pages = _site.Pages.FindAll(page => page.Language == language && page.IsPublished);
        _site.MadeUrls.Add(new MadeUrl(home, "/"));
        var withFeeds = pages.Where(page => HasFeeds(page.Values))
            .Select(page => page.Url).Concat(HasFeeds(settings) ? [home] : []).ToList();
        foreach (var section in pages.Where(page => page.Values.Whole("paginate_by") > 0 && page.Values.Flag("render") != false))
        {
            var firstPager = Addresses.Folder(section.Url ?? "", section.Values.Text("paginate_path") ?? "page", "1");
            _site.MadeUrls.Add(new MadeUrl(firstPager, section.Url ?? home));
        }

        var slugify = SlugRule("taxonomies");
        foreach (var taxonomy in settings.Maps("taxonomies").Where(each => each.Flag("render") != false))
        {
            var name = taxonomy.Text("name") ?? "";
            var list = Addresses.Folder(language, _settings.Text("taxonomy_root") ?? "", slugify(name));
            foreach (var term in pages.SelectMany(page => page.Values.Map("taxonomies").Texts(name)).Distinct())
            {
                var url = Addresses.Folder(list, slugify(term));
                _site.MadeUrls.AddRange(new MadeUrl(list, home, name, Language: language), new MadeUrl(url, home, name, term, language));
                var count = pages.Count(page => page.Values.Map("taxonomies").Texts(name).Contains(term));
                _site.AddPagers(new MadeUrl(url, home, name, term, language), count, taxonomy.Whole("paginate_by") ?? 0, number =>
                    Addresses.Folder(url, taxonomy.Text("paginate_path") ?? "page", $"{number}"));
                if (taxonomy.Flag("feed") == true) withFeeds.Add(url);
            }
        }
        _site.OtherUrls.AddRange(withFeeds.SelectMany(url => FeedNames.Select(name => url + name)));
    }

    private static bool HasFeeds(MapValue values) => (values.Flag("generate_feeds") ?? values.Flag("generate_feed")) == true;

    private void ConvertFrontMatter(Page page)
    {
        var (front, values) = (page.Front, page.Values);
        front.Disable("template", "page_template", "render");
        front.Rename("generate_feed", "generate_feeds");
        if (values.Text("sort_by") is "update_date" or "title_bytes")
            front.Set("sort_by", values.Text("sort_by") == "update_date" ? "updated" : "title");
        if (values.Flag("in_search_index") == false) front.Replace("in_search_index", "search", Data.Flag(false));
        if (values.Text("redirect_to") is { } target && !Urls.IsExternal(target) && !target.Matches("^[/@]"))
            front.Set("redirect_to", "/" + target);
        _site.Settings["markdown"].TurnOn("math", HasMath(values));
        if (values.Flag("render") != false || page.IsDraft) return;

        // Ten lists every section, but the text of this one was never shown.
        page.Url = null;
        if (string.IsNullOrWhiteSpace(page.Body)) return;
        _site.Note(Topic.Hidden, page, page.Body,
            "This section had `render = false`. It now has a list page, from which this text was left out.");
        page.Body = "";
    }
}
