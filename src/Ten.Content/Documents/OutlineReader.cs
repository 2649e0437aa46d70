using Markdig.Extensions.Footnotes;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Formulas;
using Ten.Content.Markdown.Shortcodes;
using Ten.Content.Runs;

namespace Ten.Content.Documents;

/// <summary>Takes from a Markdown body what the checks need: links, anchors and shortcodes, each with its place in the file.</summary>
internal sealed class OutlineReader(Document document, string text, int bodyStart, LineMap lines)
{
    private readonly List<Link> _links = [];
    private readonly List<string> _anchors = [];
    private readonly List<Problem> _problems = [.. document.Problems];

    public static Document Read(Document document, string text, int bodyStart, LineMap lines, MarkdownOptions options)
    {
        try
        {
            return new OutlineReader(document, text, bodyStart, lines).Read(Body.Parse(text.Substring(bodyStart), options), options);
        }
        catch (NestedTooDeeply fault)
        {
            return document with { Problems = [.. document.Problems, new(Rules.PastLimit, document.File, lines.At(bodyStart + fault.Offset), fault.Message)] };
        }
    }

    private Document Read(Body body, MarkdownOptions options)
    {
        foreach (var heading in body.Headings) _anchors.Add(heading.Id);
        _anchors.AddRange(body.Equations.Labels);
        foreach (var inline in body.Linking)
        {
            if (inline is LinkInline link) AddLink(link);
            else if (inline is HtmlInline html) AddHtml(html.Tag, at => html.Span.Start + at);
            else if (inline is FootnoteLink { IsBackLink: false } note) _anchors.AddRange([$"fn:{note.Footnote.Order}", $"fnref:{note.Index}"]);
        }
        foreach (var html in body.Html.Values) AddHtml(html.WithoutTags(), html.SourceOffset);
        foreach (var (tex, offset) in body.Formulas)
        {
            foreach (var label in Equations.ReferencesIn(tex).Where(label => body.Equations.NumberOf(label) is null))
            {
                Report(Rules.MissingAnchor, At(offset, tex.Length), $"No equation on this page has the label '{label}'. "
                    + Spelling.Remedy(Spelling.Closest(label, body.Equations.Labels), $"Put \\label{{{label}}} in a $$ formula."));
            }
        }
        var shortcodes = body.Tags.Select(each => ReadCall(each.Tag)).OfType<ShortcodeCall>().ToArray();
        return document with
        {
            LeadingHeading = body.LeadingHeading is not null && body.Headings[0].Text.Length > 0 ? body.Headings[0].Text : null,
            Anchors = _anchors.ToArray(),
            RenamedHeadings = !options.Wikilinks ? [] : [.. body.Headings.Select(heading => new RenamedHeading(Names.Anchor(heading.Text), heading.Id)).Where(each => each.Anchor != each.Id)],
            Links = _links.ToArray(),
            Shortcodes = shortcodes,
            Runs = [.. body.Runs.Select(fence => RunFence.From(fence, At))],
            WordCount = body.WordCount,
            HasMath = body.Formulas.Count > 0,
            Problems = _problems.ToArray(),
        };
    }

    private void AddLink(LinkInline link)
    {
        if (link.Url is not { } target || (link is not WikilinkInline && Urls.IsExternal(target))) return;
        var kind = link is WikilinkInline ? (link.IsImage ? LinkKind.WikiImage : LinkKind.Wikilink) : link.IsImage ? LinkKind.Image : LinkKind.Link;
        var url = link.Reference is { UrlSpan.IsEmpty: false } definition ? definition.UrlSpan : link.UrlSpan;
        if (url.Length > 2 && bodyStart + url.Start < text.Length && text[bodyStart + url.Start] == '<') url = new(url.Start + 1, url.End - 1);
        _links.Add(new(target, kind, At(link.Span), At(url)));
    }

    private void AddHtml(string html, Func<int, int> sourceOffset)
    {
        foreach (var attribute in HtmlScanner.Scan(html))
        {
            // A value that a shortcode helps to make is known only once it is rendered.
            if (attribute.Value.Contains('\0') || attribute.Value.Contains(ShortcodeTag.Open)) continue;
            if (attribute.Role == HtmlAttributeRole.Id)
            {
                _anchors.Add(Names.Nfc(attribute.Value));
            }
            else if (!Urls.IsExternal(attribute.Value))
            {
                var quote = attribute.Start < html.Length && html[attribute.Start] is '"' or '\'' ? 1 : 0;
                _links.Add(new(attribute.Value, attribute.Role == HtmlAttributeRole.Link ? LinkKind.Link : LinkKind.Resource,
                    At(sourceOffset(attribute.TagStart), attribute.End - attribute.TagStart),
                    At(sourceOffset(attribute.Start + quote), attribute.End - attribute.Start - 2 * quote)));
            }
        }
    }

    private ShortcodeCall? ReadCall(ShortcodeTag tag)
    {
        var place = At(tag.Offset, tag.Source.Length);
        if (tag.Fault is not null) Report(Rules.TemplateSyntax, place, tag.Fault);
        else if (tag is { IsClosing: true, Partner: null }) Report(Rules.TemplateSyntax, place, $"This closes '{tag.Name}', which is not open. Remove it, or add {{{{< {tag.Name} >}}}} before it.");
        if (tag is not { Fault: null, Escaped: null, IsClosing: false }) return null;
        return new(tag.Name, place, At(tag.Offset + tag.Source.IndexOf(tag.Name, Ordinal), tag.Name.Length), tag.ArgumentsAt(At), tag.Partner is not null);
    }

    private void Report(Rule rule, Place place, string message) => _problems.Add(new(rule, document.File, place, message));

    private Place At(SourceSpan span) => At(span.Start, span.Length);

    private Place At(int offset, int length) => lines.At(bodyStart + offset, length);
}
