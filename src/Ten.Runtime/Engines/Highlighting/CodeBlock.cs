using System.Globalization;
using System.Text;
using Ten.Content.Markdown;

namespace Ten.Engines.Highlighting;

/// <summary>Lays out lines of code as a fence's options ask.</summary>
internal static class CodeBlock
{
    /// <param name="lines">HTML in which no element spans a line end; null for a block with no lines.</param>
    /// <param name="fence">The options.</param>
    public static string Write(string? lines, FenceOptions fence)
    {
        var html = new StringBuilder();
        if (fence.Title is { } title)
            html.Append("<figure class=\"code-figure\"><figcaption>").Append(Markup.Escape(title)).Append("</figcaption>");

        html.Append("<pre tabindex=\"0\"><code");
        if (fence.Language.Length > 0)
            html.Append(" class=\"language-").Append(Markup.Escape(fence.Language)).Append('"');
        html.Append('>');

        if (lines is not null && (fence.LineNumbers || fence.HasMarkedLines))
            WriteEachLine(html, lines.Split('\n'), fence);
        else if (lines is not null)
            html.Append(lines).Append('\n');

        return html.Append(fence.Title is null ? "</code></pre>" : "</code></pre></figure>").ToString();
    }

    private static void WriteEachLine(StringBuilder html, string[] lines, FenceOptions fence)
    {
        long? first = fence.LineNumbers ? fence.FirstLineNumber : null;
        var width = (first + lines.Length - 1)?.ToString(CultureInfo.InvariantCulture).Length ?? 0;
        for (var index = 0; index < lines.Length; index++)
        {
            html.Append(fence.IsMarked(index + 1) ? "<span class=\"line marked\"" : "<span class=\"line\"");
            // The stylesheet draws the number from this attribute, which keeps it out of copied text.
            if (first + index is { } number)
                html.Append(" data-line=\"").Append(number.ToString(CultureInfo.InvariantCulture).PadLeft(width)).Append('"');
            html.Append('>').Append(lines[index]).Append("\n</span>");
        }
    }
}
