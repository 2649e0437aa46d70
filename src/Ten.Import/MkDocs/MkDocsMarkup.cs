using Ten.Import.Markup;

namespace Ten.Import.MkDocs;

/// <summary>Converts what Python-Markdown, its extensions and Material for MkDocs add to Markdown.</summary>
internal sealed class MkDocsMarkup
{
    private const string CardGrid = @"^<div class=""grid cards""[^>]*>\s*\n(?<items>[-*] ((?!</?div)[\s\S])*)</div>";
    private const string HeadingOrLinkList =
        @"(?<=^[ \t>]*#{1,6} .*\S) +\{:?(?<list>[\w .#:=""'-]+)\}(?=[ \t]*$)|(?<=\]\([^()\n]*\))\{:?(?<list>[^{}\n]+)\}";
    private const string Dark = "#(only-dark|gh-dark-mode-only)";
    private const string DarkImage =
        $@"!\[[^\]]*\]\([^)#]*{Dark}( +""[^""]*"")?\)(\{{[^}}]*\}})?|<img\b[^<>]*\ssrc=[""']?[^""'<>]*{Dark}\b[^<>]*>";

    private readonly OldSite _site;
    private readonly MkDocsSettings _settings;
    private readonly Snippets _snippets;

    public MkDocsMarkup(OldSite site, MkDocsSettings settings)
    {
        (_site, _settings) = (site, settings);
        _snippets = new Snippets(site, settings, Convert);
    }

    public string Convert(Page page)
    {
        var text = _snippets.AppendDefinitions(_snippets.Convert(Variables(page.Body, page), page));
        text = text.Swap(@"(?<=\n\n)    :::(?<language>[\w+#-]+)[ \t]*\n(?<code>((    .*|[ \t]*)\n)*    .*)", block =>
            Forms.Code(block.Part("language"), Lines.Dedent(block.Part("code"))));
        // Indented, a footnote's definition would fall into the list above it.
        text = text.SwapInProse(@"^ {1,3}(?=\[\^[^\]\n]+\]:)", _ => "");
        text = Cards(MkDocsBlocks.Convert(References.CloseGaps(text)));
        text = Attributes.OpenHtmlBlocks(Attributes.KeepHtmlWhole(text));
        text = Attributes.DropAbbreviations(Attributes.SpaceHeadings(text), page, _site);
        text = WithoutDarkImages(Attributes.EndHtmlBlocks(Attributes.EncodeSpaces(text)), page);
        var hasMath = _settings.Extension("pymdownx.arithmatex") is not null;
        text = hasMath ? Prose.AroundFormulas(text, prose => Inlines(prose, page)) : Inlines(text, page);
        text = text.SwapInProse(@"^\[TOC\][ \t]*\n+", _ => "");
        foreach (Match left in Prose.Mask(text, indented: true).FindAll(@"^[ \t>]*(:::[ \t]+\S+|-+8<-+ .*)"))
        {
            var why = left.Value.Contains("8<")
                ? "This snippet was not found."
                : "mkdocstrings made this from code, which the import does not run.";
            _site.Note(Topic.Markup, page, left.Value, why);
        }
        return text;
    }

    /// <summary>The plugins macros and markdownextradata fill in values from <c>extra</c>.</summary>
    private string Variables(string text, Page page)
    {
        if ((_settings.Plugin("macros") ?? _settings.Plugin("markdownextradata")) is null || !text.Matches(@"\{[{%#]")) return text;
        var config = _settings.Values;
        var known = Data.Map([.. config.Pairs(), .. config.Map("extra").Pairs(), .. page.Values.Pairs(), ("config", config)]);
        const string Raw = @"\{%-?\s*raw\s*-?%\}\n?(?<raw>[\s\S]*?)\{%-?\s*endraw\s*-?%\}((?<=\n\{%[^%]*%\})\n)?";
        return text.Swap(Raw + @"|\{\{\s*(?<path>\w+(\.\w+)*)\s*\}\}", match =>
        {
            var names = match.Part("path").Split('.');
            return match.Has("raw")
                ? match.Part("raw")
                : names[..^1].Aggregate(known, (map, name) => map.Map(name)).Text(names[^1]) ?? match.Value;
        });
    }

    /// <summary>Material's grid of cards is a list, each of whose items starts with its title.</summary>
    private static string Cards(string text) => text.SwapInProse(CardGrid, grid =>
    {
        var cards = grid.Part("items").FindAll(@"^[-*] +(?<title>.*)(?<body>(\n(?![-*] ).*)*)").Select(item =>
        {
            var head = References.Inline(item.Part("title").Swap(@":[\w-]+:(\{[^}]*\})?", "").Trim(), text);
            var link = head.Find(@"\[(?<text>[^\]]+)\]\((?<target>[^)\s]+)\)");
            var title = head.Find(@"(?<mark>\*\*|__)(?<text>.+?)\k<mark>|\[(?<text>[^\]]+)\]\([^)]*\)");
            var rest = title.Success ? head.Remove(title.Index, title.Length).Trim(' ', '-', '–') : "";
            var body = $"{rest}\n\n{Lines.Dedent(item.Part("body")).Swap(@"\A(---+|\*\*\*+)\s*", "")}".Trim();
            var words = (title.Success ? title.Part("text") : head).Swap(@"\[(?<text>[^\]]+)\]\([^)]*\)", "${text}").Trim('*', '_', ' ');
            var isLinked = link.Success && !rest.Contains(link.Value);
            return Forms.Pair("card", body, ("title", words), ("link", isLinked ? link.Part("target") : null));
        });
        return Forms.Pair("cards", string.Join('\n', cards));
    });

