using System.Text.RegularExpressions;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>The links in <c>mermaid</c> fences. <see cref="CodeFeature"/> has the fences drawn.</summary>
internal sealed class DiagramFeature : MarkdownFeature
{
    private static readonly Lazy<Regex> Target = new(() => new Regex(
        """
        ^\s*%%.*
        | (?:^|;)\s*(?:click|link)\s+[^\s"]+\s+(?:href\s+)?"(?<target>[^"]+)"   # click A "tea.md"
        | (?:<a\s+href\s*=|\$link\s*=|\bimg\s*:)\s*["'](?<target>[^"']+)
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.CultureInvariant));

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var fence in body.All<FencedCodeBlock>().Where(IsDiagram))
        {
            foreach (var line in fence.Lines.Lines?.Take(fence.Lines.Count) ?? [])
            {
                var matches = Target.Value.Matches(line.ToString()).Cast<Match>();
                foreach (var target in matches.SelectMany(match => match.Groups["target"].Captures.Cast<Capture>()))
                {
                    // Earlier versions drew no links, so a fault in one stops no site.
                    var place = outline.At(line.Slice.Start + target.Index, target.Length);
                    outline.Add(new Link(target.Value, LinkKind.Link, place, place) { IsAdvisory = true });
                }
            }
        }
    }

    private static bool IsDiagram(FencedCodeBlock fence)
    {
        var info = CodeFeature.InfoOf(fence);
        return info.IndexOf("mermaid", OrdinalIgnoreCase) >= 0 && FenceOptions.Parse(info).Language == "mermaid";
    }
}
