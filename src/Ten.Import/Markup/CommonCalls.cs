namespace Ten.Import.Markup;

/// <summary>The shortcodes and components that generators and their well-known themes share, in Ten's form.</summary>
internal static class CommonCalls
{
    private static readonly string[] FigureArguments =
        ["alt", "caption", "title", "width", "height", "class", "loading", "link", "target", "rel", "attr", "attrlink"];

    private static readonly string[] VideoArguments = ["poster", "title", "caption", "autoplay", "loop", "muted"];

    /// <summary>Whether a call is converted even if the site defines it: Ten has one of that name, or its body is not Markdown.</summary>
    public static bool IsAlwaysConverted(string name) =>
        name.Matches("(?i)^(figure|details|tabs?|steps|cards?|video|youtube|mermaid|rawhtml|katex|code|codeblock)$");

    /// <summary>Null for any other call.</summary>
    public static Piece? Convert(Call call)
    {
        var name = call.Name.ToLowerInvariant();
        return call.Closing is null ? Alone(name, call) : Paired(name, call) ?? Alone(name, call);
    }

    private static Piece? Alone(string name, Call call) => name switch
    {
        "figure" when call["src", "0"] is { } source => WithBody(call, "figure", [("src", source), .. call.Only(FigureArguments)]),
        "youtube" or "youtubelite" or "liteyoutubeembed" when call["id", "0"] is { } id =>
            Piece.Inline(Forms.Tag("youtube", ("id", id.Split('?', '&')[0]), ("title", call["title", "label"]), ("start", call["start"]))),
        "video" when call["src", "url", "0"] is { } source =>
            Piece.Inline(Forms.Tag("video", [("src", source), .. call.Only(VideoArguments)])),
        "vimeo" when call["id", "0"] is { } id => Piece.Inline(Forms.Link(call["title"] ?? "Video on Vimeo", $"https://vimeo.com/{id}")),
        "gist" when call["url"] is { } address => Piece.Inline(Forms.Link("Gist", address)),
        "gist" when call["1"] is { } id => Piece.Inline(Forms.Link(call["2"] ?? "Gist", $"https://gist.github.com/{call["0"]}/{id}")),
        "x" or "tweet" or "twitter" or "x_simple" or "twitter_simple" or "tweet_simple" when call["id", "1", "0"] is { } id =>
            Piece.Inline(Forms.Link("Post on X", $"https://x.com/{call["user"] ?? "i"}/status/{id}")),
        "instagram" or "instagram_simple" when call["id", "0"] is { } id =>
            Piece.Inline(Forms.Link("Post on Instagram", $"https://www.instagram.com/p/{id}/")),
        "card" or "feature-card" or "hextra/feature-card" or "blocks/feature" => Card(call),
        "filetree/file" or "filetree/folder" when call["name"] is { } file => TreeItem(call, file),
        "tab" or "tabitem" when IsInTabs(call) && call.Closing is null => Piece.Nothing,
        "admonition" or "callout" or "alert" or "note" when call["text", "content"] is { } text =>
            Piece.Block(Forms.Callout(call["type"], call["title"] ?? "", text)),
        "button" or "hextra/hero-button" or "hero-button" when call["href", "link", "url", "relref"] is { } target =>
            Button(call, target),
        _ => null,
    };

    private static Piece? Paired(string name, Call call) => name switch
    {
        "callout" or "admonition" or "alert" or "notice" or "hint" or "aside" or "pageinfo" =>
            Callout(call, call["type", "kind", "style", "color", "context", "0"], call["title", "header", "1"]),
        "note" or "tip" or "info" or "warning" or "caution" or "important" or "danger" => Callout(call, name, call["title", "header", "0"]),
        "details" or "expand" or "collapse" or "spoiler" => Piece.Block(Forms.Pair("details", call.Body,
            ("summary", call["summary", "title", "label", "0"]),
            ("open", call.IsOn("open", "expanded", "openByDefault") || call["closed"] == "false" || call["1"] == "open" ? "true" : null))),
        "tabs" or "tabpane" when call.Children.Exists(IsTab) => Piece.Block(Forms.Pair("tabs", Flush(call.Body))),
        "tab" or "tabitem" when call.Parent is { } tabs && IsInTabs(call) => Tab(call, tabs),
        "filetree/container" => Piece.Block(Lines.Dedent(call.Body)),
        "columns" => Piece.Block(Lines.Dedent(call.Body.SwapInProse(@"^[ \t]*<--->.*", _ => ""))),
        "code" or "codeblock" when call["lang", "language"] is { } language =>
            Piece.Block(Forms.Code(Forms.Info(language, call["title", "file"]), call.Raw)),
        "steps" => Piece.Block(Forms.Pair("steps", call.Body)),
        "cards" or "cardpane" or "hextra/feature-grid" => Piece.Block(Forms.Pair("cards", Flush(call.Body))),
        "mermaid" => Piece.Block(Forms.Code("mermaid", call.Raw)),
        "katex" or "math" => Formula(call),
        "rawhtml" => Piece.Inline(call.Between.Contains('\n') ? call.Body : call.Between),
        _ => null,
    };

