namespace Ten.Rendering.Search;

/// <summary>
/// The words that a typing mistake may be corrected to. Each is listed from both ends, since one mistake spoils only one.
/// </summary>
internal sealed class SearchSpellings
{
    /// <summary>Past this, the words that fewest pages have are left out.</summary>
    private const int MostWords = 200_000;

    private readonly List<(string Key, int Pages)> _words = [];
    private int _leastPages = 1;

    public void Add(string key, int pages)
    {
        if (pages < _leastPages || !IsSpelt(key) || (_words is [.., var last] && last.Key == key)) return;
        _words.Add((key, pages));
        while (_words.Count > MostWords)
        {
            _leastPages++;
            _words.RemoveAll(word => word.Pages < _leastPages);
        }
    }

    public List<Shard> Publish(SearchFiles files)
    {
        var shards = new SearchShards(files);
        foreach (var backwards in _words.Select(word => $"<{Backwards(word.Key)}").Order(StringComparer.Ordinal))
            shards.Add(backwards);
        foreach (var (key, _) in _words) shards.Add($">{key}");
        return shards.Finish();
    }

    private static string Backwards(string key) => string.Create(key.Length, key, static (letters, text) =>
    {
        text.CopyTo(letters);
        letters.Reverse();
    });

    private static bool IsSpelt(string key) => key.Length is >= 3 and <= 40
        && !char.IsDigit(key[0])
        && !key.Any(c => c is '-' or '.' || char.IsSurrogate(c) || SearchWords.IsUnspaced(c));
}
