using Ten.Disk;
using Ten.Reporting;

namespace Ten.Development;

/// <summary>The markup that shows a site's mistakes over the page. Its styles are its own, since it lands in any theme.</summary>
internal static class Overlay
{
    public const string DraftMark =
        "<aside id=\"ten-draft\" aria-label=\"Status\" style=\"all:initial;position:fixed;z-index:2147483646;right:12px;bottom:12px;padding:4px 12px;"
        + "border-radius:999px;background:#8a4b00;color:#fff;font:600 14px/1.5 system-ui,sans-serif\">Draft</aside>";

    private const int MaxShown = 20;
    private const int ExcerptWidth = 160;

    private const string Styles = """
        <style>
        #ten-overlay{all:initial;position:fixed;inset:0;z-index:2147483647;overflow:auto;padding:min(5vw,40px);background:#15171bf2;color:#eee;font:16px/1.5 system-ui,sans-serif}
        #ten-overlay :where(:not(style)){all:revert;box-sizing:border-box}
        #ten-overlay>div{max-width:900px;margin:auto}
        #ten-overlay h2{margin:0 0 16px;font-size:22px}
        #ten-overlay button{float:right;padding:4px 12px;border:1px solid #888;border-radius:6px;background:none;color:inherit;font:inherit;cursor:pointer}
        #ten-overlay section{margin:16px 0;padding:12px 16px;border-left:4px solid #ff7b72;border-radius:4px;background:#23262d;overflow-wrap:anywhere}
        #ten-overlay p{margin:4px 0}
        #ten-overlay b{color:#ffa198;font-family:ui-monospace,monospace}
        #ten-overlay pre{margin:8px 0 0;padding:8px;background:#15171b;color:#c5cbd3;font:14px/1.5 ui-monospace,monospace;white-space:pre-wrap}
        #ten-overlay mark{background:#8e2a24;color:#fff}
        </style>
        """;

    /// <param name="isOfPage">True when rendering this very page failed, so that news of the site as a whole must not take it away.</param>
    public static string Write(IReadOnlyList<Problem> problems, SiteLayout layout, bool isOfPage)
    {
        if (problems.Count == 0) return "";
        var html = new StringBuilder($"<div id=\"ten-overlay\" role=\"alert\"{(isOfPage ? " data-of-page" : "")}>{Styles}<div>")
            .Append("<button type=\"button\">Hide</button><h2>").Append(Terminal.Count(problems.Count, "error")).Append("</h2>");
        foreach (var problem in problems.Take(MaxShown))
        {
            var path = layout.Folders.PathOf(problem.File);
            html.Append(CultureInfo.InvariantCulture, $"<section><p><b>{Markup.Escape(path)}({problem.Place.Line},{problem.Place.Column}): {problem.Rule.Id}</b></p>")
                .Append("<p>").Append(Markup.Escape(problem.OneLine)).Append("</p>").Append(Excerpt(layout.Read(path)?.Text ?? "", problem.Place)).Append("</section>");
        }
        return html.Append(problems.Count > MaxShown ? "<p>The terminal lists the rest.</p>" : "").Append("</div></div>").ToString();
    }

    private static string Excerpt(string text, Place place)
    {
        var lines = text.Split('\n');
        if (text.Length == 0 || place.Line > lines.Length) return "";
        var shown = Enumerable.Range(place.Line - 1, 3).Where(number => number >= 1 && number <= lines.Length).Select(number =>
        {
            var line = lines[number - 1];
            var start = number == place.Line ? Math.Min(place.Column - 1, line.Length) : 0;
            var end = number == place.Line ? Math.Min(start + Math.Clamp(place.Length, 1, ExcerptWidth), line.Length) : 0;
            var marked = end > start ? $"<mark>{Markup.Escape(line[start..end])}</mark>" : "";
            return $"{number,4} | {Markup.Escape(line[Math.Max(0, start - ExcerptWidth)..start])}{marked}{Markup.Escape(line[end..Math.Min(line.Length, end + ExcerptWidth)])}";
        });
        return $"<pre>{string.Join('\n', shown)}</pre>";
    }
}
