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

    /// <summary>The argument that a member of a template's <c>args</c> reads.</summary>
    public static string ArgumentOf(string member) =>
        member.EndsWith(Suffix, Ordinal) ? member.Substring(0, member.Length - Suffix.Length) : member;

    /// <summary>Its links with their places in the file. Captions were once plain text, so a fault in one is a warning.</summary>
    public static IEnumerable<Link> LinksIn(Scalar caption, MarkdownOptions options)
    {
        if (!caption.Text.Contains('[') || Parse(caption.Text, options) is not { } body) return [];

        // Escapes and line breaks put the text out of step with the file.
        var (whole, isInStep) = (caption.Place, caption.Place.Length == caption.Text.Length);
        Place InFile(int offset, int length) => isInStep ? whole with { Column = whole.Column + offset, Length = length } : whole;
        return Outline.Of(body, SiteFile.Config, InFile).Links.Select(link => link with { IsAdvisory = true });
    }

    public static string ToHtml(string text, MarkdownOptions options, IBodyHost host)
    {
        if (Parse(text, options) is not { Document: [ParagraphBlock { Inline: { } inlines }] } body) return Markup.Escape(text);
        return new BodyWriter(body, title: "", host).HtmlOf(inlines);
    }

    public override bool IsOn(MarkdownOptions options) => options.IsCaption;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        builder.DisableHtml();
        builder.BlockParsers.RemoveAll(parser => parser is not ParagraphBlockParser);
        builder.InlineParsers.RemoveAll(parser => parser is ShortcodeInlineParser);
    }
}
