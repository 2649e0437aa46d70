using Ten.Content.Problems;
using Ten.Content.Text;
using Ten.Disk;

namespace Ten.Commands;

/// <summary>Changes to the text of one of the site's files, each at its place in the text as it was read.</summary>
internal sealed class EditedFile(SiteLayout layout, SiteFile file)
{
    private readonly string[] _lines = (layout.Read(file)?.Text ?? "").Split('\n');
    private readonly Dictionary<Place, string> _replacements = [];
    private readonly HashSet<int> _dropped = [];
    private string _appended = "";

    public string Text => string.Join('\n', _lines);

    public string Line(int number) => _lines.ElementAtOrDefault(number - 1) ?? "";

    public string At(Place place) => Line(place.Line) is var line && place.Column - 1 + place.Length <= line.Length
        ? line.Substring(place.Column - 1, place.Length)
        : "";

    public void Replace(Place place, string text) => _replacements.TryAdd(place, text);

    public void DropLines(int first, int last) => _dropped.UnionWith(Enumerable.Range(first, last - first + 1));

    public void Append(string lines) => _appended += (_lines[^1].Length == 0 ? "" : "\n") + lines;

    /// <summary>Writes UTF-8 with the line ends that the file had, and renames it into place whole.</summary>
    public void WriteTo(string path, bool overwrite)
    {
        var lines = _lines.ToArray();
        foreach (var (place, text) in _replacements.OrderByDescending(each => each.Key.Column))
            lines[place.Line - 1] = lines[place.Line - 1].Remove(place.Column - 1, place.Length).Insert(place.Column - 1, text);

        var whole = string.Join('\n', lines.Where((_, index) => !_dropped.Contains(index + 1))) + _appended;
        var hasCarriageReturns = File.ReadAllText(layout.FullPath(file)).Contains("\r\n", Ordinal);
        File.WriteAllText(path + ".tmp", hasCarriageReturns ? whole.Replace("\n", "\r\n") : whole);
        File.Move(path + ".tmp", path, overwrite);
    }
}
