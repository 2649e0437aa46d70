using Ten.Content.Settings;

namespace Ten.Import.Model;

/// <summary>What a generator's folder finds in the old site, in terms that no longer depend on the generator.</summary>
internal sealed class OldSite(string generator, OldFolder source, DateTimeOffset now)
{
    /// <summary>
    /// Holds what pages include. Ten neither publishes nor compiles a folder under <c>content/</c> that ends in <c>_</c>.
    /// </summary>
    public const string IncludesFolder = "includes_";

    private readonly Dictionary<string, Page> _bySource = [];

    public string Generator => generator;

    public OldFolder Source => source;

    public DateTimeOffset Now => now;

    public List<Page> Pages { get; } = [];

    /// <summary>Markdown that pages include, and texts that were never published.</summary>
    public List<Page> Parts { get; } = [];

    public List<Copy> Copies { get; } = [];

    /// <summary>Other files to write, by their paths from the new site's root.</summary>
    public Dictionary<string, string> Made { get; } = [];

    public List<MadeUrl> MadeUrls { get; } = [];

    /// <summary>URLs that no redirect can stand in for, such as feeds'. They are kept only if Ten serves them.</summary>
    public List<string> OtherUrls { get; } = [];

    public Table Settings { get; } = new();

    /// <summary>By language.</summary>
    public Dictionary<string, List<NavItem>> Menus { get; } = [];

    public List<Note> Notes { get; } = [];

    /// <summary>The path before every URL, decoded and without its last slash.</summary>
    public string BasePath { get; private set; } = "";

    /// <summary>Gives a page's body in Ten's Markdown.</summary>
    public Func<Page, string> Convert { get; set; } = page => page.Body;

    /// <summary>Runs when every page is converted.</summary>
    public Action? AfterConverting { get; set; }

    /// <summary>How the old generator named headings.</summary>
    public HeadingRule Headings { get; set; } = new(Names.Anchor);

    /// <summary>Whether a page's first heading was shown in place of its <c>title</c>.</summary>
    public bool HeadingReplacesTitle { get; set; }

    public LinkRule Links { get; set; } = new();

    public Page? PageAt(string sourcePath) => _bySource.GetValueOrDefault(sourcePath);

    /// <summary>Reads a page. One that is no text is copied to where it does no harm, and gives null.</summary>
    public Page? AddPage(string sourcePath, string target)
    {
        var text = source.Read(sourcePath);
        if (text.Fault is not null)
        {
            var copy = new Copy(sourcePath, $"content/unreadable_/{target}", url: null);
            Copies.Add(copy);
            Notes.Add(new Note(Topic.Unreadable, $"{text.Fault} Until then it is not published.") { File = copy.Target });
            return null;
        }
        var (front, body) = FrontMatter.Split(text.Text);
        var page = new Page { Source = sourcePath, Original = text, Target = target, Front = front, Body = body };
        if (text.WasLegacy) Note(Topic.Unreadable, page, null, "This file was not UTF-8, and was read as Windows-1252. Check its accents.");
        Pages.Add(_bySource[sourcePath] = page);
        return page;
    }

    /// <summary>Adds the index file of a folder that has none.</summary>
    public Page AddSection(string folder, string title, string? url, string language = "")
    {
        var name = language.Length == 0 ? "_index.md" : $"_index.{language}.md";
        var page = new Page { Target = SitePath.Join(folder, name), Url = url, Language = language, Rank = int.MinValue };
        page.Front.Set("title", title);
        Pages.Add(page);
        return page;
    }

    /// <summary>The index file of a folder. If it has none, one is added that claims no old URL.</summary>
    public Page SectionAt(string folder, string title, string language = "")
    {
        bool IsIndex(Page page) => page.IsIndex || SitePath.Name(page.Target).StartsWith(SitePath.Name(folder) + ".", Ordinal);
        var indexes = Pages.Where(page => page.Folder == folder && page.Language == language && page.IsPublished && IsIndex(page));
        if (indexes.OrderBy(page => !page.IsIndex).FirstOrDefault() is { } index) return index;
        var added = AddSection(folder, title, Addresses.Folder(language, folder.Swap(@"\s+", "-")), language);
        added.IsNew = true;
        return added;
    }

