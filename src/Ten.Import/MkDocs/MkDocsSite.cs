namespace Ten.Import.MkDocs;

/// <summary>Reads an MkDocs site, with the plugins of Material for MkDocs and those for redirects and languages.</summary>
internal sealed class MkDocsSite(OldSite site)
{
    private const string Markdown = @"\.(md|markdown|mdown|mkdn|mkd)$";
    private const string TagsMarker = @"^(<!-- material/tags.*-->|\[TAGS\])[ \t]*$";

    private static readonly string[] CodeKeys = ["hooks", "extra_css", "extra_javascript"];
    private static readonly string[] KnownPlugins =
    [
        "search", "redirects", "blog", "tags", "i18n", "meta", "macros", "markdownextradata", "include-markdown", "awesome-pages",
        "awesome-nav", "exclude", "section-index", "minify",
    ];

    private readonly MkDocsSettings _settings = new(site.Source);

    public static Generator Generator { get; } = new("MkDocs", MkDocsSettings.AreIn, site => new MkDocsSite(site).Read());

    private void Read()
    {
        _settings.CarryOver(site);
        var overrides = OldFolder.Combine("", _settings.Theme.Text("custom_dir") ?? "overrides");
        site.NoteThemeFolders(overrides);
        NotePlugins();

        var files = site.Source.Files(_settings.Docs, path => SitePath.Name(path) == "node_modules")
            .Where(path => !_settings.Lists("exclude_docs", path, ".*", "/templates/") && !IsTemplate(path, overrides))
            .Where(path => !(_settings.Plugin("exclude")?.Texts("glob") ?? []).Any(glob => Glob.Matches(glob.Swap(@"\*+", "**"), path)))
            .ToList();
        foreach (var path in files)
        {
            if (path.Matches(Markdown)) ReadPage(path, files);
            else AddFile(path);
        }
        foreach (var blog in _settings.Plugins("blog")) new MkDocsBlog(site, _settings, blog).Add();
        AddUntranslated();
        AddRedirects();
        MkDocsNavigation.Add(site, _settings);
        foreach (var page in site.Pages.Where(page => page.Body.Matches(TagsMarker))) page.Body = page.Body.Swap(TagsMarker, "");
        ThemePages.Replace(site, page => page.Original?.Text.Matches(TagsMarker) == true ? "tags" : null, posts: "/");

        var markup = new MkDocsMarkup(site, _settings);
        site.Convert = markup.Convert;
        site.Headings = Headings();
        site.HeadingReplacesTitle = true;
        site.Links = new LinkRule
        {
            Files = (page, path) =>
                path.StartsWith('/') ? [] : Translations(OldFolder.Combine(SitePath.Folder(page.Source ?? ""), path), page.Language),
            LastResorts = (_, path) => [$"{overrides}/{SitePath.Resolve("", path, stopAtRoot: true)}"],
        };
    }

    private static string[] Translations(string file, string language) =>
        language.Length == 0 ? [file] : [$"{SitePath.WithoutExtension(file)}.{language}{SitePath.Extension(file)}", file];

    // A theme that lies among the pages is copied out with them, but nobody reads it there.
    private bool IsTemplate(string path, string overrides) =>
        _settings.Theme["custom_dir"] is not null
            && $"{_settings.Docs}/{path}".StartsWith(overrides + "/", Ordinal) && path.EndsWith(".html", Ordinal);

    private void NotePlugins()
    {
        var file = site.Source.FirstOf("mkdocs.yml") ?? "mkdocs.yaml";
        var names = _settings.Values.Items("plugins")
            .SelectMany(item => (item as MapValue)?.Entries.Select(entry => entry.Key) ?? [item.AsText() ?? ""]);
        foreach (var name in names.Where(name => !KnownPlugins.Contains(name.Replace("material/", ""))))
            site.NoteOld(Topic.Settings, file, $"The plugin `{name}` is code, and whatever it made is not imported.", name);
        foreach (var key in CodeKeys.Where(key => _settings.Values[key] is not null))
            site.NoteOld(Topic.Settings, file, $"`{key}` is not carried over. Ten links the stylesheets in `templates/assets/`.", key);
    }

    private void AddFile(string path)
    {
        var isDraft = _settings.Lists("draft_docs", path);
        site.Copies.Add(new Copy(SitePath.Join(_settings.Docs, path), "content/" + path, "/" + path) { IsPrivate = isDraft });
    }

