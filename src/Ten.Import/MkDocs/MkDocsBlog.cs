namespace Ten.Import.MkDocs;

/// <summary>The blog plugin of Material for MkDocs.</summary>
internal sealed class MkDocsBlog(OldSite site, MkDocsSettings settings, MapValue options)
{
    private const int PostsPerPage = 10;

    private readonly string _folder = OldFolder.Combine("", options.Text("blog_dir") ?? "blog");

    /// <summary>A list stands here once for each post in it.</summary>
    private readonly List<MadeUrl> _lists = [];
    private MapValue _authors = MapValue.Empty;

    private string Ending => settings.UsesFolders ? "/" : ".html";

    public void Add()
    {
        var index = site.SectionAt(_folder, "Blog");
        index.IsNew = false;
        index.Front.Set("section_type", "blog");
        if (options.Flag("pagination") != false)
            index.Front.Set("paginate", Data.Number(options.Whole("pagination_per_page") ?? PostsPerPage));

        var postsFolder = OldFolder.Combine("", (options.Text("post_dir") ?? "{blog}/posts").Replace("{blog}", _folder));
        var posts = site.Pages.FindAll(page => page != index && page.Target.StartsWith(postsFolder + "/", Ordinal));
        if (postsFolder != _folder && posts.Count > 0) site.AddSection(postsFolder, "Posts", url: null).Front.Set("transparent", true);
        _authors = (site.Source.ReadData($"{settings.Docs}/{_folder}/.authors.yml") as MapValue ?? MapValue.Empty).Map("authors");
        posts.ForEach(AddPost);
        var pageSize = options.Flag("pagination") == false ? 0 : options.Whole("pagination_per_page") ?? PostsPerPage;
        foreach (var (list, count) in _lists.CountBy(list => list))
        {
            site.MadeUrls.Add(list);
            site.AddPagers(list, count, pageSize, number => $"{Urls.Beneath(list.Url)}page/{number}{Ending}");
        }

        // The files among the posts are published in the blog's folder.
        foreach (var copy in site.Copies)
            if (copy.Url?.StartsWith($"/{postsFolder}/", Ordinal) == true)
                copy.Url = Addresses.Join(_folder, copy.Url[(postsFolder.Length + 1)..]);
    }

    private void AddPost(Page post)
    {
        if (post.Values["date"] is MapValue dates)
        {
            post.Front.Set("date", dates["created"] ?? Data.Null);
            if (dates["updated"] is { } updated) post.Front.Set("updated", updated);
        }
        post.Front.Rename("pin", "pinned");
        var date = post.Values.Date("date") ?? DateTimeOffset.UnixEpoch;
        var categories = post.Values.Texts("categories");
        var inUrl = categories.Take((int)(options.Whole("post_url_max_categories") ?? 1));
        post.Url = UrlOf((options.Text("post_url_format") ?? "{date}/{slug}")
            .Replace("{date}", Format(date, options.Text("post_url_date_format") ?? "yyyy/MM/dd"))
            .Replace("{slug}", post.Values.Text("slug") ?? Slug(post.Title))
            .Replace("{file}", SitePath.Stem(post.Target))
            .Replace("{categories}", string.Join('/', inUrl.Select(Slug))));

        var isFuture = options.Flag("draft_if_future_date") == true && date > site.Now;
        post.IsDraft |= options.Flag("draft") != true && (post.Values.Flag("draft") ?? isFuture);
        var authors = post.Values.Texts("authors");
        if (!post.IsDraft) AddLists(date, categories, authors);
        if (authors.Any(key => _authors[key] is not null))
            post.Front.Set("authors", Data.Texts(authors.Select(key => _authors.Map(key).Text("name") ?? key)));
    }

    private void AddLists(DateTimeOffset date, string[] categories, string[] authors)
    {
        var blog = Addresses.Folder(_folder);
        var period = Format(date, options.Text("archive_url_date_format") ?? "yyyy");
        var archive = UrlOf((options.Text("archive_url_format") ?? "archive/{date}").Replace("{date}", period));
        if (options.Flag("archive") != false) _lists.Add(new MadeUrl(archive, blog));
        var profile = options.Text("authors_profiles_url_format") ?? "author/{slug}";
        foreach (var key in authors.Where(_ => options.Flag("authors_profiles") == true))
            _lists.Add(new MadeUrl(UrlOf(profile.Replace("{slug}", _authors.Map(key).Text("slug") ?? key)), blog));
        if (options.Flag("categories") == false) return;
        var pattern = options.Text("categories_url_format") ?? "category/{slug}";
        foreach (var name in categories)
            _lists.Add(new MadeUrl(UrlOf(pattern.Replace("{slug}", Slug(name))), blog, "categories", name));
    }

    private string UrlOf(string path) => Addresses.Join(_folder, path + Ending);

    private string Slug(string text) =>
        text.Trim().ToLowerInvariant().Swap(@"[^\w -]", "").Replace(" ", options.Text("post_slugify_separator") ?? "-");

    /// <summary>Babel's patterns are .NET's, except that one <c>y</c> is the whole year.</summary>
    private static string Format(DateTimeOffset date, string pattern) =>
        date.ToString(pattern.Swap(@"\by\b", "yyyy").PadLeft(2, '%'), CultureInfo.InvariantCulture);
}
