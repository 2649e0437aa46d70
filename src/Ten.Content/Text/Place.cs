namespace Ten.Content.Text;

/// <summary>A stretch of one line. Lines and columns start at 1, and columns count UTF-16 units, as compilers and editors do.</summary>
internal readonly record struct Place(int Line, int Column, int Length = 0)
{
    public static Place Start => new(1, 1);
}

/// <summary>Gives the place in a file of a stretch of its body.</summary>
internal delegate Place PlaceFinder(int offset, int length = 0);

/// <summary>Turns offsets in a text with LF line ends into places.</summary>
internal sealed class LineMap
{
    private readonly List<int> _starts = [0];
    private readonly int _length;

    public LineMap(string text)
    {
        _length = text.Length;
        for (var end = text.IndexOf('\n'); end >= 0; end = text.IndexOf('\n', end + 1))
            _starts.Add(end + 1);
    }

    public int OffsetOf(Place place) => Math.Min(_length, _starts[Math.Max(1, Math.Min(place.Line, _starts.Count)) - 1] + place.Column - 1);

    public Place At(int offset, int length = 0)
    {
        offset = Math.Max(0, Math.Min(offset, _length));
        var found = _starts.BinarySearch(offset);
        var line = found >= 0 ? found : ~found - 1;
        var lineEnd = line + 1 < _starts.Count ? _starts[line + 1] - 1 : _length;
        return new(line + 1, offset - _starts[line] + 1, Math.Max(0, Math.Min(length, lineEnd - offset)));
    }
}
