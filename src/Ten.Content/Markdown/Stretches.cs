namespace Ten.Content.Markdown;

/// <summary>Stretches of a text, which may overlap. Sort them before asking.</summary>
internal sealed class Stretches
{
    private readonly List<(int First, int Last)> _all = [];

    public void Add(int first, int last) => _all.Add((first, last));

    /// <summary>Afterwards each one reaches as far as any that starts before it, so that one search answers.</summary>
    public void Sort()
    {
        _all.Sort((a, b) => a.First.CompareTo(b.First));
        for (var i = 1; i < _all.Count; i++) _all[i] = (_all[i].First, Math.Max(_all[i].Last, _all[i - 1].Last));
    }

    public bool Hold(int offset) => EndAround(offset) is not null;

    /// <summary>The last offset of those that hold this one; null if none does.</summary>
    public int? EndAround(int offset)
    {
        var found = _all.BinarySearch((offset, int.MaxValue));
        var before = found >= 0 ? found : ~found - 1;
        return before >= 0 && offset <= _all[before].Last ? _all[before].Last : null;
    }
}
