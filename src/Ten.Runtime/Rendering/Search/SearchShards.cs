namespace Ten.Rendering.Search;

/// <summary>A file that holds the keys from its first one up to the next file's.</summary>
internal sealed record Shard(string FirstKey, string File)
{
    public static IEnumerable<string[]> Rows(IEnumerable<Shard> shards) => shards.Select(shard => new[] { shard.FirstKey, shard.File });
}

/// <summary>
/// Cuts rows that come in the order of their keys into files of about one size. A row is texts, of which the first is its
/// key.
/// </summary>
internal sealed class SearchShards(SearchFiles files)
{
    private const int ShardBytes = 12_000;
    private const int ShardsInList = 64;

    private readonly List<Shard> _shards = [];
    private readonly List<string[]> _rows = [];
    private string _firstKey = "";
    private int _used;

    public void Add(params string[] row)
    {
        var length = row.Sum(text => Encoding.UTF8.GetByteCount(text) + 3);
        if (_rows is [.., [var last, ..]] && last != row[0] && _used + length > ShardBytes)
        {
            Flush();

            // The manifest needs only enough of the key to tell it from the one before, in whole characters.
            var differing = last.AsSpan().CommonPrefixLength(row[0]);
            _firstKey = row[0][..(differing + (char.IsHighSurrogate(row[0][differing]) ? 2 : 1))];
        }
        _rows.Add(row);
        _used += length;
    }

    /// <summary>Writes lists of the shards, since a large site has too many of them for each reader to download their names.</summary>
    /// <returns>The lists.</returns>
    public List<Shard> Finish()
    {
        Flush();
        return [.. _shards.Chunk(ShardsInList).Select(list => new Shard(list[0].FirstKey, files.AddRows(Shard.Rows(list))))];
    }

    private void Flush()
    {
        if (_rows.Count == 0) return;
        _shards.Add(new Shard(_firstKey, files.AddRows(_rows)));
        _rows.Clear();
        _used = 0;
    }
}
