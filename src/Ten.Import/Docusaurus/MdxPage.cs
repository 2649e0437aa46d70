using Acornima;
using Acornima.Ast;
using Ten.Import.Markup;
using Ten.Import.Scripts;

namespace Ten.Import.Docusaurus;

/// <summary>Converts one file's imports, components and expressions.</summary>
internal sealed class MdxPage(MdxMarkup markup, Page page, string file, MapValue props)
{
    private readonly Constants _constants = new(markup.Settings.Modules, SitePath.Folder(file));

    /// <summary>The module that each imported name comes from.</summary>
    private readonly Dictionary<string, string> _imports = [];

    private OldSite Site => markup.Site;

    public string Convert(string text)
    {
        text = WithoutModuleLines(text);
        var settings = Data.Map(("siteConfig", markup.Settings.Values));
        _constants.Define("frontMatter", page.Values);
        _constants.Define("props", props);
        _constants.Define("useDocusaurusContext", new Constants.Function(_ => settings));
        _constants.Define("useBaseUrl", new Constants.Function(arguments =>
            arguments is [Scalar path, ..] ? Data.Text(Addresses.Join(path.Text)) : Constants.Unknown));

        var mask = Prose.Mask(text, isJsx: true);
        if (Site.Settings["markdown"].Values.ContainsKey("math"))
            mask = mask.Swap(@"\$\$[^$]+\$\$|\$[^$\n]+\$", formula => new string(Prose.Code, formula.Length));
        return Calls.Rewrite(text, JsxTags.In(text, mask, AttributeText), Convert);
    }

    private string WithoutModuleLines(string text)
    {
        var mask = Prose.Mask(text);
        var tags = new List<Tag>();
        const string Statement = @"(?<=\A\s*|\n[ \t]*\n|^#.*\n)^(import\s+([\w{*'""])|export\s+(const|let|function|default|\{))";
        foreach (Match start in mask.FindAll(Statement))
        {
            if (start.Index < tags.LastOrDefault()?.End) continue;
            var end = start.Index;
            // A blank line inside brackets does not end the statement.
            do end = Pattern.Of(@"\n[ \t]*\n|\s*\z").Match(text, end + 1).Index;
            while (text[start.Index..end].Sum(c => c is '{' or '(' or '[' ? 1 : c is '}' or ')' or ']' ? -1 : 0) > 0
                && !Lines.IsBlank(text[end..]));
            tags.Add(new Tag(start.Index, end, "module", TagKind.Whole, []));
        }
        return Calls.Rewrite(text, tags, call =>
        {
            try
            {
                var program = ScriptText.Parse(call.Opening, isTypeScript: false);
                _constants.ReadModule(program);
                foreach (var import in program.Body.OfType<ImportDeclaration>())
                    foreach (var name in import.Specifiers) _imports[name.Local.Name] = import.Source.Value;
            }
            catch (ParseErrorException)
            {
                foreach (Match import in call.Opening.FindAll(@"^import (?<name>\w+) from ['""](?<module>.*)['""]"))
                    _imports[import.Part("name")] = import.Part("module");
                Site.Note(Topic.Dropped, page, call.Opening, "This code was left out.");
            }
            return Piece.Nothing;
        });
    }

    private Value ValueOf(string expression) =>
        ScriptText.ParseExpression(expression) is { } parsed ? _constants.Of(parsed) : Constants.Unknown;

    private string AttributeText(string expression) => ValueOf(expression) switch
    {
        Scalar scalar => scalar.Text,
        MapValue style =>
            string.Join("; ", style.Pairs().Select(pair => $"{Names.Snake(pair.Key).Replace('_', '-')}: {CssValue(pair.Key, pair.Value)}")),
        ListValue list => Literals.Yaml(list),
        _ => expression,
    };

