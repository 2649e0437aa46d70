using System.Text.Json;

namespace Ten.Rendering.Search;

/// <summary>
/// Cuts rows that come in the order of their keys into files of about one size. A row is texts, of which the first is its
/// key.
/// </summary>
internal sealed class SearchShards(SearchFiles files, int size)
{
    private readonly List<(string FirstKey, string File)> _shards = [];
    private readonly List<string[]> _rows = [];
    private string _firstKey = "";
    private int _used;

    public void Add(params string[] row)
    {
        var length = row.Sum(text => Encoding.UTF8.GetByteCount(text) + 3);
        if (_rows is [.., [var last, ..]] && last != row[0] && _used + length > size)
        {
            Flush();

            // The manifest needs only enough of the key to tell it from the one before, in whole characters.
            var differing = last.AsSpan().CommonPrefixLength(row[0]);
            _firstKey = row[0][..(differing + (char.IsHighSurrogate(row[0][differing]) ? 2 : 1))];
        }
        _rows.Add(row);
        _used += length;
    }

    public void Flush()
    {
        if (_rows.Count == 0) return;
        _shards.Add((_firstKey, files.AddArray(json => _rows.ForEach(row => json.WriteTexts(row)))));
        _rows.Clear();
        _used = 0;
    }

    public void WriteTo(Utf8JsonWriter manifest, string name)
    {
        manifest.WriteStartArray(name);
        foreach (var (firstKey, file) in _shards) manifest.WriteTexts(firstKey, file);
        manifest.WriteEndArray();
    }
}
