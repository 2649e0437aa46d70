using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Writes one parsed body as HTML, with the writers that the features add.</summary>
internal sealed class BodyWriter
{
    private readonly StringBuilder _html = new(2048);
    private readonly HtmlRenderer _renderer;

    /// <summary>The theme shows the title itself, so an H1 that only repeats it is left out.</summary>
    private readonly Heading? _repeatedTitle;

    public BodyWriter(Body body, string title, BodyHost host)
    {
        (Body, Host) = (body, host);
        Shortcodes = new ShortcodeWriter(host, _html);
        _renderer = new HtmlRenderer(new StringWriter(_html, CultureInfo.InvariantCulture)) { MaximumNestingDepth = 3 * MarkdownDialect.MaxDepth };
        _repeatedTitle = body.LeadingHeading is not null && body.Headings[0].Text == title ? body.Headings[0] : null;

        var headings = body.Headings.Skip(_repeatedTitle is null ? 0 : 1).Select(each => new RenderedHeading(each.Block.Level, each.Text, each.Id));
        Unfinished = RenderedBody.Empty with { Headings = [.. headings], TitleId = _repeatedTitle?.Id, IsUnfinished = true };
    }

    public Body Body { get; }
    public BodyHost Host { get; }
    public ShortcodeWriter Shortcodes { get; }

    /// <summary>What is known before anything is written.</summary>
    public RenderedBody Unfinished { get; }

    public bool HasMath { get; set; }

    /// <summary>Markdig's writers, for a feature that replaces one or goes before it.</summary>
    public ObjectRendererCollection Writers => _renderer.ObjectRenderers;

    /// <summary>Adds the writer of a node that Markdig does not know.</summary>
    public void Add<T>(Action<HtmlRenderer, T> write) where T : MarkdownObject => Writers.Add(new NodeWriter<T>(write));

    public RenderedBody Write()
    {
        // The site's own extensions come first, so their ways of writing are tried before Ten's.
        Body.Pipeline.Setup(_renderer);
        foreach (var feature in MarkdownDialect.Features(Body.Options)) feature.AddWriters(this);

        (int Start, int End)? firstParagraph = null;
        int? more = null;
        foreach (var block in Body.Document)
        {
            if (block == _repeatedTitle?.Block) continue;
            var (start, wasOutside) = (_html.Length, Shortcodes.IsOutside);
            _renderer.Write(block);
            if (!wasOutside || !Shortcodes.IsOutside) continue;
            if (more is null && HoldsMoreMark(block)) more = block is HtmlBlock ? start : _html.Length;
            if (firstParagraph is null && HasWords(block)) firstParagraph = (start, _html.Length);
        }

        var (from, to) = more is { } end ? (0, end) : firstParagraph.GetValueOrDefault();
        var html = _html.ToString();
        return Unfinished with { Html = html, Summary = html.Substring(from, to - from), HasMath = HasMath, IsUnfinished = false };
    }

    private static bool HasWords(Block block) => block is ParagraphBlock paragraph && Body.PlainText(paragraph.Inline, forId: true).Trim().Length > 0;

    private static bool HoldsMoreMark(Block block)
    {
        static bool IsMark(string html) => html.Length < 30 && html.Replace(" ", "").Trim().Equals("<!--more-->", OrdinalIgnoreCase);
        if (block is HtmlBlock html) return html.Lines.Count > 0 && IsMark(html.Lines.Lines[0].ToString());
        for (var inline = (block as ParagraphBlock)?.Inline?.FirstChild; inline is not null; inline = inline.NextSibling)
            if (inline is HtmlInline tag && IsMark(tag.Tag)) return true;
        return false;
    }

    private sealed class NodeWriter<T>(Action<HtmlRenderer, T> write) : HtmlObjectRenderer<T> where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => write(renderer, obj);
    }
}
