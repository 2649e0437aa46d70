using System.Globalization;
using System.Text.RegularExpressions;

namespace Ten.Content.Markdown;

/// <summary>Moves the footnotes of included texts into the list at the end of their page, and numbers them all as one.</summary>
internal sealed class IncludedFootnotes
{
    private const string ListStart = "<div class=\"footnotes\">\n<hr />\n<ol>\n";
    private const string ListEnd = "</ol>\n</div>\n";

    private static readonly Regex Mark = new("href=\"#(?<id>fn:[^\"]+)\" class=\"footnote-ref\"><sup>(?<number>[0-9]+)");

    /// <summary>Each <c>li</c> element by its id.</summary>
    private readonly Dictionary<string, string> _notes = [];

    /// <returns>The text without its list.</returns>
    public RenderedBody Take(RenderedBody text)
    {
        var html = text.Html;
        var start = html.EndsWith(ListEnd, Ordinal) ? html.LastIndexOf(ListStart, Ordinal) : -1;
        if (start < 0 || HtmlTags.At(html, start) is not { } list || HtmlTags.EndOfElement(list) != html.Length - 1) return text;

        for (var at = start + ListStart.Length; HtmlTags.From(html, at) is { Opens: true } item;)
        {
            at = HtmlTags.EndOfElement(item) ?? html.Length;
            _notes[item.ValueOf("id") ?? ""] = html.Substring(item.Start, at - item.Start) + "\n";
        }
        return text with { Html = html.Substring(0, start) };
    }

    /// <summary>The ids stay as they are, since links may name them.</summary>
    public RenderedBody AddTo(RenderedBody page)
    {
        if (_notes.Count == 0) return page;

        page = Take(page);
        var (order, numbers) = (new List<string>(), new Dictionary<string, int>());
        string Renumbered(string html) => Mark.Replace(html, mark =>
        {
            var (id, old) = (mark.Groups["id"].Value, mark.Groups["number"]);
            if (!_notes.ContainsKey(id)) return mark.Value;

            if (numbers.TryAdd(id, order.Count + 1)) order.Add(id);
            return mark.Value.Substring(0, old.Index - mark.Index) + numbers[id].ToString(CultureInfo.InvariantCulture);
        });

        var (text, items) = (Renumbered(page.Html), new List<string>());

        // A footnote may refer to another, which makes the list longer.
        for (var i = 0; i < order.Count; i++) items.Add(Renumbered(_notes[order[i]]));
        return page with { Html = items.Count == 0 ? text : text + ListStart + string.Concat(items) + ListEnd, Summary = Renumbered(page.Summary) };
    }
}
