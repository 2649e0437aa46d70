using Markdig.Extensions.Footnotes;
using Markdig.Syntax;
using Ten.Content.Markdown;
using Ten.Content.Site.Includes;
using Ten.Content.Text;
using Ten.Rendering.Bodies;

namespace Ten.Rendering.Copies;

/// <summary>
/// No reader of a copy has the extensions of <c>ConfigureMarkdown</c>, which may also hide text. So a block whose words or links
/// they change is copied as its HTML, and one that they drop is left out.
/// </summary>
internal static class ExtendedBlocks
{
    public static void Write(Body body, CopyHost host, Splices splices, BodySource source, RenderJob job)
    {
        var plainSource = source with { Includer = new(() => new TextIncluder(Inclusion.For(source.Page, job.Site, job.ReadFile))) };
        var plainHost = new CopyHost(new BodyRendering(job, source.Page), plainSource, new Splices(body.Text));
        var plain = HtmlBySpan(Body.Parse(body.Text, body.Options), plainHost);
        var extended = HtmlBySpan(body, host);

        var kept = new Stretches();
        foreach (var span in extended.Keys) kept.Add(span.Start, span.End);
        kept.Sort();
        foreach (var span in plain.Keys.Where(span => !kept.Hold(span.Start) && !kept.Hold(span.End))) splices.Remove(span.Start, span.End + 1);
        foreach (var (span, html) in extended)
        {
            if (plain.TryGetValue(span, out var usual) && SaysTheSame(usual, html)) continue;
            splices.Add(span, HiddenHtml.Without(html).Trim());
        }
    }

    /// <summary>A shortcode's HTML is not compared, since the host puts it into the copy anyway.</summary>
    private static Dictionary<SourceSpan, string> HtmlBySpan(Body body, CopyHost host)
    {
        var written = new Dictionary<SourceSpan, string>();
        new BodyWriter(body, title: "", host)
        {
            OnBlock = (block, html) =>
            {
                if (block is FootnoteGroup or LinkReferenceDefinitionGroup) return;
                written[block.Span] = written.GetValueOrDefault(block.Span) + (block is ShortcodeBlock ? "" : html);
            },
        }.Write();
        return written;
    }

    private static bool SaysTheSame(string a, string b)
    {
        static IEnumerable<string> Links(string html) =>
            HtmlScanner.Scan(html).Where(each => each.Role != HtmlAttributeRole.Id).Select(each => each.Value);

        return a == b || (HtmlText.Of(a) == HtmlText.Of(b) && Links(a).SequenceEqual(Links(b)));
    }
}
