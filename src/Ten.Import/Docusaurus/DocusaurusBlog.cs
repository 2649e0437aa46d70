namespace Ten.Import.Docusaurus;

/// <summary>One instance of the blog plugin.</summary>
internal sealed class DocusaurusBlog(OldSite site, DocusaurusSettings settings, DocusaurusContent content, MapValue options)
{
    private const int PostsPerPage = 10;

    private readonly string _folder = OldFolder.Combine("", options.Text("path") ?? "blog");
    private readonly string _route = (options.Text("routeBasePath") ?? "blog").Trim('/');
    private MapValue _authors = MapValue.Empty;

    private string Target => _route.Length == 0 ? "blog" : _route;

    private long PageSize => options.Text("postsPerPage") == "ALL" ? 0 : options.Whole("postsPerPage") ?? PostsPerPage;

    public void Read()
    {
        _authors = site.Source.ReadData($"{_folder}/{options.Text("authorsMapPath") ?? "authors.yml"}") as MapValue ?? MapValue.Empty;
        var listed = 0;
        List<Page> originals = [];
        foreach (var language in settings.Languages)
        {
            var posts =
                content.Read(_folder, settings.Translated(language, "blog", options), language, options, file => $"{Target}/{file}");
            if (language.Length == 0) originals = posts.ConvertAll(post => post.Page);
            content.AddTags(originals, _folder, language, _route, options, PageSize);
            content.AddTags(posts.Select(post => post.Page), _folder, language, _route, options);
            foreach (var (file, page) in posts) Publish(page, file, language);
            // Every language lists all posts, translated or not.
            if (language.Length == 0) listed = posts.Count(post => post.Page.IsPublished && post.Page.Values.Flag("unlisted") != true);
            if (listed > 0) AddLists(language, listed, hasPosts: posts.Count > 0);
        }
    }

    private void Publish(Page page, string file, string language)
    {
        var dated = file.Find(@"^(?<folder>.*)(?<date>\d{4}[-/]\d{1,2}[-/]\d{1,2})[-/]?(?<name>.*?)(/index)?\.mdx?$");
        var slug = dated.Success
            ? $"{dated.Part("date").Replace('-', '/')}/{dated.Part("folder")}{dated.Part("name")}"
            : file.Swap(@"(/index)?\.mdx?$", "");
        content.Publish(page, language, _route, page.Values.Text("slug") ?? slug);

        var tenReadsDate = file.Matches(@"(^|/)\d{4}-\d\d-\d\d-[^/]+(/index\.mdx?)?$");
        if (dated.Success && !tenReadsDate) page.Front.SetIfMissing("date", Data.Text(dated.Part("date")));
        var authors = page.Values.Items("authors");
        if (authors.Any(author => _authors[KeyOf(author)] is not null)) page.Front.Set("authors", Data.Texts(authors.Select(NameOf)));
    }

    private void AddLists(string language, int listed, bool hasPosts)
    {
        var home = settings.UrlOf(language, _route);
        if (hasPosts)
        {
            var section = site.AddSection(Target, options.Text("blogTitle") ?? "Blog", home, language);
            section.Front.Set("section_type", "blog");
            section.Front.Set("paginate", Data.Number(PageSize));
            section.Front.Set("generate_feeds", true);
        }
        var hasFeeds = options.Map("feedOptions").Find("type")?.Value.IsNull != true;
        if (hasFeeds) site.OtherUrls.AddRange(Addresses.Join(language, _route, "rss.xml"), Addresses.Join(language, _route, "atom.xml"));

        List<string> paths = ["", options.Text("archiveBasePath") ?? "archive"];
        for (var number = 2; PageSize > 0 && (number - 1) * PageSize < listed; number++)
            paths.Add($"{options.Text("pageBasePath") ?? "page"}/{number}");
        if (_authors.Entries.Count > 0) paths.Add("authors");
        foreach (var key in _authors.Entries.Select(author => author.Key))
        {
            if (_authors.Map(key)["page"] is MapValue or Scalar { Text: "true" })
                paths.Add("authors/" + (_authors.Map(key).Map("page").Text("permalink") ?? DocusaurusContent.Kebab(key)));
        }
        var fallback = hasPosts ? home : settings.UrlOf(_route);
        site.MadeUrls.AddRange(paths.Select(path => new MadeUrl(settings.UrlOf(language, _route, path), fallback)));
    }

    private static string KeyOf(Value author) => author.AsText() ?? (author as MapValue)?.Text("key") ?? "";

    private string NameOf(Value author) => (author as MapValue)?.Text("name") ?? _authors.Map(KeyOf(author)).Text("name") ?? KeyOf(author);
}
