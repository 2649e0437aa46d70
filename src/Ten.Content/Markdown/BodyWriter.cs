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
    private readonly IBodyHost _host;
    private readonly string _title;

    /// <summary>The theme shows the title itself, so an H1 that only repeats it is left out.</summary>
    private readonly Heading? _repeatedTitle;

    private readonly List<(int Offset, RenderedHeading Heading)> _headings;

    public BodyWriter(Body body, string title, IBodyHost host)
    {
        (Body, _host, _title) = (body, host, title);
        Shortcodes = new ShortcodeWriter(host, _html);
        _renderer = new HtmlRenderer(new StringWriter(_html, CultureInfo.InvariantCulture))
        {
            MaximumNestingDepth = 3 * MarkdownDialect.MaxDepth,
        };
        _repeatedTitle = body.LeadingHeading is not null && body.Headings[0].Text == title ? body.Headings[0] : null;

        // The site's own extensions come first, so their ways of writing are tried before Ten's.
        body.Pipeline.Setup(_renderer);
        foreach (var feature in MarkdownDialect.Features(body.Options)) feature.AddWriters(this);

        _headings = [.. body.Headings.Skip(_repeatedTitle is null ? 0 : 1).Select(each => (each.Block.Span.Start, ForContents(each)))];
        Unfinished = RenderedBody.Empty with
        {
            Headings = _headings.ConvertAll(each => each.Heading),
            TitleId = _repeatedTitle?.Id,
            IsUnfinished = true,
        };
    }

    public Body Body { get; }
    public IWordHost Words => _host;

    public ILinkHost Links => _host;

    public IEngineHost Engines => _host;
    public ISymbolHost Symbols => _host;
    public ShortcodeWriter Shortcodes { get; }

    /// <summary>What is known before anything is written.</summary>
    public RenderedBody Unfinished { get; }

    public bool HasMath { get; set; }

    /// <summary>Told of each outermost block, with its HTML.</summary>
    public Action<Block, string>? OnBlock { get; init; }

    /// <summary>Markdig's writers, for a feature that replaces one or goes before it.</summary>
    public ObjectRendererCollection Writers => _renderer.ObjectRenderers;

    /// <summary>Adds the writer of a node that Markdig does not know.</summary>
    public void Add<T>(Action<HtmlRenderer, T> write) where T : MarkdownObject => Writers.Add(new NodeWriter<T>(write));

    /// <summary>Writes the blocks of a container that may lie in a tight list, with or without the tags of its paragraphs.</summary>
    public static void WriteChildren(HtmlRenderer output, ContainerBlock container, bool isTight = false)
    {
        var wasTight = output.ImplicitParagraph;
        output.ImplicitParagraph = isTight;
        output.WriteChildren(container);
        output.ImplicitParagraph = wasTight;
    }

    /// <param name="blocks">A part of the body; all of it by default.</param>
    public RenderedBody Write(IEnumerable<Block>? blocks = null)
    {
        var titleHtml = _repeatedTitle?.Block.Inline is { } inlines ? HtmlOf(inlines) : null;
        var firstParagraph = "";
        foreach (var block in (blocks ?? Body.Document).Where(block => block != _repeatedTitle?.Block))
        {
            var (start, wasOutside, borrowed) = (_html.Length, Shortcodes.IsOutside, _host.Borrowed.Count);
            _renderer.Write(block);
            OnBlock?.Invoke(block, _html.Length > start ? _html.ToString(start, _html.Length - start) : "");
            if (firstParagraph.Length > 0 || !wasOutside || !Shortcodes.IsOutside) continue;
            if (HasWords(block)) firstParagraph = _html.ToString(start, _html.Length - start);
            else if (block is ShortcodeBlock && _host.Borrowed.Count > borrowed) firstParagraph = _host.Borrowed[borrowed].Body.Summary;
        }

        var html = LinkFeature.WithTextFragments(_html.ToString());
        var titled = _repeatedTitle is null
            ? _host.Borrowed.Select(each => each.Body).FirstOrDefault(each => each.TitleId is not null)
            : null;
        return new RenderedBody(
            html,
            Summary: Summary.BeforeMark(html) ?? LinkFeature.WithTextFragments(firstParagraph),
            Headings: _host.Borrowed.Count == 0 ? Unfinished.Headings : WithBorrowedHeadings(),
            TitleId: _repeatedTitle?.Id ?? titled?.TitleId,
            HasMath: HasMath || _host.Borrowed.Any(each => each.Body.HasMath))
        {
            TitleHtml = titleHtml is null ? titled?.TitleHtml : Markup.Unescape(titleHtml) == _title ? null : titleHtml,
        };
    }

    /// <summary>Writes something apart from the body's HTML.</summary>
    public string HtmlOf(MarkdownObject node)
    {
        // Ending the line leaves the renderer as it was: at the start of one.
        var start = _html.Length;
        _renderer.Write(node);
        _renderer.EnsureLine();
        var html = _html.ToString(start, _html.Length - start);
        _html.Length = start;
        return LinkFeature.WithTextFragments(html.Trim());
    }

    private static bool HasWords(Block block) =>
        block is ParagraphBlock paragraph && Body.PlainText(paragraph.Inline, forId: true).Trim().Length > 0;

    private List<RenderedHeading> WithBorrowedHeadings()
    {
        var borrowed = _host.Borrowed.SelectMany(each => each.Body.Headings.Select(heading => (each.Offset, Heading: heading)));
        return [.. _headings.Concat(borrowed).OrderBy(each => each.Offset).Select(each => each.Heading)];
    }

    private RenderedHeading ForContents(Heading heading)
    {
        var text = Body.Options.SmartPunctuation ? HeadingFeature.TextOf(heading.Block) : heading.Text;
        var html = HasMath && heading.Block.Inline is { } inlines ? WithFormulas(inlines).Trim() : Markup.Escape(text);
        return new RenderedHeading(heading.Block.Level, text, heading.Id, html);
    }

    private string WithFormulas(Inline inline) => inline switch
    {
        FormulaInline { IsDisplay: false } formula when Equations.SoleReference(formula.Tex) is null => HtmlOf(formula),
        ContainerInline container => string.Concat(container.Select(WithFormulas)),
        _ => Markup.Escape(Body.TextOf(inline) ?? ""),
    };

    private sealed class NodeWriter<T>(Action<HtmlRenderer, T> write) : HtmlObjectRenderer<T> where T : MarkdownObject
    {
        protected override void Write(HtmlRenderer renderer, T obj) => write(renderer, obj);
    }
}
