using System.Text.RegularExpressions;
using Markdig;
using Markdig.Extensions.Footnotes;
using Markdig.Parsers.Inlines;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

internal sealed class FootnoteFeature : MarkdownFeature
{
    // A range such as [^a-z], or a bracket that is repeated, belongs to a regular expression.
    private static readonly Regex Mark = new(@"\G\[(?<label>\^(?!(\w-\w)+\])\w[\w.:-]{0,100})\](?![(+{])");

    /// <summary>Keeps the footnotes of a text apart from those of the page that it is shown in.</summary>
    public static string WithPrefix(string html, string prefix) => html
        .Replace(" id=\"fn:", $" id=\"fn:{prefix}").Replace(" href=\"#fn:", $" href=\"#fn:{prefix}")
        .Replace(" id=\"fnref:", $" id=\"fnref:{prefix}").Replace(" href=\"#fnref:", $" href=\"#fnref:{prefix}");

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        builder.UseFootnotes();
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new FootnoteMarkParser());
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var link in body.All<FootnoteLink>().Where(link => !link.IsBackLink))
            outline.Anchors.AddRange([$"fn:{link.Footnote.Order}", $"fnref:{link.Index}"]);
        if (body.Text.Contains("[^")) CheckLabels(body, outline);
    }

    private static void CheckLabels(Body body, Outline outline)
    {
        var definitions = body.All<FootnoteLinkReferenceDefinition>();
        var unused = definitions.FindAll(definition => definition.Footnote.Order < 0);
        foreach (var at in SourceText.Find(body.Text, "[^"))
        {
            var match = Mark.Match(body.Text, at);
            var label = match.Groups["label"].Value;
            if (!match.Success || body.Document.ContainsLinkReferenceDefinition(label) || !IsReference(body, match)) continue;

            var close = Spelling.Closest(label, unused.Select(definition => definition.Label ?? ""));
            unused.RemoveAll(definition => definition.Label == close);
            var otherwise = $"Start a line with '[{label}]: ' and its text, outside any list or quotation.";
            outline.Report(
                Rules.UndefinedReference,
                outline.At(at, match.Length),
                $"The footnote '[{label}]' has no definition, so it would be published as text. {Spelling.Remedy(close, otherwise)}",
                close is null ? null : new Fix(outline.At(at + 1, label.Length), close));
        }

        foreach (var definition in unused)
        {
            var message = $"Nothing refers to this footnote, so its text would be left out. "
                + $"Put [{definition.Label}] in the text, or remove it.";
            outline.Report(Rules.LostText, outline.At(definition.Span), message);
        }
    }

    private static bool IsReference(Body body, Match match)
    {
        var isDefinition = SourceText.CharAt(body.Text, match.Index + match.Length) == ':' && SourceText.StartsLine(body.Text, match.Index);
        var isWikilink = SourceText.CharAt(body.Text, match.Index - 1) == '[';
        return !isDefinition && !isWikilink && !SourceText.IsEscaped(body.Text, match.Index) && body.Verbatim.IsMarkdown(match.Index);
    }
}
