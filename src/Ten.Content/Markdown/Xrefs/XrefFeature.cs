using Markdig;
using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers;
using Markdig.Renderers.Html.Inlines;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Markdown.Links;

namespace Ten.Content.Markdown.Xrefs;

/// <summary><c>&lt;xref:Pot.Pour&gt;</c>, which shows a symbol's name as a link.</summary>
internal sealed class XrefFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.InlineParsers.Insert(0, new Parser());

    public override void AddWriters(BodyWriter writer) =>
        writer.Writers.Find<AutolinkInlineRenderer>()?.TryWriters.Add((output, link) => Write(output, link, writer.Symbols, writer.Links));

    private static bool Write(HtmlRenderer output, AutolinkInline link, ISymbolHost symbols, ILinkHost links)
    {
        if (symbols.LabelOf(link.Url) is not { } label) return false;
        var (name, href) = (Markup.Escape(label), links.Href(link.Url, isWiki: false));
        output.Write(output.EnableHtmlForInline ? $"<a href=\"{Markup.Escape(href)}\"><code>{name}</code></a>" : name);
        return true;
    }

    /// <summary>Unlike other autolinks, a name may hold spaces and angle brackets, as in <c>Pour(List&lt;int&gt;, bool)</c>.</summary>
    private sealed class Parser : InlineParser
    {
        private const int MaxLength = 1000;

        public Parser() => OpeningCharacters = ['<'];

        public override bool Match(InlineProcessor processor, ref StringSlice slice)
        {
            if (!slice.Match(LinkTarget.XrefPrefix, offset: 1)) return false;
            var (start, depth) = (slice.Start, 0);
            for (var at = start; at <= Math.Min(slice.End, start + MaxLength) && slice.Text[at] != '\n'; at++)
            {
                depth += slice.Text[at] switch { '<' => 1, '>' => -1, _ => 0 };
                if (depth > 0) continue;

                var first = processor.GetSourcePosition(start, out var line, out var column);
                var url = slice.Text.Substring(start + 1, at - start - 1);
                processor.Inline =
                    new AutolinkInline(url) { Span = new SourceSpan(first, first + at - start), Line = line, Column = column };
                slice.Start = at + 1;
                return true;
            }
            return false;
        }
    }
}
