using System.Collections.Concurrent;
using Ten.Content.Site.Lists;

namespace Ten.Content.Site.Menus;

/// <summary>The sidebar's closed groups as HTML. One is the same on every page, so it is written once.</summary>
internal sealed class FoldedGroups(SiteModel site)
{
    private readonly ConcurrentDictionary<(Section, Folding), string> _written = new();

    public string Of(Section section, Folding folding) =>
        folding == Folding.Nothing || section.Entries.Count == 0 ? "" : _written.GetOrAdd((section, folding), _ => Write(section, folding));

    private string Write(Section section, Folding folding)
    {
        var words = site.WordsOf(section.Language);
        var label = Markup.Escape(words.Text("pages_in", new NavEntry(section.Index, section).Title));
        var open = Sidebar.StartsOpen(section) ? " open" : "";
        var html = new StringBuilder($"<details{open}><summary aria-label=\"{label}\"></summary>\n<ul>\n");
        foreach (var entry in Sidebar.StartOf(section))
        {
            var kind = entry.Section is null ? "" : " class=\"folder\"";
            html.Append($"<li><a href=\"{Markup.Escape(site.Href(entry.Url))}\"{kind}>{entry.TitleHtml}</a>");
            if (entry.Section is { } inner && folding == Folding.Everything) html.Append(Of(inner, folding));
            html.Append("</li>\n");
        }
        html.Append("</ul>");
        var leftOut = Sidebar.LeftOutOf(section);
        if (leftOut > 0)
            html.Append($"<p><a href=\"{Markup.Escape(site.Href(section.Url))}\">{Markup.Escape(words.Text("and_more", leftOut))}</a></p>");
        return html.Append("</details>").ToString();
    }
}
