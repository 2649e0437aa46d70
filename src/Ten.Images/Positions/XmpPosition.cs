using System.Text.RegularExpressions;

namespace Ten.Images.Positions;

/// <summary>Writes spaces over the GPS properties of every XMP packet in a file. Editors and drones put a position there.</summary>
internal static partial class XmpPosition
{
    /// <returns>True if there was a position.</returns>
    public static bool Remove(Span<byte> file)
    {
        var found = false;
        for (var start = file.IndexOf("<rdf:RDF"u8); start >= 0; start = file.IndexOf("<rdf:RDF"u8))
        {
            var length = file[start..].IndexOf("</rdf:RDF"u8);
            var packet = length < 0 ? file[start..] : file.Slice(start, length);
            foreach (var property in Property().EnumerateMatches(Encoding.Latin1.GetString(packet)))
            {
                packet.Slice(property.Index, property.Length).Fill((byte)' ');
                found = true;
            }
            file = file[(start + packet.Length)..];
        }
        return found;
    }

    /// <summary>The same in text, which is given back as it is if it has none.</summary>
    public static string Remove(string text) =>
        Packet().Replace(text, packet => Property().Replace(packet.Value, property => new string(' ', property.Length)));

    [GeneratedRegex(@"<rdf:RDF.*?(?:</rdf:RDF|\z)", RegexOptions.Singleline)]
    private static partial Regex Packet();

    // A zero byte is the header of a JPEG's next segment, which a long packet runs across.
    [GeneratedRegex("""
        \s[\w.-]{1,40}:\w{0,40}?(?:GPS|Latitude|Longitude)\w*\s*=\s*(?:"[^"\0]*"|'[^'\0]*')
        | <(?<name>[\w.-]{1,40}:\w{0,40}?(?:GPS|Latitude|Longitude)\w*)\b[^>\0]*?(?:/>|>[^\0]{0,4000}?</\k<name>\s*>)
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Property();
}
