using Ten.Import.Markup;

namespace Ten.Import.Zola;

/// <summary>Converts Zola's shortcodes, which are all the site's or its theme's own.</summary>
internal sealed class ZolaMarkup(OldSite site, string? theme)
{
    private const string Quoted = @"""[^""]*""|'[^']*'|`[^`]*`";
    private const string Escaped = @"\{(?<open>[{%])/\*(?<inside>[\s\S]*?)\*/(?<close>[}%])\}";
    private const string Arguments = $@"(?<arguments>(?>{Quoted}|[^""'`)])*)";
    private const string Tags =
        $@"{Escaped}|\{{%-?\s*(?<closing>end)\s*-?%\}}|\{{(?<open>[{{%])\s*(?<name>[A-Za-z_]\w*)\({Arguments}\)\s*[}}%]\}}";

    private readonly StandIns _standIns = new(site);

    public string Convert(Page page)
    {
        var text = page.Body;
        if (!text.Matches(@"\{[{%]")) return text;
        var mask = Prose.Mask(text);
        var tags = text.FindAll(Tags).Where(match => !match.Has("inside")).Select(Read);
        text = Calls.Rewrite(text, tags, call => Convert(call, page, isInCode: mask[call.Tag.Start] == Prose.Code));
        mask = Prose.Mask(text, indented: true);
        return text.Swap(Escaped, match =>
        {
            var plain = "{" + match.Part("open") + match.Part("inside") + match.Part("close") + "}";
            return mask[match.Index] == Prose.Code ? plain : $"`{plain}`";
        });
    }

    public void Finish() => _standIns.Write();

    private static Tag Read(Match tag)
    {
        var arguments = tag.Part("arguments").FindAll($@"(?<name>\w+)\s*=\s*((?<text>{Quoted})|(?<value>\[({Quoted}|[^\]])*\]|[^\s,]+))")
            .Select(each => (each.Part("name"), each.Has("text") ? each.Part("text")[1..^1] : each.Part("value"))).ToList();
        var kind = tag.Has("closing") ? TagKind.Closing : tag.Part("open") == "{" ? TagKind.Whole : TagKind.Opening;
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
        return (own is null || CommonCalls.IsAlwaysConverted(call.Name) ? CommonCalls.Convert(call) : null)
            ?? _standIns.Convert(call, definition);
    }
}
