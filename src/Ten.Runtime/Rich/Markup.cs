namespace Ten.Rich;

/// <summary>Escaping that is right for text and double-quoted attributes, in HTML and SVG alike.</summary>
internal static class Markup
{
    public static string Escape(string text) =>
        text.AsSpan().ContainsAny("&<>\"")
            ? text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;").Replace("\"", "&quot;")
            : text;
}
