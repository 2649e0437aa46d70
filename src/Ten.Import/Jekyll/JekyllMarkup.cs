using Ten.Import.Liquid;
using Ten.Import.Markup;

namespace Ten.Import.Jekyll;

/// <summary>Converts a page's Liquid, with Jekyll's variables and tags, and then its kramdown.</summary>
internal sealed class JekyllMarkup
{
    private static readonly string[] Computed =
        ["time", "related_posts", "static_files", "html_files", "documents", "collections", "github"];
    private static readonly string[] ComputedOfPage = ["content", "excerpt", "next", "previous", "id"];

    private readonly OldSite _site;
    private readonly JekyllSettings _settings;
    private readonly JekyllContent _content;
    private readonly StandIns _standIns;
    private readonly Includes _includes;
    private readonly Dictionary<Page, MapValue> _pages;
    private readonly MapValue _withLists;
    private readonly MapValue _withoutLists;
    private int _depth;

    public JekyllMarkup(OldSite site, JekyllSettings settings, JekyllContent content)
    {
        (_site, _settings, _content) = (site, settings, content);
        (_standIns, _includes) = (new StandIns(site), new Includes(site));
        _pages = content.Pages.ToDictionary(page => page.Page, Variables);

        var published = content.Pages.FindAll(page => page.Page.IsPublished);
        var posts = published.Where(page => page.Collection == "posts").OrderByDescending(page => page.Date).ToList();
        Value ListOf(IEnumerable<JekyllPage> pages) => Data.List(pages.Select(page => _pages[page.Page]));
        Value ByTerm(Func<JekyllPage, List<string>> terms) =>
            Data.Map(posts.SelectMany(terms).Distinct().Select(term => (term, ListOf(posts.Where(post => terms(post).Contains(term))))));
        // A collection without output is still there to be listed.
        var documents = content.Pages.Where(page => page.Values.Flag("published") != false && !page.Page.IsOutOfTime)
            .ToLookup(page => page.Collection);
        var lists = Data.Map(
        [
            .. settings.Collections.Entries.Select(entry => (entry.Key, ListOf(documents[entry.Key]))),
            ("posts", ListOf(posts)),
            ("pages", ListOf(published.Where(page => page.Collection is null))),
            ("html_pages", ListOf(published.Where(page => page.Collection is null))),
            ("tags", ByTerm(post => post.Tags)),
            ("categories", ByTerm(post => post.Categories)),
        ]);
        var known =
            Data.Map([.. settings.Values.Pairs(), ("data", ReadData(settings.PathOf(settings.Values.Text("data_dir") ?? "_data")))]);
        var unknown = Computed.Concat(lists.Entries.Select(entry => entry.Key)).Select(name => (name, Expressions.Unknown));
        _withoutLists = Data.Map([.. known.Pairs(), .. unknown]);
        _withLists = Data.Map([.. _withoutLists.Pairs(), .. lists.Pairs()]);
    }

    public string Convert(Page page)
    {
        var variables = _pages.GetValueOrDefault(page);
        var text = variables?.Flag("render_with_liquid") == false ? page.Body : Render(page.Body, page, Scope(page));
        if ((variables?.Text("excerpt_separator") ?? _settings.Values.Text("excerpt_separator")) is { } separator
            && separator.Trim().Length > 0)
            text = text.SwapInProse(Regex.Escape(separator), mark =>
                mark.Value.Matches(@"<!--\s*more\s*-->") ? mark.Value : Forms.SummaryEnd);
        return page.IsHtml ? text : Kramdown.Convert(text, page, _site);
    }

    public void Finish() => _standIns.Write();

