using Ten.Content.Documents;
using Ten.Import.Markup;

namespace Ten.Import.Hugo;

/// <summary>A page with its place in Hugo's tree.</summary>
/// <param name="Path">From the content root, without extension, language or index name; empty for the home page.</param>
/// <param name="Code">Its language, which is never empty.</param>
internal sealed record HugoPage(Page Page, string Path, string Code, bool IsBranch, bool IsLeaf)
{
    /// <summary>The folder that its file lies in.</summary>
    public string Folder => IsIndex ? Path : SitePath.Folder(Path);

    public bool IsIndex => IsBranch || IsLeaf;

    public string Kind => Path.Length == 0 ? "home" : IsBranch ? "section" : "page";

    public MapValue Values => Page.Values;

    public DateTimeOffset? Date { get; set; }

    /// <summary>The slug that <c>:filename</c> in the settings for dates gives it.</summary>
    public string? DatedSlug { get; set; }
}

/// <summary>Hugo's content folders: pages, bundles and their resources, in every language.</summary>
internal sealed class HugoContent
{
    private const string Formats = @"(?i)\.(md|markdown|mdown|html?|adoc|asciidoc|ad|org|rst|pandoc|pdc)$";

    private readonly OldSite _site;
    private readonly HugoSettings _settings;
    private readonly List<(string Source, string Path, string Code)> _resources = [];
    private readonly HashSet<string> _resourceTargets = [];
    private readonly Dictionary<(string Code, string Path), HugoPage> _byPath = [];
    private readonly Dictionary<Page, HugoPage> _byPage = [];

    public HugoContent(OldSite site, HugoSettings settings)
    {
        (_site, _settings) = (site, settings);
        var roots = settings.Languages.SelectMany(code =>
            settings.Mounts("content", code).Select(mount => (mount.Source, mount.Target, Code: code)));
        var distinct = roots.DistinctBy(root => (root.Source, root.Target)).ToList();
        foreach (var (source, target, code) in distinct) ReadRoot(source, target, code, [.. distinct.Select(root => root.Source)]);
        AddMissingSections();
        Urls = new HugoUrls(settings, this);
        foreach (var page in Pages) HugoFrontMatter.Inherit(page, this, settings);
        foreach (var page in Pages) HugoFrontMatter.Judge(page, site, settings);
        if (!settings.IsRecent) HideBeneathDrafts();
        foreach (var page in Pages) Urls.Assign(page);
        foreach (var resource in _resources) AddResource(resource.Source, resource.Path, resource.Code);
    }

    public List<HugoPage> Pages { get; } = [];

    public HugoUrls Urls { get; }

    public HugoPage? Of(Page page) => _byPage.GetValueOrDefault(page);

    public HugoPage? At(string code, string path) => _byPath.GetValueOrDefault((code, Normalized(path)));

    /// <summary>The page that <c>ref</c> finds: from the page's folder, from the root, or by a name that only one page has.</summary>
    public HugoPage? Find(Page? from, string reference, string? code = null)
    {
        var origin = from is null ? null : Of(from);
        code ??= origin?.Code ?? _settings.DefaultLanguage;
        var (path, named) = WithoutEndings(reference.Replace('\\', '/').TrimEnd('/'));
        if (named is not null && _settings.Languages.Contains(named)) code = named;
        path = path.Swap("(^|/)_?index$", "$0/..");
        var folders = reference.StartsWith('/') || origin is null ? [""] : new[] { origin.Folder, SitePath.Folder(origin.Path), "" };
        var exact = folders.Select(folder => SitePath.Resolve(folder, path)).OfType<string>().Select(each => At(code, each));
        var ending = "/" + Normalized(SitePath.Resolve("", path, stopAtRoot: true) ?? "");
        return exact.FirstOrDefault(page => page is not null) ?? (reference.StartsWith('/')
            ? null
            : Pages.Find(page => page.Code == code && ("/" + Normalized(page.Path)).EndsWith(ending, Ordinal)));
    }

    private static string Normalized(string path) => Names.Nfc(path).ToLowerInvariant().Replace(' ', '-');

