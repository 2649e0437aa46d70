namespace Ten.Content.Text;

/// <summary>The one way that text gets into HTML and XML.</summary>
internal static class Markup
{
    /// <summary>Escapes for elements and quoted attributes, and drops the characters that XML forbids.</summary>
    public static string Escape(string text)
    {
        StringBuilder? escaped = null;
        for (var i = 0; i < text.Length; i++)
        {
            var entity = text[i] switch
            {
                '&' => "&amp;",
                '<' => "&lt;",
                '>' => "&gt;",
                '"' => "&quot;",
                '\'' => "&#39;",
                '\t' or '\n' or '\r' => null,
                < ' ' or '\uFFFE' or '\uFFFF' => "",
                _ => null,
            };
            if (entity is null) escaped?.Append(text[i]);
            else (escaped ??= new StringBuilder(text, 0, i, text.Length + 16)).Append(entity);
        }
        return escaped?.ToString() ?? text;
    }

    public static string Unescape(string markup) => markup.Contains('&') ? System.Net.WebUtility.HtmlDecode(markup) : markup;
}
