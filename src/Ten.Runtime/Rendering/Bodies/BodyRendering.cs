using Markdig;
using Markdig.Syntax;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Includes;
using Ten.Content.Site.Links;
using Ten.Content.Values;
using Ten.Engines;

namespace Ten.Rendering.Bodies;

/// <summary>One text of a body: the page's own, one that it includes, or a note that it embeds.</summary>
/// <param name="Page">The page that its links start from.</param>
/// <param name="Includer">Reads what that page includes.</param>
internal sealed record BodySource(PageEntry Page, SiteFile File, PlaceFinder PlaceOf, Lazy<TextIncluder> Includer);

/// <summary>Writes one page's body with the texts that it includes and embeds, and keeps their names and ids apart.</summary>
/// <param name="pipeline">One that the site's C# has added to.</param>
internal sealed class BodyRendering(RenderJob job, PageEntry page, MarkdownPipeline? pipeline = null)
{
    private readonly Stack<(PageEntry Note, string Part)> _openEmbeds = [];
    private readonly Dictionary<ShortcodeTag, string> _names = [];
    private readonly Dictionary<PageEntry, LongNote> _longNotes = [];
    private int _borrowed;

    /// <summary>Those of the page, or of the note that is being embedded, which has a list of its own.</summary>
    private IncludedFootnotes _footnotes = new();

    public RenderJob Job => job;

    public PageDiagrams Diagrams { get; } = new(job, page.Document.File);

    private MarkdownOptions Options => job.Site.Config.Reading.Markdown;

    public RenderedBody Write(BodyText text)
    {
        var (body, host) = Parse(page, text);
        var writer = new BodyWriter(body, page.Title, host);
        job.Unfinished = writer.Unfinished;
        return _footnotes.AddTo(writer.Write());
    }

    public PageBodyHost HostOf(PageEntry owner, PlaceFinder placeOf)
    {
        var includer = new Lazy<TextIncluder>(() => new TextIncluder(Inclusion.For(owner, job.Site, job.ReadFile), pipeline));
        return new PageBodyHost(this, new BodySource(owner, owner.Document.File, placeOf, includer));
    }

    public string NameOf(ShortcodeTag tag)
    {
        if (_names.TryGetValue(tag, out var name)) return name;
        return _names[tag] = CacheKey.Of(page.Source, _names.Count.ToString(CultureInfo.InvariantCulture)).ShortName;
    }

    /// <summary>Null if it cannot be read, which is reported.</summary>
    public RenderedBody? Include(MapValue arguments, BodySource source)
    {
        RenderedBody? written = null;
        var problem = source.Includer.Value.Include(arguments, source.File, text =>
        {
            var host = new PageBodyHost(this, source with { File = text.File, PlaceOf = text.PlaceOf });
            if (_openEmbeds.Count > 0) NotePart.DropIds(text.Body);
            written = _footnotes.Take(WithOwnFootnotes(new BodyWriter(text.Body, source.Page.Title, host).Write()));
        });
        if (problem is not null) job.Report(problem);
        return written;
    }

    /// <summary>Null for what has no Markdown to show, and for what the checks have refused.</summary>
    public RenderedBody? Embed(string target, BodySource source, int offset)
    {
        // Search finds the note itself.
        if (job.IsTextOnly) return null;

        var resolved = job.Site.Links.Resolve(target, source.Page, isWiki: true);
        if (resolved.Route?.Page is not { Document.IsMarkdown: true } note || note.Document.CannotBeRendered)
            return null;

        var part = resolved.Anchor ?? "";
        if (Refusal(note, part, target) is { } refusal)
        {
            job.Report(new Problem(Rules.PastLimit, source.File, source.PlaceOf(offset), refusal));
            return null;
        }

        var alone = part.Length > 0 ? PartAlone(note, part) : null;
        var (body, host) = Parse(note, alone ?? job.TextOf(note));
        List<Block>? blocks = null;
        if (part.Length > 0 && alone is null && (blocks = NotePart.Of(body, part)) is null) return null;

        NotePart.DropIds(body);
        _openEmbeds.Push((note, part));
        var outer = _footnotes;
        _footnotes = new IncludedFootnotes();

        var written = new BodyWriter(body, note.Title, host).Write(blocks is null ? null : NotePart.WithFootnotes(blocks, body));
        written = _footnotes.AddTo(WithOwnFootnotes(written));

        _footnotes = outer;
        _openEmbeds.Pop();
        return AsEmbed(written, note);
    }

    /// <summary>The text of a part of a long note, if that is all that has to be parsed to show it.</summary>
    private BodyText? PartAlone(PageEntry note, string part)
    {
        if (note.Document.Anchors.Count < LongNote.MinParts || pipeline is not null) return null;
        if (!_longNotes.TryGetValue(note, out var known)) _longNotes[note] = known = new LongNote(job.TextOf(note), Options);
        return known.TextOf(part);
    }

    private string? Refusal(PageEntry note, string part, string target)
    {
        if (_openEmbeds.Contains((note, part))) return EmbedCircles.Message(target);
        return _openEmbeds.Count < TextIncluder.MaxDepth && _borrowed < TextIncluder.MaxCount ? null
            : $"A page may embed {TextIncluder.MaxCount} notes, nested {TextIncluder.MaxDepth} deep, and this one is past that. "
            + "Remove the '!'.";
    }

    private (Body Body, PageBodyHost Host) Parse(PageEntry owner, BodyText text) =>
        (Body.Parse(text.Text, Options, pipeline), HostOf(owner, text.PlaceOf));

    private RenderedBody WithOwnFootnotes(RenderedBody text)
    {
        var prefix = FormattableString.Invariant($"{++_borrowed}-");
        return text with
        {
            Html = FootnoteFeature.WithPrefix(text.Html, prefix),
            Summary = FootnoteFeature.WithPrefix(text.Summary, prefix),
        };
    }

    // Its headings stay out of the page's table of contents, and a link to one of them leads to the note's own page.
    private RenderedBody AsEmbed(RenderedBody text, PageEntry note)
    {
        var ids = HtmlScanner.Scan(text.Html).Where(each => each.Role == HtmlAttributeRole.Id).Select(each => each.Value).ToHashSet();
        string? ToNote(HtmlAttribute link) =>
            link is { Role: HtmlAttributeRole.Link, Value: ['#', .. var id] } && !ids.Contains(Urls.Decode(id))
            ? job.Site.Href(note.Url) + link.Value
            : null;
        return RenderedBody.Empty with { Html = HtmlScanner.Rewrite(Summary.WithoutMarks(text.Html), ToNote), HasMath = text.HasMath };
    }
}