    private static bool IsTab(Call call) => call.Closing is not null && call.Name.ToLowerInvariant() is "tab" or "tabitem";

    private static bool IsInTabs(Call call) => call.Parent?.Name.ToLowerInvariant() is "tabs" or "tabpane";

    // The children of one call are often indented unevenly.
    private static string Flush(string body)
    {
        var (indent, depth) = (0, 0);
        var mask = Prose.Mask(body).Split('\n');
        return string.Join('\n', body.Split('\n').Select((line, at) =>
        {
            var tag = mask[at].Find(@"^\s*\{\{< (?<closing>/)?(tab|card) ");
            if (tag.Success && depth == 0) indent = Lines.Indent(line);
            if (tag.Success) depth += tag.Has("closing") ? -1 : 1;
            return Lines.Outdent(line, indent);
        }));
    }

    private static Piece Callout(Call call, string? kind, string? title)
    {
        var fold = call["open", "expanded"] == "false" ? Fold.Closed : Fold.None;
        return Piece.Block(Forms.Callout(kind, title, call.Body, fold));
    }

    private static Piece Tab(Call call, Call tabs)
    {
        var position = tabs.Children.Where(IsTab).ToList().IndexOf(call);
        var title = call["title", "label", "name", "header", "tabName", "0"] ?? tabs["items"]?.Split(',').ElementAtOrDefault(position)
            ?? tabs[$"label:{call["value"]}"] ?? call["value", "lang"] ?? $"{position + 1}";
        // Docsy takes a tab's body for code, unless it is told otherwise.
        var isCode = call["codelang"] is not null
            || (tabs.Name == "tabpane" && !tabs.IsOn("text") && !call.IsOn("text") && call.Opening[2] == '<');
        var body = isCode ? Forms.Code(Forms.Info(call["codelang", "lang"] ?? tabs["lang"]), call.Body) : call.Body;
        return Piece.Block(Forms.Pair("tab", body, ("title", title.Trim())));
    }

    private static Piece? Card(Call call)
    {
        if (call["title", "header"]?.Replace("**", "") is not { } title) return call.Closing is null ? null : Piece.Block(call.Body);
        var body = call.Closing is null ? call["subtitle", "description"] ?? "" : call.Body;
        return Piece.Block(Forms.Pair("card", body, ("title", title), ("link", call["link", "href", "url"])));
    }

    // A button often stands in HTML, where a Markdown link would be text.
    private static Piece Button(Call call, string target)
    {
        var text = call["text", "label"] is { } label ? Forms.Escape(label) : call.Body;
        return Piece.Inline($"<a href=\"{Forms.Escape(target)}\">{text}</a>");
    }

    private static Piece TreeItem(Call call, string name)
    {
        var children = call.Body.Length == 0 ? "" : "\n" + Lines.Prefix(call.Body, "  ");
        return Piece.Inline($"- `{name}`{children.Replace("\n", "\n" + Lines.Continuation(call.Before))}");
    }

    private static Piece WithBody(Call call, string name, (string, string?)[] arguments) =>
        call.Closing is null ? Piece.Inline(Forms.Tag(name, arguments)) : Piece.Block(Forms.Pair(name, call.Body, arguments));

    private static Piece Formula(Call call)
    {
        if (call.Raw.Matches(@"\A(\$|\\[\[(])")) return new Piece(call.Raw, IsBlock: call.StandsAlone);
        return call.StandsAlone ? Piece.Block($"$$\n{call.Raw}\n$$") : Piece.Inline($"${call.Raw}$");
    }
}