    private void ReadPage(string file, List<string> files)
    {
        var (path, language) = WithoutLanguage(SitePath.WithoutExtension(file));
        var (folder, name) = (SitePath.Folder(path), SitePath.Name(path));
        var isShadowed = name == "README" && files.Contains(file.Replace("README.", "index."));
        if (name == "README" && !isShadowed) name = "index";
        var target = SitePath.Join(folder, name + (language.Length == 0 ? "" : "." + language) + ".md");
        if (site.AddPage(SitePath.Join(_settings.Docs, file), target) is not { } page) return;
        if (isShadowed)
        {
            site.SetAside(page, "MkDocs published the index file beside this one instead.");
            return;
        }
        ReadPlainMetadata(page);
        foreach (var above in SitePath.SelfAndAbove(SitePath.Folder(file)).Where(_ => _settings.Plugin("meta") is not null))
        {
            var shared = site.Source.ReadData(SitePath.Join(SitePath.Join(_settings.Docs, above), ".meta.yml")) as MapValue
                ?? MapValue.Empty;
            foreach (var (key, value) in shared.Pairs()) page.Front.Inherit(key, value);
        }
        page.Language = language;
        page.Url = name == "index"
            ? Addresses.Folder(language, folder)
            : Addresses.Join(language, folder, name + (_settings.UsesFolders ? "/" : ".html"));
        page.IsDraft = _settings.Lists("draft_docs", file);
        // The files of a folder are written before its subfolders'.
        page.Rank = file.Count('/');

        var (front, values) = (page.Front, page.Values);
        front.Disable("template", "layout", "path", "permalink", "redirect_to");
        if (values.Texts("hide").Contains("toc")) front.Set("toc", false);
        if (values["search"] is MapValue search) front.Set("search", search.Flag("exclude") != true);
    }

    /// <summary>MkDocs also reads <c>Key: value</c> lines at the top of a page that have no fences.</summary>
    private static void ReadPlainMetadata(Page page)
    {
        if (page.Front.Exists || page.Body.Find(@"\A( {0,3}(?<key>[\w-]+):[ \t]*(?<value>.*)\n)+\n") is not { Success: true } lines) return;
        foreach (var (key, value) in lines.Groups["key"].Captures.Zip(lines.Groups["value"].Captures))
            page.Front.Set(key.Value.ToLowerInvariant(), value.Value.Trim());
        page.Body = page.Body[(lines.Length - 1)..];
    }

    private (string Path, string Language) WithoutLanguage(string path)
    {
        foreach (var code in _settings.Languages.Select(language => language.Text("locale") ?? ""))
        {
            var plain = path.Swap($@"^{Regex.Escape(code)}/|\.{Regex.Escape(code)}$", "");
            if (plain != path) return (plain, code == _settings.DefaultLanguage ? "" : code);
        }
        return (path, "");
    }

    // The plugin publishes a page that has no translation under each language's prefix too.
    private void AddUntranslated()
    {
        if (_settings.Plugin("i18n")?.Flag("fallback_to_default") == false) return;
        var codes = _settings.Languages.Select(language => language.Text("locale") ?? "").Where(code => code != _settings.DefaultLanguage);
        var pages = site.Pages.Where(page => page is { Language: "", IsPublished: true, IsNew: false });
        site.MadeUrls.AddRange(from code in codes from page in pages select new MadeUrl($"/{code}{page.Url}", page.Url ?? "/"));
    }

    private void AddRedirects()
    {
        foreach (var (from, value) in (_settings.Plugin("redirects")?.Map("redirect_maps") ?? MapValue.Empty).Pairs())
        {
            var stem = from.Swap(Markdown, "").Swap("(^|/)README$", "/index");
            var url = Addresses.FolderOrFile(SitePath.Name(stem) == "index" || !_settings.UsesFolders ? stem + ".html" : stem);
            var (path, _, fragment) = Urls.Split(value.AsText() ?? "");
            var page = site.PageAt(OldFolder.Combine(_settings.Docs, path));
            if (page is not null && fragment is null) page.Aliases.Add(url);
            else site.MadeUrls.Add(new MadeUrl(url, page is null ? value.AsText() ?? "/" : $"{page.Url}#{fragment}"));
        }
    }

    private HeadingRule Headings()
    {
        var toc = _settings.Extension("toc") ?? MapValue.Empty;
        var separator = toc.Text("separator") ?? "-";
        var keepsCase = toc["slugify"] is MapValue options && options.Map("kwds").Text("case") is null;
        string Slug(string text)
        {
            if (_settings.Extension("pymdownx.emoji") is not null) text = text.Swap(@"(?<!\w):[a-z][\w+-]*:(?!\w)", "");
            // Any function of the site's choice is taken for one that keeps other scripts' letters, as those of PyMdown do.
            if (toc.Find("slugify") is not null)
                return (keepsCase ? text : text.ToLowerInvariant()).Trim().Swap(@"[^\w -]", "").Replace(" ", separator);
            var ascii = text.Normalize(NormalizationForm.FormKD).Swap(@"[^A-Za-z0-9_ \t-]", "");
            return ascii.Trim().ToLowerInvariant().Swap($@"({Regex.Escape(separator)}|\s)+", separator);
        }
        return new HeadingRule(Slug, Separator: "_") { NumbersEmpty = true };
    }
}
