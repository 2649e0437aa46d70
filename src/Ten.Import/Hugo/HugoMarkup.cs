using Ten.Import.Markup;

namespace Ten.Import.Hugo;

/// <summary>Converts Hugo's shortcodes.</summary>
internal sealed class HugoMarkup(OldSite site, HugoSettings settings, HugoContent content)
{
    private const string Quoted = @"""(\\.|[^""\\])*""|`[^`]*`";
    private const string Escaped = @"\{\{(?<open>[<%])/\*(?<inside>[\s\S]*?)\*/(?<close>[>%])\}\}";
    private const string Tags =
        $@"{Escaped}|\{{\{{[<%]\s*(?<closing>/)?\s*(?<name>[\w./-]*\w)(?<arguments>(?>{Quoted}|[^""`])*?)(?<whole>/)?\s*[>%]\}}\}}";

    private readonly StandIns _standIns = new(site);
    private readonly Includes _includes = new(site);
    private readonly Dictionary<string, string?> _definitions = [];

    public string Convert(Page page)
    {
        var wasHtml = SitePath.Extension(page.Source ?? "") is ".html" or ".htm";
        var showedHtml = wasHtml || settings.Values.At("markup.goldmark.renderer").Flag("unsafe") == true;
        var text = showedHtml ? page.Body : Comments.Drop(page.Body, Comments.Html, page, site);
        if (wasHtml && !page.IsHtml) text = WithoutIndents(text);
        if (!showedHtml) NoteOmittedHtml(text, page);
        if (!page.IsHtml) text = PadTableHeads(text);
        if (!text.Contains("{{")) return text;
        var mask = Prose.Mask(text);
        var tags = text.FindAll(Tags).Where(match => match.Has("name")).Select(Read).ToList();
        text = Calls.Rewrite(text, tags, call => Convert(call, page, isInCode: mask[call.Tag.Start] == Prose.Code));
        return Unescape(text);
    }

    public void Finish() => _standIns.Write();

    // Goldmark accepts a header with fewer cells than the dashes under it.
    private static string PadTableHeads(string text) =>
        text.SwapInProse(@"^[ \t>]*(?<head>[^\s>].*)(?=\n[ \t>]*(?<rule>\|?[ \t]*:?-+:?[ \t]*(\|[ \t]*:?-+:?[ \t]*)+\|?)[ \t]*$)", row =>
        {
            static int Cells(string line) => line.Trim().Swap(@"\\\|", "x").Swap(@"^\||\|$", "").Count('|') + 1;
            var missing = Cells(row.Part("rule")) - Cells(row.Part("head"));
            if (missing <= 0 || !row.Value.Contains('|')) return row.Value;
            return row.Value.Swap(@"[ \t]*((?<!\\)\|)?[ \t]*$", "") + string.Concat(Enumerable.Repeat(" |", missing + 1));
        });

    // Markdown would take indented HTML for code.
    private static string WithoutIndents(string html)
    {
        var mask = Prose.Mask(html);
        return html.Swap(@"^[ \t]+", indent => mask[indent.Index] == Prose.Code ? indent.Value : "");
    }

    /// <summary>Without <c>unsafe</c> Hugo leaves out raw HTML, unless a shortcode holds it. A theme may have set that.</summary>
    private void NoteOmittedHtml(string text, Page page)
    {
        const string Block = @"^<(div|script|iframe|table|section|p|form|style|details)\b.*";
        if (!text.Matches(Block)) return;
        var outside = Calls.Rewrite(text, text.FindAll(Tags).Where(match => match.Has("name")).Select(Read), _ => Piece.Nothing);
        if (Prose.Mask(outside).Find(Block) is { Success: true } html)
            site.Note(Topic.Hidden, page, html.Value, "Hugo left out raw HTML, unless the theme set `unsafe`. Ten publishes it.");
    }

    // Ten runs no shortcode in code, and needs the comment marks only in prose.
    private static string Unescape(string text)
    {
        var mask = Prose.Mask(text, indented: true);
        return text.Swap(Escaped, match =>
        {
            var plain = "{{" + match.Part("open") + match.Part("inside") + match.Part("close") + "}}";
            return mask[match.Index] == Prose.Code ? plain : match.Part("open") == "<" ? match.Value : $"`{plain}`";
        });
    }

    private static Tag Read(Match tag)
    {
        var position = 0;
        var arguments = tag.Part("arguments").FindAll($@"((?<name>[\w-]+)\s*=\s*)?(?<value>{Quoted}|\S+)")
            .Select(each => (each.Has("name") ? each.Part("name") : $"{position++}", Unquote(each.Part("value")))).ToList();
        var kind = tag.Has("closing") ? TagKind.Closing : tag.Has("whole") ? TagKind.Whole : TagKind.Opening;
        return new Tag(tag.Index, tag.End(), tag.Part("name"), kind, arguments);
    }

    private static string Unquote(string value) => value switch
    {
        ['"', .., '"'] => value[1..^1].Replace("\\\"", "\""),
        ['`', .., '`'] => value[1..^1],
        _ => value,
    };

    private Piece? Convert(Call call, Page page, bool isInCode)
    {
        var name = call.Name.ToLowerInvariant();
        if (name is "ref" or "relref") return Piece.Inline(Reference(call, page, isAbsolute: name == "ref"));
        if (name == "param" && Parameter(call["0"] ?? "", page) is { } value) return Piece.Inline(value);
        if (name is "readfile" or "include" && Included(call, page, isInCode) is { } included) return included;
        if (isInCode)
        {
            site.Note(Topic.Markup, page, call.Opening, $"Hugo ran the shortcode `{call.Name}` here, but in code Ten shows it as text.");
            return null;
        }
        if (name == "comment" || name.EndsWith(".inline", Ordinal))
        {
            if (name == "comment") Comments.NoteDropped(site, page, call.Opening);
            else site.Note(Topic.Markup, page, call.Opening, "An inline shortcode is a template, and was left out.");
            return Piece.Nothing;
        }
        if (name == "highlight" && call.Closing is not null) return Highlight(call);
        // Ten's sections list their own pages, and its theme shows the contents.
        if (name is "toc" || (name is "children" or "section" && page.IsIndex && call.Closing is null)) return Piece.Nothing;
        var definition = Definition(call.Name);
        if (_standIns.WithoutUnprinted(call, definition, page) is { } printed) return printed;
        var common = definition?.StartsWith("layouts/", Ordinal) != true || CommonCalls.IsAlwaysConverted(name)
            ? CommonCalls.Convert(call)
            : null;
        return common ?? _standIns.Convert(call, definition);
    }

    /// <summary>Themes look for such a file beside the page, in the content folder and in the site's.</summary>
    private Piece? Included(Call call, Page page, bool isInCode)
    {
        if (call["file", "page", "0"] is not { } name || isInCode || !call.StandsAlone) return null;
        var folders = settings.Mounts("content").Select(mount => mount.Source).Prepend(SitePath.Folder(page.Source ?? "")).Append("");
        if (site.Source.FirstOf(folders.Select(folder => OldFolder.Combine(folder, name))) is not { } path) return null;
        return Piece.Block(SitePath.Extension(path) == ".md" && !call.IsOn("code")
            ? _includes.Markdown(path, Convert)
            : _includes.Code(path, Forms.Info(call["lang", "language"] ?? SitePath.Extension(path).TrimStart('.'))));
    }

    private string? Definition(string name)
    {
        if (_definitions.TryGetValue(name, out var known)) return known;
        return _definitions[name] = site.Source.FirstOf(
            from root in settings.Themes.Select(theme => theme + "/layouts").Prepend("layouts")
            from file in new[] { $"_shortcodes/{name}.html", $"shortcodes/{name}.html", $"shortcodes/{name}.md" }
            select $"{root}/{file}");
    }

    private string Reference(Call call, Page page, bool isAbsolute)
    {
        var (path, _, fragment) = Urls.Split(call["path", "0"] ?? "");
        var anchor = fragment is null ? "" : "#" + fragment;
        if (path.Length == 0) return anchor;
        if (content.Find(page, path, call["lang"]?.ToLowerInvariant())?.Page is not { } found) return path.Replace(" ", "%20") + anchor;
        if (call.IsLinkTarget && found.Language == page.Language && site.Pages.Contains(found)) return found.Link + anchor;
        var address = isAbsolute && !call.IsLinkTarget ? site.Settings.Values.GetValueOrDefault("base_url").AsText()?.TrimEnd('/') : null;
        return (address ?? site.BasePath) + Urls.Encode(found.Url ?? "/") + anchor;
    }

    private string? Parameter(string path, Page page)
    {
        var names = path.Split('.');
        MapValue[] scopes =
            [page.Values.Map("params"), page.Values, settings.For(content.Of(page)?.Code ?? settings.DefaultLanguage).Map("params")];
        return scopes.Select(scope => names[..^1].Aggregate(scope, (map, name) => map.Map(name)).Text(names[^1]))
            .FirstOrDefault(text => text is not null);
    }

    private static Piece Highlight(Call call)
    {
        if (!call.Between.Contains('\n') && !call.StandsAlone)
            return Piece.Inline(call.Raw.Contains('`') ? $"`` {call.Raw} ``" : $"`{call.Raw}`");
        var options = (call["1"] ?? "").Split(',').Select(option => option.Split('=', 2, StringSplitOptions.TrimEntries))
            .Where(option => option.Length == 2).ToLookup(option => option[0].ToLowerInvariant(), option => option[1]);
        var info = Forms.Info(
            call["0", "lang"],
            numbered: options["linenos"].Any(value => value != "false"),
            marked: options["hl_lines"].FirstOrDefault(),
            first: options["linenostart"].FirstOrDefault());
        return Piece.Block(Forms.Code(info, call.Raw));
    }
}
