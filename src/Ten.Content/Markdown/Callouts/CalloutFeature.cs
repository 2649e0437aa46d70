using Markdig;
using Markdig.Parsers.Inlines;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>The first block of a quotation that is a callout. Its inlines are the title, if the author gave one.</summary>
internal sealed class CalloutTitle(CalloutMark mark) : LeafBlock(parser: null)
{
    public CalloutMark Mark { get; } = mark;
}

/// <summary><c>&gt; [!kind] Title</c>: GitHub's alerts, with Obsidian's titles and folding.</summary>
internal sealed class CalloutFeature : MarkdownFeature
{
    /// <summary>Starts the word that is the title of another well-known kind, as in <c>callout_danger</c>.</summary>
    private const string WordPrefix = "callout_";

    /// <summary>GitHub's kinds, for which the theme has a word in each language.</summary>
    public static readonly IReadOnlyList<string> PlainKinds = ["note", "tip", "important", "warning", "caution"];

    private static readonly string[] KindsOfNote = ["info", "todo", "abstract", "summary", "quote"];

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new CalloutParser());

    public override void Prepare(Body body)
    {
        foreach (var mark in body.All<CalloutMark>())
        {
            if (Paragraphs.Around(mark) is not { Parent: { } quote, Inline: { } inlines } paragraph) continue;
            mark.Remove();
            var title = new CalloutTitle(mark) { Inline = Paragraphs.TakeLine(inlines), Span = mark.Span };
            quote.Insert(0, title);
            Paragraphs.Tidy(title);
            Paragraphs.Tidy(paragraph);

            var attributes = quote.GetAttributes();
            attributes.AddClass("markdown-alert");
            attributes.AddClass("markdown-alert-" + mark.Kind);
            if (ColourOf(mark.Kind) is { } colour) attributes.AddClass("markdown-alert-" + colour);
        }
    }

    public override void AddWriters(BodyWriter writer)
    {
        if (!writer.Body.Nodes.Exists(node => node is CalloutMark)) return;
        writer.Add<CalloutTitle>((output, title) => WriteTitle(output, title, writer.Words));
        writer.Writers.Find<QuoteBlockRenderer>()?.TryWriters.Add(WriteCallout);
    }

    /// <summary>Which of GitHub's kinds lends its colour to another well-known one. The rest look like a note.</summary>
    private static string? ColourOf(string kind) => kind switch
    {
        "hint" or "success" or "check" or "done" => "tip",
        "example" => "important",
        "attention" or "question" or "help" or "faq" => "warning",
        "danger" or "error" or "failure" or "fail" or "missing" or "bug" => "caution",
        _ => null,
    };

    private static bool WriteCallout(HtmlRenderer output, QuoteBlock quote)
    {
        if (quote is not [CalloutTitle { Mark.Folding: var folding }, ..]) return false;
        var element = folding == Folding.None ? "div" : "details";
        output.EnsureLine().Write($"<{element}").WriteAttributes(quote).WriteLine(folding == Folding.Open ? " open>" : ">");
        BodyWriter.WriteChildren(output, quote);
        output.EnsureLine().WriteLine($"</{element}>");
        return true;
    }

    private static void WriteTitle(HtmlRenderer output, CalloutTitle title, IWordHost host)
    {
        var element = title.Mark.Folding == Folding.None ? "p" : "summary";
        output.Write($"<{element} class=\"markdown-alert-title\">");
        if (title.Inline?.FirstChild is null) output.WriteEscape(NameOf(title.Mark.Kind, host));
        else output.WriteLeafInline(title);
        output.WriteLine($"</{element}>");
    }

    private static string NameOf(string kind, IWordHost host) => PlainKinds.Contains(kind) ? host.Word(kind)
        : ColourOf(kind) is not null || KindsOfNote.Contains(kind) ? host.Word(WordPrefix + kind)
        : char.ToUpperInvariant(kind[0]) + kind.Substring(1).Replace('-', ' ').Replace('_', ' ');
}
