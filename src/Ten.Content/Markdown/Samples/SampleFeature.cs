using System.Text.RegularExpressions;
using Markdig.Renderers.Html;
using Markdig.Renderers.Html.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown.Samples;

/// <summary>Some C# in a body: a fence, or the hidden lines of a comment that starts with <c>&lt;!-- csharp</c>.</summary>
/// <param name="Info">What follows a fence's backticks; null for hidden lines.</param>
/// <param name="BodyOffset">Leads from an offset in the code to one in the body.</param>
internal sealed record BodySample(string Code, string? Info, MarkdownObject Node, Func<int, int> BodyOffset);

/// <summary>Finds the C# of a body, and keeps its hidden lines out of the page.</summary>
internal sealed class SampleFeature : MarkdownFeature
{
    private static readonly Regex Hidden = new(@"\A\s*<!--[ \t]*csharp(?=\s)(?<code>.*?)-->", RegexOptions.Singleline);

    public static bool IsCSharp(string language) => language.ToLowerInvariant() is "csharp" or "cs" or "c#";

    public static IEnumerable<BodySample> In(Body body) => body.Nodes.Select(SampleOf).OfType<BodySample>();

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var sample in In(body))
            outline.SampleHash = TextHash.Mix(outline.SampleHash, TextHash.Of($"{sample.Info}\n{sample.Code}")) | 1;
    }

    public override void AddWriters(BodyWriter writer)
    {
        if (!writer.Symbols.HasSamples) return;
        writer.Writers.Find<HtmlInlineRenderer>()?.TryWriters.Add((_, inline) => Hidden.IsMatch(inline.Tag));
        writer.Writers.Find<HtmlBlockRenderer>()?.TryWriters.Add((output, block) =>
        {
            var html = RawHtml.Of(block).Text;
            if (Hidden.Match(html) is not { Success: true } comment) return false;
            output.Write(Markup.Escape(html.Substring(comment.Length).Trim()));
            return true;
        });
    }

    private static BodySample? SampleOf(MarkdownObject node) => node switch
    {
        FencedCodeBlock { Info.Length: > 1 } fence => OfFence(fence),
        HtmlBlock { Type: HtmlBlockType.Comment } block => OfComment(RawHtml.Of(block).Text, block, RawHtml.Of(block).SourceOffset),
        HtmlInline { Tag: ['<', '!', ..] } inline => OfComment(inline.Tag, inline, at => inline.Span.Start + at),
        _ => null,
    };

    private static BodySample? OfFence(FencedCodeBlock fence)
    {
        var info = CodeFeature.InfoOf(fence);
        if (!IsCSharp(FenceOptions.Parse(info).Language)) return null;
        return new BodySample(fence.Lines.ToString(), info, fence, offset =>
        {
            for (var i = 0; i < fence.Lines.Count; i++)
            {
                var line = fence.Lines.Lines[i].Slice;
                if (offset <= line.Length) return line.Start + offset;
                offset -= line.Length + 1;
            }
            return fence.Span.End;
        });
    }

    private static BodySample? OfComment(string html, MarkdownObject node, Func<int, int> bodyOffset)
    {
        if (Hidden.Match(html).Groups["code"] is not { Success: true } code) return null;
        return new BodySample(code.Value, Info: null, node, offset => bodyOffset(code.Index + offset));
    }
}
