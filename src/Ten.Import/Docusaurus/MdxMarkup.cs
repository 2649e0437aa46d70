using Ten.Import.Markup;

namespace Ten.Import.Docusaurus;

/// <summary>Converts MDX, which Docusaurus takes <c>.md</c> files for too.</summary>
internal sealed class MdxMarkup(OldSite site, DocusaurusSettings settings)
{
    private const int MaxDepth = 10;

    private int _depth;

    public OldSite Site => site;

    public DocusaurusSettings Settings => settings;

    public StandIns StandIns { get; } = new(site);

    public Includes Includes { get; } = new(site);

    public string Convert(Page page) => Convert(page.Body, page, page.Source ?? "", MapValue.Empty);

    /// <param name="file">The file that the text is from, which its imports start from.</param>
    public string Convert(string text, Page page, string file, MapValue props)
    {
        if (_depth > MaxDepth) throw new InvalidDataException("Its imports lead in a circle.");
        _depth++;
        try
        {
            text = Fence.Rewrite(text, fence => fence.Info.Trim() == "mdx-code-block" ? fence.Code : null);
            text = text.SwapInProse(@"<!--\s*truncate\s*-->|\{/\*\s*truncate\s*\*/\}", _ => Forms.SummaryEnd);
            text = text.SwapInProse(@"(?<=^#.* )(\{/\*\s*(?<id>#\S+)\s*\*/\}|<!--\s*(?<id>#\S+)\s*-->|\\\{(?<id>#[^\s\\]+)\\?\})", own =>
                $"{{{own.Part("id")}}}");
            text = Comments.Drop(text, $@"{Comments.Html}|\{{\s*/\*[\s\S]*?\*/\s*\}}", page, site);
            text = text.SwapInProse(@"(?<=\]\(|=[""'])pathname://(?=/)", _ => "");
            var format = page.Values.Map("mdx").Text("format") ?? settings.Values.Map("markdown").Text("format") ?? "mdx";
            var isMdx = format == "mdx" || (format == "detect" && file.EndsWith(".mdx", Ordinal));
            if (isMdx) text = new MdxPage(this, page, file, props).Convert(text);
            text = MdxBlocks.Admonitions(text);
            return MdxBlocks.MarkedLines(isMdx ? MdxBlocks.WithoutIndentedCode(text) : text);
        }
        finally
        {
            _depth--;
        }
    }

    public void Finish() => StandIns.Write();
}
