using Ten.Content.Documents;
using Ten.Content.Values;

namespace Ten.Content.Sources.Rows;

/// <summary>
/// Finds where each character of a value stands in its data file. The readers give only where a value starts, so its text is laid
/// along the file's, past quotes, escapes and indentation.
/// </summary>
/// <param name="hasEscapes">False for CSV, where a backslash is plain.</param>
internal sealed class ScalarPlaces(string file, bool hasEscapes)
{
    private readonly Lazy<LineMap> _lines = new(() => new LineMap(file));

    public BodyText BodyOf(Scalar value)
    {
        var text = value.Text.Contains('\r') ? value.Text.Replace("\r\n", "\n").Replace('\r', '\n') : value.Text;

        // Most rows are asked for no place, or for a few.
        var offsets = new Lazy<int[]>(() => Align(text, value));
        return new BodyText(text, (offset, length) =>
        {
            var start = offsets.Value[Math.Max(0, Math.Min(offset, text.Length))];
            var last = offsets.Value[Math.Max(0, Math.Min(offset + length - 1, text.Length))];
            return _lines.Value.At(start, length == 0 ? 0 : last + 1 - start);
        });
    }

    private int[] Align(string text, Scalar value)
    {
        var at = _lines.Value.OffsetOf(value.Place);
        var isEscaped = hasEscapes && CharAt(at) == '"';
        at = PastOpening(at, value);

        var offsets = new int[text.Length + 1];
        for (var i = 0; i < text.Length; i++)
        {
            offsets[i] = at;
            var found = Find(text[i], at, isEscaped);
            if (found < 0) continue;
            offsets[i] = found;
            at = found + (isEscaped && file[found] == '\\' ? LengthOfEscape(found) : 1);
            if (CharAt(found + 1) == 'U' && char.IsHighSurrogate(text[i]) && i + 1 < text.Length) offsets[++i] = found;
        }
        offsets[text.Length] = at;
        return offsets;
    }

    private int PastOpening(int at, Scalar value)
    {
        var first = CharAt(at);
        if (hasEscapes && first is '|' or '>' && value.Style == ScalarStyle.Quoted) return Math.Max(at, file.IndexOf('\n', at) + 1);
        if (first != '"' && !(hasEscapes && first == '\'')) return at;
        return at + (hasEscapes && first == CharAt(at + 1) && first == CharAt(at + 2) ? 3 : 1);
    }

    /// <summary>Where a character is written, past what the format adds. Negative for one that the format made, such as a line's end.</summary>
    private int Find(char wanted, int from, bool isEscaped)
    {
        for (var at = from; at < file.Length; at++)
        {
            var c = file[at];
            var isEscape = isEscaped && c == '\\' && CharAt(at + 1) != '\n';
            if (c == wanted || isEscape || (char.IsWhiteSpace(c) && char.IsWhiteSpace(wanted))) return at;
            if (char.IsWhiteSpace(wanted) || !(char.IsWhiteSpace(c) || c is '"' or '\'' or '\\')) break;
        }
        return -1;
    }

    private int LengthOfEscape(int at) => CharAt(at + 1) switch { 'x' => 4, 'u' => 6, 'U' => 10, _ => 2 };

    private char CharAt(int at) => at < file.Length ? file[at] : '\0';
}