    private (string Path, string? Code) WithoutEndings(string path)
    {
        path = path.Swap(Formats, "");
        var code = SitePath.Extension(path).TrimStart('.');
        return _settings.AllLanguages.Contains(code) || code == _settings.DefaultLanguage
            ? (SitePath.WithoutExtension(path), code)
            : (path, null);
    }

    private void ReadRoot(string root, string mount, string rootCode, List<string> roots)
    {
        var ignored = _settings.Values.Texts("ignoreFiles").Select(IgnorePattern).ToList();
        bool Skips(string path) => SitePath.Name(path).Matches("^[.#]|~$") || roots.Contains($"{root}/{path}")
            || _settings.Unmounts(root, path)
            || ignored.Exists(pattern => pattern.IsMatch(_site.Source.FullPath($"{root}/{path}").Replace('\\', '/')));
        var files = _site.Source.Has(root)
            ? [(Source: root, Path: mount)]
            : _site.Source.Files(root, Skips).ConvertAll(path => (Source: SitePath.Join(root, path), Path: SitePath.Join(mount, path)));
        var leaves = files.Where(file => file.Path.Matches(Formats) && NameOf(WithoutEndings(file.Path).Path) == "index")
            .Select(file => SitePath.Folder(file.Path)).Where(folder => folder.Length > 0).ToHashSet();
        foreach (var (source, path) in files)
        {
            if (SitePath.Name(path).Matches(@"^_content\..*gotmpl$"))
                _site.NoteOld(Topic.Urls, source,
                    "A content adapter is code, so its pages are not imported. A page's `Slugs` can make them.");
            else if (!path.Matches(Formats) || (path.Matches(@"\.html?$") && FrontMatterBlock.Find(_site.Source.Read(source).Text) is null))
                _resources.Add((source, path, rootCode));
            else
                ReadPage(source, path, rootCode, SitePath.SelfAndAbove(SitePath.Folder(path)).LastOrDefault(leaves.Contains));
        }
    }

    private static string NameOf(string path) => SitePath.Name(path).Swap("(?i)^_?index$", index => index.Value.ToLowerInvariant());

    private static Regex IgnorePattern(string pattern)
    {
        try
        {
            return Pattern.Of(pattern);
        }
        catch (ArgumentException fault)
        {
            throw new Refusal($"The pattern '{pattern}' in the setting 'ignoreFiles' cannot be read: {fault.Message}");
        }
    }

    private void ReadPage(string source, string file, string rootCode, string? leaf)
    {
        var (stem, named) = WithoutEndings(file);
        var code = named ?? rootCode;
        var (folder, name) = (SitePath.Folder(stem), NameOf(stem));
        var extension = SitePath.Extension(file) switch { ".html" or ".htm" => ".html", ".markdown" => ".markdown", _ => ".md" };
        // Ten runs shortcodes only in Markdown, which may hold the same HTML.
        if (extension == ".html" && _site.Source.Read(source).Text.Matches(@"\{\{[<%]")) extension = ".md";
        var target = SitePath.Join(TargetFolder(folder), name + (code == _settings.DefaultLanguage ? "" : "." + code) + extension);
        if (_site.AddPage(source, target) is not { } page) return;
        if (!_settings.Languages.Contains(code) || (leaf is not null && (folder != leaf || name != "index")))
        {
            _site.SetAside(page, leaf is null
                ? "This page's language is disabled."
                : "This is a resource of its page bundle, and was no page.");
            return;
        }
        if (!file.Matches(@"(?i)\.(md|markdown|mdown|html?)$"))
        {
            page.Body = Forms.Code("text", page.Body.Trim('\n')) + "\n";
            _site.Note(Topic.Markup, page, null,
                "Ten reads only Markdown, so this page shows its source. Convert it, for instance with Pandoc.");
        }
        var isBranch = name == "_index" || (name == "index" && folder.Length == 0);
        Add(new HugoPage(page, name is "index" or "_index" ? folder : stem, code, isBranch, IsLeaf: leaf is not null));
    }

    private string TargetFolder(string folder) => _settings.Values.Flag("disablePathToLower") == true ? folder : Normalized(folder);

