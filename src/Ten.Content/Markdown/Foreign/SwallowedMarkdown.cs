using System.Text.RegularExpressions;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>An HTML block runs to the next blank line. This finds the Markdown that it takes with it.</summary>
internal static class SwallowedMarkdown
{
    private const string Message = "This Markdown is part of the HTML block above it, so it would be published as text. "
        + "Leave a blank line between the tag and the Markdown, and do not indent the Markdown.";

    private static readonly Regex Markdown = new("""
          !?\[[^\[\]\n]{0,200}\]\([^\s()]{1,500}(\ "[^"\n]{0,200}")?\)    # a link or an image
        | (?<![\w*])\*\*[^\s*][^*\n]{0,200}(?<!\s)\*\*                   # strong emphasis
        | (?<![\w`])`[^\s`][^`\n]{0,200}`                                # code
        | ^\ {0,3}(\#{1,6}\ +\S|```|[-*]\ +\S.*\n\ {0,3}[-*]\ |1\.\ +\S.*\n\ {0,3}\d\.\ |\|\ *:?--)   # a heading, fence, list or table
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Multiline | RegexOptions.ExplicitCapture);

    // A price or a shell variable has no command or exponent.
    private static readonly Regex Formula = new(@"\$\$?(?=[^\s$])[^$\n]{0,300}(\\[A-Za-z]|\^)[^$\n]{0,300}(?<!\s)\$|^\$\$",
        RegexOptions.Multiline);

    public static void Check(Body body, Outline outline)
    {
        foreach (var block in body.All<HtmlBlock>())
        {
            if (block.Type is not (HtmlBlockType.InterruptingBlock or HtmlBlockType.NonInterruptingBlock or HtmlBlockType.Comment))
                continue;
            var raw = RawHtml.Of(block);
            var prose = ProseOf(raw.WithoutTags());
            var match = Markdown.Match(prose);
            if (!match.Success && body.Options.Math) match = Formula.Match(prose);
            if (match.Success) outline.Report(Rules.ForeignMarkup, outline.At(raw.SourceOffset(match.Index), match.Length), Message);
        }
    }

    /// <summary>The text with its tags and its code blanked out.</summary>
    private static string ProseOf(string html)
    {
        var prose = html.ToCharArray();
        foreach (var (start, end) in HtmlTags.In(html).Select(tag => (tag.Start, tag.End)).Concat(HtmlTags.CodeIn(html)))
            prose.AsSpan(start, end - start).Clear();
        return new string(prose);
    }
}
