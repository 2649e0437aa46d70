namespace Ten.Import.Jekyll;

/// <summary>Jekyll's pages, posts, drafts, collections and static files.</summary>
internal sealed class JekyllContent
{
    private readonly OldSite _site;
    private readonly JekyllSettings _settings;

    public JekyllContent(OldSite site, JekyllSettings settings)
    {
        (_site, _settings) = (site, settings);
        var shelf = OldFolder.Combine("", settings.Values.Text("collections_dir") ?? "");
        var collections = settings.Collections.Entries.Where(entry => entry.Key is not ("posts" or "data"))
            .ToDictionary(entry => SitePath.Join(shelf, "_" + entry.Key), entry => entry.Key);
        PostsFolder = JekyllUrls.Usual(settings, "posts").Find(@"^/?(?<name>[\w-]+)/") is { Success: true } top
            ? top.Part("name")
            : "blog";

        var files = site.Source.Files(settings.Root, path =>
            SitePath.Name(path) is not ("_posts" or "_drafts") && !collections.ContainsKey(path) && settings.IsLeftOut(path));
        foreach (var path in files)
        {
            var post = path.Find(@"^(?<above>(.*/)?)_(?<kind>posts|drafts)/(?<inner>.*)$");
            var folder = collections.Keys.FirstOrDefault(folder => path.StartsWith(folder + "/", Ordinal));
            if (folder is not null) ReadDocument(path, path[(folder.Length + 1)..], collections[folder]);
            else if (post.Success)
                ReadPost(path, post.Part("inner"), SitePath.Relative(shelf, post.Part("above")), post.Part("kind") == "drafts");
            else ReadPage(path, files);
        }
    }

    public List<JekyllPage> Pages { get; } = [];

    /// <summary>Files with front matter that are no web pages, such as feeds and stylesheets.</summary>
    public List<(string Source, string Url)> Templated { get; } = [];

    /// <summary>Where the posts go under <c>content/</c>.</summary>
    public string PostsFolder { get; }

    private bool IsPage(string path) => _settings.IsMarkdown(path) || SitePath.Extension(path) is ".html" or ".htm";

    private bool HasFrontMatter(string path)
    {
        using var file = File.OpenRead(_site.Source.FullPath(_settings.PathOf(path)));
        var start = new byte[16];
        return Encoding.UTF8.GetString(start, 0, file.Read(start)).Matches(@"\A\uFEFF?---[ \t]*\r?\n");
    }

    private void ReadPost(string path, string inner, string above, bool isDraft)
    {
        if (!IsPage(path))
        {
            _site.NoteOld(Topic.Dropped, _settings.PathOf(path), "Jekyll did not publish this file, which lies among the posts.");
            return;
        }
        if (Add(path, inner, "posts", $"{PostsFolder}/{SitePath.Name(inner)}", above.Split('/')) is not { } post) return;
        post.Page.IsDraft |= isDraft || !post.Dated.Success;
        if (post.Date is null) post.Page.Url = Addresses.Folder(PostsFolder, JekyllUrls.Slugify(post.Slug));
        if (!isDraft && !post.Dated.Success)
            _site.Note(Topic.Hidden, post.Page, null, "Jekyll skipped this post for want of a date in its name. It is a draft.");
    }

    private void ReadDocument(string path, string inner, string collection)
    {
        var isOutput = _settings.Collections.Map(collection).Flag("output") == true;
        if (IsPage(path) && HasFrontMatter(path))
        {
            if (Add(path, inner, collection, $"{collection}/{inner}", []) is not { } document || isOutput) return;
            document.Page.IsDraft = true;
            _site.Note(Topic.Hidden, document.Page, null, "Its collection had no `output: true`, so this is a draft.");
        }
        else if (isOutput)
        {
            var file = new JekyllPage(new Page { Target = "" }, inner, collection);
            var url = JekyllUrls.Address(file, _settings, extension: "").TrimEnd('/') + SitePath.Extension(inner);
            _site.Copies.Add(new Copy(_settings.PathOf(path), "static" + url, url));
        }
    }

