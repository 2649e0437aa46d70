using Markdig;
using Markdig.Parsers;
using Markdig.Syntax;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <summary>A shortcode's argument that is read as one line of Markdown. A tag in it stays text.</summary>
internal sealed class CaptionFeature : MarkdownFeature
{
    /// <summary>What a template puts after an argument's name to get it as HTML.</summary>
    public const string Suffix = "_as_markdown";

    /// <summary>Null if it nests past the limit, which leaves it text.</summary>
    public static Body? Parse(string text, MarkdownOptions options)
    {
        try
        {
            return Body.Parse(text.Replace('\n', ' '), options with { IsCaption = true });
        }
        catch (NestedTooDeeply)
        {
            return null;
        }
    }

    public static bool HasMath(string text, MarkdownOptions options) =>
        text.IndexOfAny(['$', '\\']) >= 0 && Parse(text, options) is { } body && body.Nodes.Exists(node => node is FormulaInline);

    /// <summary>Its links with their places in the file. Captions were once plain text, so a fault in one is a warning.</summary>
    public static IEnumerable<Link> LinksIn(Scalar caption, MarkdownOptions options)
    {
        if (!caption.Text.Contains('[') || Parse(caption.Text, options) is not { } body) return [];
        var outline = new Outline(SiteFile.Config, body.Text, bodyStart: 0, new LineMap(body.Text));
        outline.Read(body);

        // Escapes and line breaks put the text out of step with the file.
        var isInStep = caption.Place.Length == caption.Text.Length;
        Place InFile(Place place) => isInStep ? caption.Place with { Column = caption.Place.Column + place.Column - 1, Length = place.Length } : caption.Place;
        return outline.Links.Select(link => link with { Place = InFile(link.Place), TargetPlace = InFile(link.TargetPlace), IsAdvisory = true });
    }

    public static string ToHtml(BodyWriter writer) =>
        writer.Body.Document is [ParagraphBlock { Inline: { } inlines }] ? writer.HtmlOf(inlines) : Markup.Escape(writer.Body.Text.Trim());

    public override bool IsOn(MarkdownOptions options) => options.IsCaption;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        builder.DisableHtml();
        builder.BlockParsers.RemoveAll(parser => parser is not ParagraphBlockParser);
        builder.InlineParsers.RemoveAll(parser => parser is ShortcodeInlineParser);
    }
}
