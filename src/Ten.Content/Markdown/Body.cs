using Markdig;
using Markdig.Extensions.Emoji;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Markdown.Formulas;
using Ten.Content.Markdown.Shortcodes;
using Ten.Content.Runs;

namespace Ten.Content.Markdown;

/// <summary>A parsed Markdown body with its heading ids given, its shortcodes paired and its equations numbered.</summary>
internal sealed class Body
{
    private readonly bool _math;

    private Body(MarkdownDocument document, bool math) => (Document, _math) = (document, math);

    public MarkdownDocument Document { get; }

    public List<(HeadingBlock Block, string Text, string Id)> Headings { get; } = [];

    /// <summary>Links, images, footnote links and inline HTML, in the order of the text.</summary>
    public List<Inline> Linking { get; } = [];

    public Dictionary<HtmlBlock, RawHtml> Html { get; } = [];

    public List<(ShortcodeTag Tag, MarkdownObject Node)> Tags { get; } = [];

    public List<(string Tex, int Offset)> Formulas { get; } = [];

    public List<FencedCodeBlock> Runs { get; } = [];

    public Equations Equations { get; } = new();

    public int WordCount { get; private set; }

    /// <summary>The H1 that the text starts with, after any comments.</summary>
    public HeadingBlock? LeadingHeading =>
        Document.FirstOrDefault(block => block is not (LinkReferenceDefinitionGroup or HtmlBlock { Type: HtmlBlockType.Comment })) as HeadingBlock
            is { Level: 1 } heading ? heading : null;

    /// <exception cref="NestedTooDeeply">The text nests past the limit.</exception>
    public static Body Parse(string text, MarkdownOptions options, MarkdownPipeline? pipeline = null)
    {
        Body body;
        try
        {
            body = new(Markdig.Markdown.Parse(text, pipeline ?? MarkdownDialect.Pipeline(options)), options.Math);
        }
        catch (ArgumentException fault) when (fault.Message.Contains("deeply nested"))
        {
            throw new NestedTooDeeply(0);
        }
        body.Visit(body.Document, 0);
        body.NameHeadings();
        if (body.Tags.Count > 0 && ShortcodePairing.Pair(body.Tags) is { } deep) throw new NestedTooDeeply(deep.Offset);
        return body;
    }

    public bool IsFormula(FencedCodeBlock fence) => _math && "math".Equals(fence.Info, OrdinalIgnoreCase);

    /// <summary>The words of some inlines without their markup.</summary>
    public static string PlainText(ContainerInline? inlines, bool forId = false)
    {
        var text = new StringBuilder();
        for (var inline = inlines?.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            text.Append(inline switch
            {
                EmojiInline emoji when forId => emoji.Match,
                LiteralInline literal => literal.Content.ToString(),
                CodeInline code => code.Content,
                HtmlEntityInline entity => entity.Transcoded.ToString(),
                AutolinkInline link => link.Url,
                FormulaInline formula => formula.Tex,
                LineBreakInline => " ",
                LinkInline { IsImage: true } when forId => "",
                ContainerInline container => PlainText(container, forId),
                _ => "",
            });
        }
        return text.ToString();
    }

    private void Visit(Block block, int depth)
    {
        if (depth > MarkdownDialect.MaxDepth) throw new NestedTooDeeply(block.Span.Start);
        switch (block)
        {
            case ContainerBlock container:
                for (var i = 0; i < container.Count; i++) Visit(container[i], depth + 1);
                break;
            case HtmlBlock html:
                var raw = Html[html] = new(html);
                Tags.AddRange(raw.Tags.Select(each => (each.Tag, (MarkdownObject)html)));
                break;
            case ShortcodeBlock shortcode:
                Tags.Add((shortcode.Tag, shortcode));
                break;
            case FormulaBlock formula:
                AddFormula(formula.Tex, true, formula);
                break;
            case FencedCodeBlock fence when IsFormula(fence):
                AddFormula(fence.Lines.ToString(), true, fence);
                break;
            case FencedCodeBlock fence when RunFence.IsMarked(fence):
                Runs.Add(fence);
                break;
            case LeafBlock { Inline: { } inlines }:
                Visit(inlines, depth + 1);
                if (block is HeadingBlock heading) Headings.Add((heading, PlainText(inlines).Trim(), ""));
                break;
        }
    }

    private void Visit(ContainerInline inlines, int depth)
    {
        if (depth > MarkdownDialect.MaxDepth) throw new NestedTooDeeply(inlines.Span.Start);
        for (var inline = inlines.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            if (inline is LiteralInline literal) CountWords(literal.Content.AsSpan());
            else if (inline is CodeInline) WordCount++;
            else if (inline is LinkInline or HtmlInline or Markdig.Extensions.Footnotes.FootnoteLink) Linking.Add(inline);
            else if (inline is ShortcodeInline shortcode) Tags.Add((shortcode.Tag, shortcode));
            else if (inline is FormulaInline formula) AddFormula(formula.Tex, formula.IsDisplay, formula);
            if (inline is ContainerInline container) Visit(container, depth + 1);
        }
    }

    private void AddFormula(string tex, bool isDisplay, MarkdownObject node)
    {
        Formulas.Add((tex, node.Span.Start));
        if (isDisplay) Equations.Add(tex);
    }

    private void CountWords(ReadOnlySpan<char> text)
    {
        var (inWord, count) = (false, 0);
        foreach (var c in text)
        {
            // Chinese and Japanese have no spaces; a character counts as a word.
            if (c is >= '\u3040' and <= '\u9FFF') (inWord, count) = (false, count + 1);
            else if (c <= ' ') inWord = false;
            else if (!inWord && char.IsLetterOrDigit(c)) (inWord, count) = (true, count + 1);
        }
        WordCount += count;
    }

    private void NameHeadings()
    {
        var taken = new Dictionary<string, int>();
        foreach (var (block, _, _) in Headings)
            if (block.TryGetAttributes()?.Id is { } own) taken[own] = 0;
        for (var i = 0; i < Headings.Count; i++)
        {
            var attributes = Headings[i].Block.GetAttributes();
            if (attributes.Id is null)
            {
                var stem = Names.Anchor(PlainText(Headings[i].Block.Inline, forId: true)) is { Length: > 0 } anchor ? anchor : "section";
                var id = stem;
                while (taken.ContainsKey(id)) id = $"{stem}-{++taken[stem]}";
                (taken[id], attributes.Id) = (0, id);
            }
            Headings[i] = Headings[i] with { Id = attributes.Id };
        }
    }
}

internal sealed class NestedTooDeeply(int offset) : Exception(
    $"The Markdown nests too deeply: at most {MarkdownDialect.MaxDepth} levels of quotes, lists and brackets, and {ShortcodePairing.MaxDepth} of shortcodes. Flatten it.")
{
    public int Offset { get; } = offset;
}