    /// <summary>A feed or a sitemap gives way to Ten's. Any other such file is kept if all of its Liquid is known.</summary>
    public void AddTemplated(string source, string url)
    {
        var body = FrontMatter.Split(_site.Source.Read(source).Text).Body;
        var feed = SitePath.Extension(url) is ".xml" or ".atom" or ".rss" ? body.Find(@"<(?<kind>rss|feed)\b").Part("kind") : "";
        if (feed.Length > 0) _site.Settings["feeds"].Set(feed == "rss" ? "rss" : "atom", url[1..]);
        if (feed.Length > 0 || SitePath.Name(url) == "sitemap.xml")
        {
            _site.OtherUrls.Add(url);
            return;
        }
        var isWhole = SitePath.Extension(source) is not (".scss" or ".sass" or ".coffee");
        var renderer = new Renderer(new Expressions(new() { ["site"] = _withoutLists }, Origin, _site.BasePath)) { OnUnknown = _ =>
            isWhole = false, IsMarkdown = false };
        var text = renderer.Render(body);
        if (isWhole) _site.Made["static" + url] = text;
        else _site.NoteOld(Topic.Settings, source, $"Jekyll made `{url}` from this file, which is not translated.");
    }

    private string Origin => (_settings.Values.Text("url") ?? "").TrimEnd('/');

    private static MapValue Variables(JekyllPage page) => Data.Map(
    [
        .. page.Values.Pairs(),
        ("title", page.Title is { } title ? Data.Text(title) : Data.Null),
        ("url", Data.Text(Urls.Encode(page.Address))),
        ("date", page.Date is { } date ? Data.Text(Dates.Format(date)) : Data.Null),
        ("tags", Data.Texts(page.Tags)),
        ("categories", Data.Texts(page.Categories)),
        ("path", Data.Text(page.Page.Source ?? "")),
        ("slug", Data.Text(page.Slug)),
        .. ComputedOfPage.Where(key => page.Values[key] is null)
        .Select(key => (key, Expressions.Unknown)),
    ]);

    private MapValue ReadData(string folder) => Data.Map(
    [
        .. _site.Source.Files(folder, path => path.Contains('/')).Select(file =>
            (SitePath.Stem(file), (DataFiles.IsData(file) ? _site.Source.ReadData($"{folder}/{file}") : null) ?? Expressions.Unknown)),
        .. _site.Source.Folders(folder).Where(_ => folder.Count('/') < 8).Select(name => (name, (Value)ReadData($"{folder}/{name}"))),
    ]);

    // Ten lists the pages on a section's page itself, and keeps that list up to date.
    private Dictionary<string, Value> Scope(Page page) => new()
    {
        ["site"] = page.Url == "/" || page.Target.Contains("_index.") ? _withoutLists : _withLists,
        ["page"] = _pages.GetValueOrDefault(page) ?? Expressions.Unknown,
    };

    private string Render(string text, Page page, Dictionary<string, Value> scope)
    {
        var expressions = new Expressions(scope, Origin, _site.BasePath);
        var isList = page.IsPage && scope["site"] == _withoutLists;
        bool Drops(Node node) => page.IsHtml || (isList && node.Source.Matches(@"site\.posts|paginator"));
        var renderer = new Renderer(expressions)
        {
            IsMarkdown = !page.IsHtml,
            Drops = Drops,
            Tag = (node, place) => Tag(node, place, page, expressions),
            OnUnknown = node => _site.Note(Topic.Markup, page, node.Source, Drops(node)
                ? "This Liquid depends on what only Jekyll knew, and was left out. Ten's sections list their own pages."
                : "This Liquid depends on what only Jekyll knew, and is shown as text. Rewrite it, perhaps as a shortcode."),
            OnLoop = node => _site.Note(Topic.Copies, page, node.Source, "This loop was written out. It no longer follows its data."),
            OnComment = node => Comments.NoteDropped(_site, page, node.Source),
        };
        return renderer.Render(text);
    }