    /// <summary>Material shows one of two pictures, by the reader's colour scheme.</summary>
    private string WithoutDarkImages(string text, Page page) =>
        text.SwapInProse(DarkImage, image =>
        {
            _site.Note(Topic.Dropped, page, image.Value, "A picture for the dark colour scheme was left out.");
            return "";
        });

    private static string Critic(string text) => text
        .SwapInProse(@"\{~~(?<old>.*?)~>(?<new>.*?)~~\}", change => $"<del>{change.Part("old")}</del><ins>{change.Part("new")}</ins>")
        .SwapInProse(@"\{(?<mark>--|\+\+|==|>>)(?<text>[\s\S]*?)(\k<mark>|<<)\}", edit =>
        {
            var element = edit.Part("mark") switch { "--" => "del", "++" => "ins", "==" => "mark", _ => "small" };
            return $"<{element}>{edit.Part("text")}</{element}>";
        });

    /// <summary>attr_list takes a bare word for an attribute, and Ten would show such a list as text.</summary>
    private string WithoutBareAttributes(string text, Page page) =>
        text.SwapInProse(HeadingOrLinkList, list =>
        {
            var isBare = list.Part("list").FindAll(@"[\w-]+=(""[^""]*""|'[^']*')|\S+").Select(part => part.Value)
                .ToLookup(part => part.Matches(@"^[\w-]+$"));
            if (!isBare[true].Any()) return list.Value;
            _site.Note(Topic.Dropped, page, list.Value.Trim(), "An attribute without a value was left out.");
            return isBare[false].Any() ? $"{list.Value.Find("^ *").Value}{{{string.Join(' ', isBare[false])}}}" : "";
        });

    private string Inlines(string text, Page page)
    {
        bool Uses(string extension) => _settings.Extension("pymdownx." + extension) is not null;
        text = text.SwapInProse($@":(material|fontawesome|octicons|simple)-[\w-]+:(\{{:?{Attributes.List}\}})? ?", icon =>
        {
            _site.Note(Topic.Dropped, page, icon.Value, "An icon of the Material theme was left out.");
            return "";
        });
        if (Uses("critic")) text = Critic(text);
        if (Uses("keys"))
        {
            text = text.SwapInProse(@"\+\+(?<keys>[\w""-]+(\+[\w""-]+)*)\+\+", keys =>
                string.Join('+', keys.Part("keys").Split('+').Select(key => $"<kbd>{Wording.FromName(key.Trim('"'))}</kbd>")));
        }
        if (Uses("mark"))
            text = text.SwapInProse(@"(?<![=\w])==(?<text>[^\s=]([^=\n]*[^\s=])?)==(?!=)", marked => $"<mark>{marked.Part("text")}</mark>");
        if (Uses("caret"))
            text = text.SwapInProse(@"\^\^(?<text>[^\s^]([^^\n]*[^\s^])?)\^\^", inserted => $"<ins>{inserted.Part("text")}</ins>");
        if (Uses("caret") && !Uses("arithmatex"))
            text = text.SwapInProse(@"(?<![\[^])\^(?<text>[\w+-]+)\^", raised => $"<sup>{raised.Part("text")}</sup>");
        if (Uses("tilde")) text = text.SwapInProse(@"(?<!~)~(?<text>[\w+-]+)~(?!~)", lowered => $"<sub>{lowered.Part("text")}</sub>");
        if (Uses("inlinehilite"))
        {
            var fences = Fence.In(text);
            text = text.Swap(@"(?<=(^|[\s(|])`)#![\w+#-]+ ", mark =>
                fences.Exists(fence => fence.Start < mark.Index && mark.Index < fence.End) ? mark.Value : "");
        }
        if (!_settings.HasStandardExtension("attr_list")) return text;
        text = WithoutBareAttributes(text, page);
        text = text.SwapInProse($@"(?<=[*_`])\{{:?{Attributes.List}\}}(?!\}})", list => Attributes.DropFromText(list, page, _site));
        return text.SwapInProse($@"\{{:?(?<list>{Attributes.List})\}}(?!\}})", list =>
            list.Value.Matches(@"^\{[#.]\S+\}$") ? list.Value : Attributes.Write(list.Part("list")));
    }
}