    /// <summary>Keeps the text of something that was no page, under a name that Ten ignores.</summary>
    public void SetAside(Page page, string why)
    {
        Pages.Remove(page);
        _bySource.Remove(page.Source ?? "");
        var target = $"{SitePath.WithoutExtension(page.Target)}_{SitePath.Extension(page.Target)}";
        var text = page.Original?.Text ?? "";
        var part = new Page { Source = page.Source, Original = page.Original, Target = target, Body = text, IsPage = false };
        Parts.Add(part);
        Note(Topic.Hidden, part, null, $"{why} Ten ignores a file whose name ends in `_`.");
    }

    /// <param name="beneath">The folder of the new site in which the files are published.</param>
    public void AddStatic(string folder, Func<string, bool>? skips = null, string beneath = "")
    {
        foreach (var path in source.Files(folder, skips))
            Copies.Add(new Copy(SitePath.Join(folder, path), "static/" + SitePath.Join(beneath, path), "/" + SitePath.Join(beneath, path)));
    }

    /// <summary>Keeps the URLs of a list's second and later pages. One that Ten lacks leads to the list.</summary>
    /// <param name="urlOf">Gives the URL for a page's number.</param>
    public void AddPagers(MadeUrl list, int items, long pageSize, Func<int, string> urlOf)
    {
        for (var number = 2; pageSize > 0 && (number - 1) * pageSize < items; number++) MadeUrls.Add(list with { Url = urlOf(number) });
    }

    public void AddData(string folder) =>
        Copies.AddRange(source.Files(folder).Select(path => new Copy(SitePath.Join(folder, path), "data/" + path, url: null)));

    public void SetAddress(string? address)
    {
        if (BaseUrl.Parse(address is ['/', '/', ..] ? "https:" + address : address) is not { } parsed) return;
        BasePath = Urls.Decode(parsed.Path);
        if (parsed.ToString().Length > 0) Settings.Set("base_url", parsed + "/");
    }

    public void SetFooterLinks(IEnumerable<(string? Title, string? Url)> links)
    {
        var tables = links.Where(link => link.Url is not null && Urls.IsWeb(link.Url))
            .Select(link => Data.Map(("title", Data.Text(link.Title ?? new Uri(link.Url ?? "").Host)), ("url", Data.Text(link.Url ?? ""))))
            .ToList();
        if (tables.Count > 0) Settings["theme"].Set("links", Data.List(tables));
    }

    /// <param name="root">Where the old site's own folder could be edited.</param>
    public void SetEditUrl(string? root)
    {
        if (root is null || !Urls.IsWeb(root)) return;
        Settings["theme"].Set("edit_url", root.TrimEnd('/') + "/content/:source");
        NoteSetting("edit_url", "Check that this names the place where the new site will be kept.");
    }

    /// <summary>Notes something about the new <c>site.toml</c>.</summary>
    public void NoteSetting(string? key, string message) =>
        Notes.Add(new Note(Topic.Settings, message) { File = "site.toml", Quote = key });

    public void Note(Topic topic, Page page, string? quote, string message) =>
        Notes.Add(new Note(topic, message) { Page = page, Quote = quote });

    /// <summary>Notes something about a file or folder of the old site.</summary>
    public void NoteOld(Topic topic, string path, string message, string? quote = null) =>
        Notes.Add(new Note(topic, message) { File = path, IsInOldSite = true, Quote = quote });

    /// <summary>Notes those of some folders that exist, whose templates, styles or code stay behind.</summary>
    public void NoteThemeFolders(params IEnumerable<string> folders)
    {
        foreach (var folder in folders.Where(source.HasFolder))
            NoteOld(Topic.Settings, folder + "/", "Templates, styles and code are not translated. The site now has Ten's theme.");
    }
}

/// <param name="Slug">Gives the id for a heading's text.</param>
/// <param name="Separator">Stands before the number that tells two equal ids apart.</param>
internal sealed record HeadingRule(Func<string, string> Slug, string Separator = "-")
{
    /// <summary>Whether the first heading with nothing left of its text gets a number too.</summary>
    public bool NumbersEmpty { get; init; }
}

/// <summary>Where the old generator looked for what a link names, besides following it as a URL.</summary>
internal sealed record LinkRule
{
    /// <summary>Gives the files of the old site that a link's decoded path named before anything else, in order.</summary>
    public Func<Page, string, IEnumerable<string>> Files { get; init; } = (_, _) => [];

    /// <summary>Gives the files to try when it names no URL either.</summary>
    public Func<Page, string, IEnumerable<string>> LastResorts { get; init; } = (_, _) => [];

    /// <summary>Gives the address that a browser showed for a page.</summary>
    public Func<Page, string> Address { get; init; } = page => page.Url ?? "/";
}