    private static string CssValue(string name, Value value)
    {
        var isLength = name.Matches("(?i)width|(?<!line)height|margin|padding|size|radius|gap");
        return value.AsText() + (isLength && value is Scalar { Style: ScalarStyle.Plain } ? "px" : "");
    }

    private Piece? Convert(Call call)
    {
        if (call.Name == JsxTags.Expression) return call.Parent?.Name == "CodeBlock" ? null : Expression(call);
        if (call.Name is "details" or "Details" && call.Closing is not null) return Details(call);
        if (char.IsLower(call.Name[0])) return Element(call);

        var module = _imports.GetValueOrDefault(call.Name);
        var path = module is null ? null : Modules.PathOf(module, SitePath.Folder(file));
        if (path is not null && path.Matches(@"\.mdx?$") && Site.Source.Has(path)) return Partial(call, path);
        // Prose such as List<T> is no component.
        if (module is null && call is { Closing: null, Tag.Kind: TagKind.Opening }) return Piece.Inline(call.Opening.Replace("<", "\\<"));
        return (path is null || CommonCalls.IsAlwaysConverted(call.Name) ? ThemeComponent(call) : null)
            ?? markup.StandIns.Convert(call, module is null && IsDefinedHere(call.Name) ? file : path);
    }

    private bool IsDefinedHere(string name) => Site.Source.Read(file).Text.Matches($@"^export \w+ {Regex.Escape(name)}\b");

    private Piece? ThemeComponent(Call call) => call.Name switch
    {
        "CodeBlock" => CodeBlock(call),
        "Link" when call["to", "href"] is { } target => Piece.Inline($"<a href=\"{Forms.Escape(target)}\">{call.Body}</a>"),
        "Image" or "IdealImage" when call["img", "src"] is { } source => Piece.Inline("!" + Forms.Link(call["alt"] ?? "", source)),
        "ThemedImage" when call["sources"]?.Find(@"light: (?<path>[^;]+)") is { Success: true } light =>
            Piece.Inline("!" + Forms.Link(call["alt"] ?? "", light.Part("path"))),
        "Mermaid" when call["value"] is { } diagram => Piece.Block(Forms.Code("mermaid", Lines.Dedent(diagram))),
        "TabItem" when call["label"] is null && LabelOf(call) is { } label => Piece.Block(Forms.Pair("tab", call.Body, ("title", label))),
        // Ten's theme shows these itself.
        "TOCInline" => Piece.Nothing,
        "DocCardList" when page.IsIndex => Piece.Nothing,
        _ => CommonCalls.Convert(call),
    };

    private static string? LabelOf(Call tab) => tab.Parent?["values"] is ['[', ..] values
        ? DataFiles.Parse(values, ".yaml").AsList().OfType<MapValue>()
            .FirstOrDefault(each => each.Text("value") == tab["value"])?.Text("label")
        : null;

    private Piece? Expression(Call call)
    {
        if (call.Opening.Matches(@"\A\{[#.]\S+\}\z")) return null;
        if (ValueOf(call["0"] ?? "") is Scalar known)
            return Piece.Inline(call.Parent?.Name is "code" or "pre" ? Forms.Escape(known.Text) : known.Text);
        Site.Note(Topic.Markup, page, call.Opening, "This expression is not known without running it, and is shown as text.");
        return null;
    }

    private static Piece Details(Call call)
    {
        var summary = call.Body.Find(@"\A\s*<summary[^>]*>(?<text>[\s\S]*?)</summary>");
        var body = Lines.Inner(call.Body[summary.Length..]);
        if (body.Find(@"\A<div>(?<inner>((?!<div)[\s\S])*)</div>\z") is { Success: true } wrapped)
            body = Lines.Inner(wrapped.Part("inner"));
        var title = summary.Success ? summary.Part("text").Swap("</?(b|strong|em|i|code|span|h[1-6])>", "").Trim() : call["summary"];
        return Piece.Block(Forms.Pair("details", body, ("summary", title), ("open", call.IsOn("open") ? "true" : null)));
    }