    private void Add(HugoPage page)
    {
        page.Page.Language = page.Code == _settings.DefaultLanguage ? "" : page.Code;
        Pages.Add(_byPage[page.Page] = _byPath[(page.Code, Normalized(page.Path))] = page);
    }

    // Every folder at the top is a section, with or without an index file.
    private void AddMissingSections()
    {
        var tops = Pages.Where(page => page.Path.Contains('/')).Select(page => (page.Code, Name: page.Path.Split('/')[0])).Distinct();
        foreach (var (code, name) in tops.Where(top => !_settings.Taxonomies.Contains(top.Name)).ToList())
        {
            if (At(code, name) is not null) continue;
            var page =
                _site.AddSection(TargetFolder(name), Wording.FromName(name), url: null, code == _settings.DefaultLanguage ? "" : code);
            Add(new HugoPage(page, name, code, IsBranch: true, IsLeaf: false));
        }
    }

    // Where the version is not known, a hidden page is the smaller harm.
    private void HideBeneathDrafts()
    {
        foreach (var page in Pages.Where(page => !page.Page.IsDraft))
        {
            var above = SitePath.SelfAndAbove(page.Folder).Where(folder => folder.Length > 0).Select(folder => At(page.Code, folder));
            if (!above.Any(each => each is { IsBranch: true, Page.IsDraft: true } && HugoFrontMatter.IsDraft(each.Values))) continue;
            page.Page.IsDraft = true;
            _site.Note(Topic.Hidden, page.Page, null,
                "This lies in a draft section. Older Hugo hid it, so it is a draft; newer Hugo publishes it.");
        }
    }

    private void AddResource(string source, string path, string code)
    {
        List<HugoPage> IndexesOf(string folder) =>
            [.. _settings.Languages.Prepend(code).Select(each => At(each, folder)).OfType<HugoPage>().Where(page => page.IsIndex)];
        var owners = SitePath.SelfAndAbove(SitePath.Folder(path)).Select(IndexesOf).FirstOrDefault(found => found.Count > 0) ?? [];
        var owner = owners.Find(page => !page.Page.IsDraft) ?? owners.FirstOrDefault();
        var inner = owner is { Path.Length: > 0 } ? path[(owner.Path.Length + 1)..] : path;
        var url = Addresses.Join(owner?.Page.Url is { } page ? Ten.Content.Text.Urls.Beneath(page) : _settings.Prefix(code), inner);
        var target = SitePath.Join(TargetFolder(SitePath.Folder(path)), SitePath.Name(path));
        if (!_resourceTargets.Add(target)) target = $"{code}/{target}";
        var isPrivate = owner is { IsLeaf: true, Page.IsDraft: true };
        if (!isPrivate && owner is not null && WhyWithheld(owner, inner) is { } why)
        {
            _site.NoteOld(Topic.Hidden, source, $"{why} It is not published.");
            _site.Copies.Add(new Copy(source, "content/unpublished_/" + target, url: null) { IsPrivate = true });
            return;
        }
        // Ten holds back the files of a scheduled page with it, wherever they were before.
        var isScheduled = owner is { IsLeaf: true, Page.IsOutOfTime: true };
        _site.Copies.Add(new Copy(source, "content/" + target, isScheduled ? null : url) { IsPrivate = isPrivate });
    }

    /// <summary>Null if Hugo published this file of a bundle.</summary>
    private static string? WhyWithheld(HugoPage owner, string file)
    {
        if (owner.IsBranch && (owner.Page.IsOutOfTime || (owner.Page.IsDraft && HugoFrontMatter.IsDraft(owner.Values))))
            return "This file belongs to a section that Hugo did not publish.";
        if (owner.Values.Map("build").Flag("publishResources") != false || HugoFrontMatter.Cover(owner.Values) == file) return null;
        var names = $"{Regex.Escape(file)}|{Regex.Escape(Ten.Content.Text.Urls.Encode(file))}";
        var isShown = owner.Page.Body.Swap(Comments.Html, "").ProseMatches($@"(\]\(<?|\]:\s*|[""'=])(\./)?({names})[\s""')>#?]");
        return isShown ? null : "This file's page has `publishResources: false`, and does not link to it.";
    }
}
