using System.Buffers;

namespace Ten.Images.Positions;

/// <summary>The position in a text file: in the photographs that it holds, and in the XMP of a drawing or a sidecar file.</summary>
internal static class TextPosition
{
    private const int LongestMark = 8;

    private static readonly SearchValues<string> Marks = SearchValues.Create(["base64", "%00", "<rdf:RDF"], OrdinalIgnoreCase);

    /// <summary>Reads it in pieces, since most text has no picture in it, and some is very long.</summary>
    public static bool MayBeIn(Stream file)
    {
        var buffer = new byte[Math.Clamp(file.Length, 1, 1 << 15)];
        var overlap = "";
        for (int count; (count = file.Read(buffer)) > 0;)
        {
            var piece = overlap + Encoding.Latin1.GetString(buffer, 0, count);
            if (piece.AsSpan().ContainsAny(Marks)) return true;
            overlap = piece[Math.Max(0, piece.Length - LongestMark)..];
        }
        return false;
    }

    /// <inheritdoc cref="GpsPosition.Remove(byte[], int)"/>
    public static byte[]? Remove(byte[] file, Encoding encoding, int depth)
    {
        const int LongestText = 1_000_000_000;
        if (file.Length > LongestText) throw PositionStays.TooLarge();

        var text = encoding.GetString(file);
        var cleaned = EmbeddedPosition.Remove(text, depth) ?? text;
        if (DescribesAPicture(cleaned)) cleaned = XmpPosition.Remove(cleaned);
        return cleaned == text ? null : encoding.GetBytes(cleaned);
    }

    // Other RDF, such as a list of towns, has latitudes that are meant to be published. So has a program that writes XMP.
    private static bool DescribesAPicture(string text)
    {
        var isMarkup = text.AsSpan().TrimStart("\uFEFF\u00EF\u00BB\u00BF \t\r\n") is ['<', ..];
        return isMarkup && (text.Contains("<svg", Ordinal) || text.Contains("://ns.adobe.com/", Ordinal));
    }
}