    private static Piece? Element(Call call)
    {
        var opening = call.Opening;
        if (opening.Matches(@"=\{|\b(className|htmlFor)="))
        {
            var attributes = call.Tag.Arguments.Select(each =>
                $" {each.Name.Replace("className", "class").Replace("htmlFor", "for")}=\"{Forms.Escape(each.Value)}\"");
            opening = $"<{call.Name}{string.Concat(attributes)}{(call.Tag.Kind == TagKind.Whole ? " /" : "")}>";
        }
        // HTML closes only its void elements with a slash.
        if (call.Tag.Kind == TagKind.Whole
            && call.Name is "div" or "span" or "a" or "p" or "i" or "iframe" or "video" or "audio" or "script")
            opening = $"{opening[..^2].TrimEnd()}></{call.Name}>";
        return Piece.Inline(opening + Inside(call) + call.ClosingText);
    }

    // MDX reads Markdown inside an element, where CommonMark needs a blank line first.
    private static string Inside(Call call)
    {
        const string Blocks = @"\n\s*\n|^(#|[-*] |\d+\. |:::|```|\{\{<|\|)";
        if (call.Closing is null || !call.Name.Matches("^(div|section|center|figure|figcaption|aside|blockquote|p|t[dh]|li|d[dt]|h[1-6])$"))
            return call.Between;
        var hasBlocks = call.Body.Matches(Blocks);
        if (!hasBlocks && !call.Body.Matches(@"\]\(|\*\*|`")) return call.Between;
        var lead = Lines.Continuation(call.Before);
        if (call.StandsAlone && call.Between.Matches(@"\A[ \t]*\n") && (hasBlocks || call.Name == "div"))
            return $"\n\n{Lines.Prefix(call.Body, lead)}\n\n{lead}";
        return hasBlocks || call.Body.Contains("{{<") ? call.Between : Prose.ToInlineHtml(call.Body).Replace('\n', ' ');
    }

    private Piece Partial(Call call, string path)
    {
        var text = FrontMatter.Split(Site.Source.Read(path).Text).Body;
        if (!text.Matches(@"\bprops\.") && call.StandsAlone) return Piece.Block(markup.Includes.Markdown(path, markup.Convert));
        Site.Note(Topic.Copies, page, call.Opening, $"The text of `{path}` was written out here.");
        var given =
            Data.Map([.. call.Tag.Arguments.Select(each => (each.Name, (Value)Data.Text(each.Value))), ("children", Data.Text(call.Body))]);
        return new Piece(markup.Convert(text, page, path, given).Trim(), IsBlock: call.StandsAlone);
    }

    private Piece CodeBlock(Call call)
    {
        var info = Forms.Info(call["language"] ?? call["className"]?.Replace("language-", ""), call["title"], call.IsOn("showLineNumbers"));
        if (call["metastring"] is { } options) info += " " + options;
        if (call.Raw is not ['{', .., '}']) return Piece.Block(Forms.Code(info, call.Raw));

        var expression = call.Raw[1..^1].Trim();
        if (_imports.GetValueOrDefault(expression) is { } module
            && Modules.PathOf(module.Swap(@"^.*!|\?raw$", ""), SitePath.Folder(file)) is { } path)
        {
            if (Site.Source.Has(path)) return Piece.Block(markup.Includes.Code(path, info));
            Site.Note(Topic.Markup, page, path, $"This showed `{path}`, which is not in the old site. Perhaps a build step makes it.");
            return Piece.Block(Forms.Code(info, path));
        }
        if (ValueOf(expression) is Scalar known) return Piece.Block(Forms.Code(info, known.Text.Trim('\n').TrimEnd()));
        Site.Note(Topic.Markup, page, expression.Trim('`'), "This expression is not known without running it, and is shown as text.");
        return Piece.Block(Forms.Code(info, expression.Trim('`')));
    }
}
