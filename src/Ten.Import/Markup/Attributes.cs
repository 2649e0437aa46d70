namespace Ten.Import.Markup;

/// <summary>Attribute lists and Markdown inside HTML, which kramdown and Python-Markdown write alike.</summary>
internal static class Attributes
{
    /// <summary>Matches what stands between the braces of an attribute list.</summary>
    public const string List = @"([ \t]*([.#][\w:-]+|[\w-]+=(""[^""\n]*""|'[^'\n]*'|[^\s""'}]+)))+[ \t]*";

    /// <summary>Gives an attribute list in Ten's form.</summary>
    public static string Write(string list)
    {
        var parts = list.FindAll(@"[.#][\w:-]+|[\w-]+=(""[^""]*""|'[^']*'|\S+)")
            .Select(part => part.Value.Swap(@"='(?<value>[^""]*)'$", "=\"${value}\"").Replace("\\_", "_"));
        return $"{{{string.Join(' ', parts)}}}";
    }

    public static bool AreUsedIn(string body) =>
        body.ProseMatches($@"(^[ \t>]*|[)\]]|^#.* )\{{(?!#[\w:-]+\}}[ \t]*$){List}\}}|^[ \t>]*\{{{List}\}}");

    /// <summary>Turns <c>markdown="1"</c> into the blank lines after which CommonMark reads Markdown inside an element.</summary>
    public static string OpenHtmlBlocks(string text)
    {
        const string Marker = @"\s+markdown(=(""\w*""|'\w*'|\w+))?(?=[\s>])";
        if (!text.Matches("<[^<>]*" + Marker)) return text;
        var tags = Prose.Mask(text)
            .FindAll(@"<(?<closing>/)?(?<name>div|section|details|figure|aside|article|center|blockquote|figcaption|p|h[1-6])\b[^<>]*>")
            .Select(HtmlTag);
        text = Calls.Rewrite(text, tags, call =>
        {
            if (call.Closing is null || !call.Opening.Matches(Marker) || call.Opening.Matches(@"markdown=\W?0")) return null;
            if (call.Name.Matches(@"^(p|h\d)$"))
            {
                // These hold no blocks, so blank lines would end them.
                if (call.Between.Matches(@"\n[ \t]*\n|\{\{<")) return null;
                return Piece.Inline(call.Opening.Swap(Marker, "") + Prose.ToInlineHtml(call.Body) + call.ClosingText);
            }
            var body = call.Body.Swap(@"\A(?<summary><summary.*</summary>)\n(?=.)", "${summary}\n\n");
            return Piece.Block($"{call.Opening.Swap(Marker, "")}\n\n{body}\n\n{call.ClosingText}");
        });
        const string Attribute = @"\s+[\w:-]+(\s*=\s*(""[^""]*""|'[^']*'|[^\s""'<>]+))?";
        const string Start = $@"(?<start><[A-Za-z][\w-]*({Attribute})*?)";
        return text.SwapInProse($@"{Start}{Marker}(?=({Attribute})*\s*/?>)", tag => tag.Part("start"));
    }

    /// <summary>
    /// Both dialects read an element to its end, where CommonMark stops at a blank line and takes indented HTML for code.
    /// </summary>
    public static string KeepHtmlWhole(string text)
    {
        if (!text.Matches(@"^<[\s\S]*\n[ \t]*\n( {4}|\t)")) return text;
        var tags = Prose.Mask(text).FindAll(@"<(?<closing>/)?(?<name>div|section|details|figure|aside|table|ul|ol|dl|form|p|svg)\b[^<>]*>");
        return Calls.Rewrite(text, tags.Select(HtmlTag), call =>
        {
            if (call.Closing is null || call.Before.Length > 0 || (call.Opening + call.Between).Matches(@"<[^<>]*\smarkdown\b"))
                return null;
            var element = call.Opening + call.Between + call.ClosingText;
            var mask = Prose.Mask(element);
            bool IsInCode(Match gap) => mask[gap.Index - 1] == Prose.Code && mask[gap.End()] == Prose.Code;
            return Piece.Inline(element.Swap(@"(?<=\S)[ \t]*\n([ \t]*\n)+(?= {4}|\t)", gap => IsInCode(gap) ? gap.Value : "\n"));
        });
    }

    private static Tag HtmlTag(Match tag) =>
        new(tag.Index, tag.End(), tag.Part("name"), tag.Has("closing") ? TagKind.Closing : TagKind.Opening, []);

    /// <summary>Both dialects read <c>#Title</c> as a heading.</summary>
    public static string SpaceHeadings(string text) =>
        text.SwapInProse(@"(?<=\A|\n\n)(?<marks>#{1,6})(?=\p{L})", heading => heading.Value + " ");

    /// <summary>Both dialects read the Markdown on the line after a tag, which CommonMark would take into an HTML block.</summary>
    public static string EndHtmlBlocks(string text)
    {
        const string Markdown = @"(?=(#+ |[-*] |\d+\. |[*_]\w)|(?![ \t]*<)(.+\n)*?.*(\]\(|\*\*|`))";
        const string Inline = @"(?<=\A\n?|\n\n)(?<tag><(a|b|em|i|small|span|strong)\b[^<>]*>)[ \t]*\n[ \t]*";
        const string Whole = @"(?<=\A\n?|\n\n)<(br|img)\b[^<>]*>|^<hr\b[^<>]*>"
            + @"|^(<.*)?</(div|p|h[1-6]|table|figure|center|iframe|details|blockquote|section|aside|[uod]l|form|video|script)>";
        return text.SwapInProse(Inline + Markdown, start => start.Part("tag"))
            .SwapInProse($@"({Whole})[ \t]*\n(?! |\t){Markdown}", line => line.Value + "\n");
    }

    /// <summary>Both dialects allow a space in a link's target.</summary>
    public static string EncodeSpaces(string text) => text.SwapInProse(
        @"(?<=\[[^\]\n]*\]\( *)[^\s<>(){""']+( +[^\s<>(){""']+)+(?=( +""[^""\n]*"")? *\))", target => target.Value.Replace(" ", "%20"));

    /// <summary>Ten takes no list after emphasis, code or plain text.</summary>
    public static string DropFromText(Match list, Page page, OldSite site)
    {
        site.Note(Topic.Dropped, page, list.Value, "Attributes were left out: Ten takes them only on headings, links, images and blocks.");
        return "";
    }

    /// <summary>Ten has no abbreviations, so their definitions would be published as text.</summary>
    public static string DropAbbreviations(string text, Page page, OldSite site) => text.SwapInProse(@"^\*\[[^\]\n]+\]:.*\n?", definition =>
    {
        site.Note(Topic.Dropped, page, definition.Value.Trim(),
            "An abbreviation's definition was left out. Write `<abbr title=\"...\">` instead.");
        return "";
    });
}