    private Piece? Tag(Node node, TagPlace place, Page page, Expressions expressions)
    {
        var markup = node.Markup.Swap(@"\{\{(?<inner>.*?)\}\}", output => expressions.Evaluate(output.Part("inner")).AsText() ?? "");
        return node.Name switch
        {
            "link" => Link(_site.PageAt(_settings.PathOf(markup.TrimStart('/'))), markup, place, page),
            "post_url" => Link(Post(markup), markup, place, page),
            "include" or "include_cached" =>
                Include(_settings.PathOf(_settings.Values.Text("includes_dir") ?? "_includes"), markup, place, page, expressions),
            "include_relative" => Include(SitePath.Folder(page.Source ?? ""), markup, place, page, expressions),
            "gist" when !place.IsInCode => Piece.Inline(Forms.Link("Gist", "https://gist.github.com/" + markup.Split(' ')[0])),
            "youtube" when !place.IsInCode && !page.IsHtml =>
                Piece.Inline(Forms.Tag("youtube", ("id", markup.Find(@"[\w-]+(?=[""']?(\s|$))").Value))),
            _ when place.IsInCode || page.IsHtml || node.Name.Matches("^(end|else|when)") => null,
            _ => Plugin(node, place),
        };
    }

    private Piece Plugin(Node node, TagPlace place)
    {
        var arguments = node.Markup.Length == 0 ? [] : new[] { ("0", node.Markup) };
        var opening = _standIns.Add(node.Name, arguments, origin: null, hasBody: place.Body is not null, isInline: !place.StartsLine);
        return Piece.Inline(place.Body is null ? opening : opening + place.Body + Forms.Closing(opening.Split(' ')[1]));
    }

    private Page? Post(string name) =>
        _content.Pages.Find(post => post.Collection == "posts" && SitePath.Stem(post.Path) == SitePath.Name(name))?.Page;

    private Piece Link(Page? found, string typed, TagPlace place, Page from) =>
        Piece.Inline(found is not null && place.IsLinkTarget && !from.IsHtml && !place.IsInCode
            ? found.Link
            : (from.IsHtml ? _site.BasePath : "") + Urls.Encode(found?.Url ?? Addresses.Join(typed)));

    private Piece? Include(string folder, string markup, TagPlace place, Page page, Expressions expressions)
    {
        var name = markup.Find(@"^\S+").Value;
        var path = OldFolder.Combine(folder, name);
        var given = markup[name.Length..].FindAll(@"(?<name>[\w-]+)\s*=\s*(?<value>""(\\.|[^""\\])*""|'(\\.|[^'\\])*'|\S+)")
            .Select(each => (Name: each.Part("name"), Typed: each.Part("value"), Value: expressions.TryEvaluate(each.Part("value"))))
            .ToList();
        var isText = _site.Source.Has(path) && SitePath.Extension(path) is not (".html" or ".liquid");
        if (isText && _settings.IsMarkdown(path) && given.Count == 0 && place is { StartsLine: true, IsInCode: false } && !page.IsHtml
            && !_site.Source.Read(path).Text.Matches(@"\bpage\.|^\[[^\]]+\]:"))
        {
            return Piece.Block(_includes.Markdown(path, Convert));
        }
        if (isText && _depth < 10)
        {
            _site.Note(Topic.Copies, page, name, $"The text of `{path}` was written out here.");
            var scope = Scope(page);
            scope["include"] = Data.Map(given.Select(argument => (argument.Name, argument.Value)));
            _depth++;
            var text = Render(_site.Source.Read(path).Text, page, scope).TrimEnd('\n');
            _depth--;
            return Piece.Inline(text);
        }
        if (place.IsInCode || page.IsHtml) return null;
        var arguments = given.ConvertAll(argument => (argument.Name, argument.Value.AsText() ?? argument.Typed));
        if (SitePath.Stem(name).Matches("(?i)^youtube") && arguments.Find(argument => argument.Name == "id") is (not null, var id))
            return Piece.Inline(Forms.Tag("youtube", ("id", id)));
        var origin = _site.Source.Has(path) ? path : null;
        return Piece.Inline(_standIns.Add(SitePath.WithoutExtension(name), arguments, origin, hasBody: false, isInline: !place.StartsLine));
    }
}
