using Markdig;
using Markdig.Extensions.Emoji;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>A parsed Markdown body that every feature has prepared.</summary>
internal sealed class Body
{
    private Body(MarkdownDocument document, MarkdownOptions options, MarkdownPipeline pipeline) =>
        (Document, Options, Pipeline) = (document, options, pipeline);

    public MarkdownDocument Document { get; }
    public MarkdownOptions Options { get; }
    public MarkdownPipeline Pipeline { get; }

    /// <summary>Every block and inline but plain text, in the order of the text, so that no feature walks the tree again.</summary>
    public List<MarkdownObject> Nodes { get; } = [];

    public List<Heading> Headings { get; } = [];
    public int WordCount { get; private set; }

    /// <summary>The H1 that the text starts with, after any comments.</summary>
    public HeadingBlock? LeadingHeading
    {
        get
        {
            var first = Document.FirstOrDefault(block => block is not (LinkReferenceDefinitionGroup or HtmlBlock { Type: HtmlBlockType.Comment }));
            return first is HeadingBlock { Level: 1 } heading ? heading : null;
        }
    }

    /// <param name="pipeline">One that the site's C# has added to.</param>
    /// <exception cref="NestedTooDeeply">The text nests past the limit.</exception>
    public static Body Parse(string text, MarkdownOptions options, MarkdownPipeline? pipeline = null)
    {
        pipeline ??= MarkdownDialect.Pipeline(options);
        var body = new Body(ParseTree(text, pipeline), options, pipeline);
        body.Visit(body.Document, depth: 0);
        foreach (var feature in MarkdownDialect.Features(options)) feature.Prepare(body);
        return body;
    }

    public List<T> All<T>() where T : MarkdownObject
    {
        var found = new List<T>();
        foreach (var node in Nodes)
            if (node is T wanted) found.Add(wanted);
        return found;
    }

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

    private static MarkdownDocument ParseTree(string text, MarkdownPipeline pipeline)
    {
        try
        {
            return Markdig.Markdown.Parse(text, pipeline);
        }
        catch (ArgumentException fault) when (fault.Message.Contains("deeply nested"))
        {
            throw new NestedTooDeeply(0);
        }
    }

    private void Visit(Block block, int depth)
    {
        if (depth > MarkdownDialect.MaxDepth) throw new NestedTooDeeply(block.Span.Start);
        Nodes.Add(block);
        if (block is LeafBlock { Inline: { } inlines }) Visit(inlines, depth + 1);
        if (block is not ContainerBlock container) return;
        for (var i = 0; i < container.Count; i++) Visit(container[i], depth + 1);
    }

    private void Visit(ContainerInline inlines, int depth)
    {
        if (depth > MarkdownDialect.MaxDepth) throw new NestedTooDeeply(inlines.Span.Start);
        for (var inline = inlines.FirstChild; inline is not null; inline = inline.NextSibling)
        {
            if (inline is LiteralInline literal) CountWords(literal.Content.AsSpan());
            else if (inline is not LineBreakInline) Nodes.Add(inline);

            if (inline is CodeInline) WordCount++;
            if (inline is ContainerInline container) Visit(container, depth + 1);
        }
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
}

internal sealed class NestedTooDeeply(int offset) : Exception(
    $"The Markdown nests too deeply: at most {MarkdownDialect.MaxDepth} levels of quotes, lists and brackets, and {ShortcodePairing.MaxDepth} of shortcodes. Flatten it.")
{
    public int Offset { get; } = offset;
}
