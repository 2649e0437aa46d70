using Ten.Content.Markdown;
using Ten.Import.Markup;

namespace Ten.Import.Zola;

/// <summary>Converts Zola's shortcodes and components, which are all the site's or its theme's own.</summary>
internal sealed class ZolaMarkup(OldSite site, string? theme)
{
    private const string Quoted = @"""[^""]*""|'[^']*'|`[^`]*`";
    private const string Escaped = @"\{(?<open>[{%])/\*(?<inside>[\s\S]*?)\*/(?<close>[}%])\}";
    private const string Arguments = $@"(?<arguments>(?>{Quoted}|[^""'`)])*)";
    private const string Tags =
        $@"{Escaped}|\{{%-?\s*(?<closing>end)\s*-?%\}}|\{{(?<open>[{{%])\s*(?<name>[A-Za-z_]\w*)\({Arguments}\)\s*[}}%]\}}";

    /// <summary>Since Zola 0.23 a page is a template, and calls components.</summary>
    private const string Raw = @"\{%-?\s*raw\s*-?%\}((?<=^.{0,14})\n)?(?<inside>[\s\S]*?)\{%-?\s*endraw\s*-?%\}((?<=\n.{0,17})\n)?";
    private const string Component =
        $@"\{{(?<open>[{{%])-?\s*<(?<closing>/)?(?<name>[\w.]+)(?<arguments>(?>{Quoted}|[^""'`])*?)(?<whole>/)?>\s*-?[}}%]\}}";

    private readonly StandIns _standIns = new(site);

    private readonly bool _hasComponents =
        !site.Source.HasFolder("templates/shortcodes") && site.Pages.Exists(page => page.Body.ProseMatches($"{Raw}|{Component}"));

    public string Convert(Page page)
    {
        var text = WithoutHiddenLines(page);
        if (!text.Matches(@"\{[{%]")) return text;
        var mask = Prose.Mask(text);
        var tags = text.FindAll(_hasComponents ? $"{Raw}|{Component}" : Tags).Where(match => !match.Has("inside")).Select(Read);
        text = Calls.Rewrite(text, tags, call => Convert(call, page, isInCode: mask[call.Tag.Start] == Prose.Code));
        if (_hasComponents) return text.Swap(Raw, "${inside}");
        mask = Prose.Mask(text, indented: true);
        return text.Swap(Escaped, match =>
        {
            var plain = "{" + match.Part("open") + match.Part("inside") + match.Part("close") + "}";
            return mask[match.Index] == Prose.Code ? plain : $"`{plain}`";
        });
    }

    public void Finish() => _standIns.Write();

    private string WithoutHiddenLines(Page page) => !page.Body.Contains("hide_lines=") ? page.Body : Fence.Rewrite(page.Body, fence =>
    {
        if (fence.Info.Find(@",\s*hide_lines=(?<lines>[\d -]+)") is not { Success: true } option) return null;
        var hidden = FenceOptions.Parse($"text,hl_lines={option.Part("lines")}");
        site.Note(Topic.Dropped, page, fence.Info, "The lines of this code that Zola hid were left out.");
        var shown = fence.Code.Split('\n').Where((_, at) => !hidden.IsMarked(at + 1));
        return Forms.Code(fence.Info.Remove(option.Index, option.Length), string.Join('\n', shown));
    });

    private static Tag Read(Match tag)
    {
        const string Value = $@"(?<text>{Quoted})|\{{(?<value>[^{{}}]*)\}}|(?<value>\[({Quoted}|[^\]])*\]|[^\s,]+)";
        var arguments = tag.Part("arguments").FindAll($@"(?<name>\w+)\s*=\s*({Value})")
            .Select(each => (each.Part("name"), each.Has("text") ? each.Part("text")[1..^1] : each.Part("value"))).ToList();
        var kind = tag.Has("closing") ? TagKind.Closing : tag.Part("open") == "{" || tag.Has("whole") ? TagKind.Whole : TagKind.Opening;
        return new Tag(tag.Index, tag.End(), tag.Part("name"), kind, arguments);
    }

    private Piece? Convert(Call call, Page page, bool isInCode)
    {
        string? Definition(string root) => site.Source.FirstOf($"{root}/shortcodes/{call.Name}.html", $"{root}/shortcodes/{call.Name}.md");
        var own = Definition("templates");
        var definition = own ?? Definition($"themes/{theme}/templates");
        if (isInCode)
        {
            if (definition is not null)
                site.Note(Topic.Markup, page, call.Opening,
                    $"Zola ran the shortcode `{call.Name}` here, but in code Ten shows it as text.");
            return null;
        }
        return _standIns.WithoutUnprinted(call, definition, page)
            ?? (own is null || CommonCalls.IsAlwaysConverted(call.Name) ? CommonCalls.Convert(call) : null)
            ?? _standIns.Convert(call, definition);
    }
}
