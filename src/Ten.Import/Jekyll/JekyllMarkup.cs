using Ten.Import.Liquid;
using Ten.Import.Markup;

namespace Ten.Import.Jekyll;

/// <summary>Converts a page's Liquid, with Jekyll's variables and tags, and then its kramdown.</summary>
internal sealed class JekyllMarkup
{
    private const int MaxDepth = 10;

    private readonly OldSite _site;
    private readonly JekyllSettings _settings;
    private readonly JekyllContent _content;
    private readonly StandIns _standIns;
    private readonly Includes _includes;
    private readonly JekyllVariables _variables;
    private int _depth;

    public JekyllMarkup(OldSite site, JekyllSettings settings, JekyllContent content)
    {
        (_site, _settings, _content) = (site, settings, content);
        (_standIns, _includes) = (new StandIns(site), new Includes(site));
        _variables = new JekyllVariables(site, settings, content);
    }

    public string Convert(Page page)
    {
        var variables = _variables.Of(page);
        var text = variables?.Flag("render_with_liquid") == false ? page.Body : Render(page.Body, page, NewExpressions(page));
        if ((variables?.Text("excerpt_separator") ?? _settings.Values.Text("excerpt_separator")) is { } separator
            && separator.Trim().Length > 0)
            text = text.SwapInProse(Regex.Escape(separator), mark =>
                mark.Value.Matches(@"<!--\s*more\s*-->") ? mark.Value : Forms.SummaryEnd);
        return page.IsHtml ? text : Kramdown.Convert(text, page, _site, _settings.Values.Map("callouts"));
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
        var text = new Renderer(NewExpressions(page: null)) { OnUnknown = _ => isWhole = false, IsMarkdown = false }.Render(body);
        if (isWhole) _site.Made["static" + url] = text;
        else _site.NoteOld(Topic.Settings, source, $"Jekyll made `{url}` from this file, which is not translated.");
    }

    private Expressions NewExpressions(Page? page) =>
        new(_variables.Scope(page), origin: (_settings.Values.Text("url") ?? "").TrimEnd('/'), _site.BasePath);

    private string Render(string text, Page page, Expressions expressions)
    {
        var rendered = NewRenderer(page, expressions).Render(text);
        if (text.Find(@"\{[{%][^}]*site\.time") is { Success: true } clock && !rendered.Contains(clock.Value))
            _site.Note(Topic.Copies, page, clock.Value, "This was worked out with the time of the import.");
        return rendered;
    }

    private Renderer NewRenderer(Page page, Expressions expressions)
    {
        bool Drops(Node node) => page.IsHtml || node.Name is "assign" or "capture" || node.Source.Contains("paginator")
            || (JekyllVariables.IsList(page) && node.Source.Contains("site.posts"));
        return new Renderer(expressions)
        {
            IsMarkdown = !page.IsHtml,
            Drops = Drops,
            Tag = (node, place) => Tag(node, place, page, expressions),
            OnUnknown = node => _site.Note(Topic.Markup, page, node.Source, Drops(node)
                ? "This Liquid depends on what only Jekyll knew, and was left out."
                : "This Liquid depends on what only Jekyll knew, and is shown as text. Rewrite it, perhaps as a shortcode."),
            OnEmpty = node =>
            {
                if (!node.Markup.Matches(@"^site\.(base)?url$"))
                    _site.Note(Topic.Dropped, page, node.Source, "This was left out: only a theme or plugin could give it a value.");
            },
            OnLoop = node => _site.Note(Topic.Copies, page, node.Source, "This loop was written out. It no longer follows its data."),
            OnLinks = node => _site.Note(Topic.Copies, page, node.Source, "This loop became a plain list of links to today's pages."),
            OnComment = node => Comments.NoteDropped(_site, page, node.Source),
        };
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
            "toc" or "seo" or "feed_meta" when !place.IsInCode => Piece.Nothing,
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
        var arguments = given.ConvertAll(argument => (argument.Name, argument.Value.AsText() ?? argument.Typed));
        var isProse = !place.IsInCode && !page.IsHtml;
        var isVideo = isProse && SitePath.Stem(name).Matches("(?i)^youtube");
        if (isVideo && arguments.Find(argument => argument.Name == "id") is (not null, var id))
            return Piece.Inline(Forms.Tag("youtube", ("id", id)));

        // A stand-in shows only its arguments, so it will not do for an include that has a text or shows data.
        var isPlain = given.Count > 0 && given.TrueForAll(argument => argument.Value is Scalar);
        var isShortcode = isProse && isPlain;
        var values = Data.Map(given.Select(argument => (argument.Name, argument.Value)));
        if ((isText || !isShortcode) && WrittenOut(path, isText, values, page, expressions) is { } text)
        {
            if (text.Length > 0) _site.Note(Topic.Copies, page, name, $"The text of `{path}` was written out here.");
            return text.Length == 0 ? Piece.Nothing : new Piece(text, IsBlock: isProse && place.StartsLine && text.StartsWith('<'));
        }
        // Minimal Mistakes has these, which Ten's theme makes needless.
        if (name == "base_path") expressions.Scope[name] = Data.Text(expressions.Origin + expressions.BasePath);
        if (name is "base_path" or "toc") return Piece.Nothing;
        if (!isProse || (place.IsInLoop && !isPlain)) return null;
        var origin = _site.Source.Has(path) ? path : null;
        return Piece.Inline(_standIns.Add(SitePath.WithoutExtension(name), arguments, origin, hasBody: false, isInline: !place.StartsLine));
    }

    /// <summary>Null if the file is missing, or is HTML that is empty or not known. Its variables outlive it, as in Jekyll.</summary>
    private string? WrittenOut(string path, bool isText, MapValue arguments, Page page, Expressions expressions)
    {
        if (_depth >= MaxDepth || !_site.Source.Has(path) || SitePath.Name(path) == "toc") return null;
        var source = _site.Source.Read(path).Text;
        if (!isText && Lines.IsBlank(source)) return null;
        var renderer = NewRenderer(page, expressions);
        _depth++;
        try
        {
            var text = expressions.With("include", arguments, () => isText ? renderer.Render(source) : renderer.RenderWhole(source));
            return isText ? text.Trim('\n') : Lines.Compact(text);
        }
        catch (UnknownValue)
        {
            return null;
        }
        finally
        {
            _depth--;
        }
    }
}
