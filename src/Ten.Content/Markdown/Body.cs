using Markdig;
using Markdig.Extensions.Emoji;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>A parsed Markdown body that every feature has prepared.</summary>
internal sealed class Body
{
    private Verbatim? _verbatim;

    private Body(string text, MarkdownOptions options, MarkdownPipeline pipeline)
    {
        (Text, Options, Pipeline) = (text, options, pipeline);
        Document = ParseTree(text, pipeline);
        Visit(Document, depth: 0);
    }

    /// <summary>What was parsed. Every span is an offset in it.</summary>
    public string Text { get; }

    public MarkdownDocument Document { get; }
    public MarkdownOptions Options { get; }
    public MarkdownPipeline Pipeline { get; }

    /// <summary>The body as it was typed, if a feature has rewritten its text.</summary>
    public Body? AsTyped { get; private init; }

    /// <summary>Every block and inline but plain text, in the order of the text, so that no feature walks the tree again.</summary>
    public List<MarkdownObject> Nodes { get; } = [];

    public List<Heading> Headings { get; } = [];

    /// <summary>The ids that the author gave to headings, blocks, links and images.</summary>
    public List<(string Id, MarkdownObject Node)> OwnIds { get; } = [];

    /// <summary>The ids of the page that this text is included in, which its headings have to avoid.</summary>
    public IReadOnlyCollection<string> TakenIds { get; private set; } = [];

    public int WordCount { get; private set; }

    /// <summary>Where the text is code, math or HTML.</summary>
    public Verbatim Verbatim => _verbatim ??= new Verbatim(Nodes);

    /// <summary>The H1 that the text starts with, after any comments.</summary>
    public HeadingBlock? LeadingHeading
    {
        get
        {
            static bool IsUnseen(Block block) => block is LinkReferenceDefinitionGroup or HtmlBlock { Type: HtmlBlockType.Comment };
            return Document.FirstOrDefault(block => !IsUnseen(block)) is HeadingBlock { Level: 1 } heading ? heading : null;
        }
    }

    /// <param name="pipeline">One that the site's C# has added to.</param>
    /// <exception cref="NestedTooDeeply">The text nests past the limit.</exception>
    public static Body Parse(
        string text,
        MarkdownOptions options,
        MarkdownPipeline? pipeline = null,
        IReadOnlyCollection<string>? takenIds = null)
    {
        var features = MarkdownDialect.Features(options);
        var body = new Body(text, options, pipeline ?? MarkdownDialect.Pipeline(options));
        foreach (var feature in features)
            if (feature.Rewrite(body) is { } rewritten) body = new Body(rewritten, options, body.Pipeline) { AsTyped = body };

        body.TakenIds = takenIds ?? [];
        foreach (var feature in features) feature.Prepare(body);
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
        for (var inline = inlines?.FirstChild; inline is not null; inline = inline.NextSibling) text.Append(TextOf(inline, forId));
        return text.ToString();
    }

    public static string? TextOf(Inline inline, bool forId = false) => inline switch
    {
        EmojiInline emoji when forId => emoji.Match,
        LiteralInline literal => literal.Content.ToString(),
        CodeInline code => code.Content,
        HtmlEntityInline entity => entity.Transcoded.ToString(),
        AutolinkInline link => link.Url,
        FormulaInline formula => formula.Tex,
        TagInline tag => "#" + tag.Name,
        LineBreakInline => " ",
        LinkInline { IsImage: true } when forId => "",
        ContainerInline container => PlainText(container, forId),
        _ => "",
    };

    private static MarkdownDocument ParseTree(string text, MarkdownPipeline pipeline)
    {
        try
        {
            return Markdig.Markdown.Parse(text, pipeline);
        }
        // Markdig has no exception of its own for its depth limit, and refuses no other text with a plain ArgumentException.
        catch (ArgumentException fault) when (fault.GetType() == typeof(ArgumentException) && MayNestTooDeeply(text))
        {
            throw new NestedTooDeeply(0);
        }
    }

    private static bool MayNestTooDeeply(string text) => text.Count(c => char.IsPunctuation(c) || char.IsSymbol(c)) > MarkdownDialect.MaxDepth;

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
            // Chinese and Japanese have no spaces, so each character counts as a word.
            if (Cjk.IsLetter(c)) (inWord, count) = (false, count + 1);
            else if (c <= ' ' || Cjk.IsPunctuation(c)) inWord = false;
            else if (!inWord && char.IsLetterOrDigit(c)) (inWord, count) = (true, count + 1);
        }
        WordCount += count;
    }
}

internal sealed class NestedTooDeeply(int offset) : Exception(
    $"The Markdown nests too deeply: at most {MarkdownDialect.MaxDepth} levels of quotes, lists and brackets, "
    + $"and {ShortcodePairing.MaxDepth} of shortcodes. Flatten it.")
{
    public int Offset { get; } = offset;
}