    private void ReadPage(string path, List<string> files)
    {
        var hasFrontMatter = HasFrontMatter(path);
        if (hasFrontMatter && IsPage(path))
        {
            Add(path, path, collection: null, path, []);
        }
        else if (hasFrontMatter)
        {
            var page = new Page { Target = "", Front = FrontMatter.Split(_site.Source.Read(_settings.PathOf(path)).Text).Front };
            var extension = SitePath.Extension(path) switch { ".scss" or ".sass" => ".css", ".coffee" => ".js", var same => same };
            var url = JekyllUrls.Address(new JekyllPage(page, path, Collection: null), _settings, extension);
            if (page.Values.Flag("published") != false) Templated.Add((_settings.PathOf(path), url));
        }
        else
        {
            _site.Copies.Add(new Copy(_settings.PathOf(path), "static/" + path, "/" + path));
            if (_settings.IsMarkdown(path)) ReadPlainMarkdown(path, files);
        }
    }

    private void ReadPlainMarkdown(string path, List<string> files)
    {
        var index = SitePath.Join(SitePath.Folder(path), "index");
        var isReadme = SitePath.Stem(path).Equals("readme", OrdinalIgnoreCase)
            && !files.Exists(file => SitePath.WithoutExtension(file) == index);
        var isProjectFile = SitePath.WithoutExtension(path)
            .Matches("(?i)^(readme|licen[sc]e|copying|code_of_conduct|contributing|(issue|pull_request)_template)$");
        if (isReadme && (_settings.IsGitHubPages || _settings.Uses("jekyll-readme-index")))
            Add(path, index + ".md", collection: null, index + ".md", []);
        else if (!isProjectFile && (_settings.IsGitHubPages || _settings.Uses("jekyll-optional-front-matter")))
            Add(path, path, collection: null, path, []);
    }

    private JekyllPage? Add(string path, string inner, string? collection, string target, string[] folders)
    {
        var extension = SitePath.Extension(target) switch { ".html" or ".htm" => ".html", ".markdown" => ".markdown", _ => ".md" };
        if (_site.AddPage(_settings.PathOf(path), SitePath.WithoutExtension(target) + extension) is not { } page) return null;
        var scoped =
            SitePath.Relative(OldFolder.Combine("", collection is null ? "" : _settings.Values.Text("collections_dir") ?? ""), path);
        foreach (var (key, value) in _settings.DefaultsFor(scoped, collection ?? "pages").Pairs()) page.Front.Inherit(key, value);

        var added = new JekyllPage(page, inner, collection);
        added.Categories.AddRange(folders.Where(name => name.Length > 0).Concat(Terms(page, "category", "categories")).Distinct());
        added.Tags.AddRange(Terms(page, "tag", "tags").Distinct());
        added.Date = _settings.LocalDate(page.Values.Text("date")) ?? (collection is null ? null : added.DayInName);
        added.Address = JekyllUrls.Address(added, _settings);
        page.Url = JekyllUrls.FileUrl(added.Address);
        page.IsDraft = page.Values.Flag("published") == false && _settings.Values.Flag("unpublished") != true;
        page.IsOutOfTime = collection is not null && added.Date > _site.Now && _settings.Values.Flag("future") != true;
        // Jekyll writes its pages first, so a document overwrites one.
        page.Rank = collection is not null ? 1 : page.Front.Exists ? 0 : -1;
        Pages.Add(added);
        return added;
    }

    // In the plural, text is a list of words.
    private static IEnumerable<string> Terms(Page page, string singular, string plural) =>
        page.Values.Texts(singular)
            .Concat(page.Values.Text(plural)?.Split(' ', StringSplitOptions.RemoveEmptyEntries) ?? page.Values.Texts(plural));
}
