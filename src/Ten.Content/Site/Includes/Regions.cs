using System.Text.RegularExpressions;
using Ten.Content.Files;

namespace Ten.Content.Site.Includes;

/// <summary>Cuts named regions out of a file.</summary>
internal sealed class Regions
{
    // Any comment syntax will do: "#region a", "// region: a", "<!-- #region a -->", and mdBook's "// ANCHOR: a".
    private static readonly Regex Marker = new(
        @"^\s*(?:[^\w\s]{1,4}\s*){0,3}"
        + @"(?:(?<end>endregion|ANCHOR_END)\b|(?:#region\b:?|#\s*region\b:?|region:|ANCHOR:)\s*(?<name>.*?)\s*(?:-->|\*/|\*\))?\s*$)",
        RegexOptions.CultureInvariant);

    /// <summary>A page may include hundreds of regions of one file, each by a call of its own.</summary>
    [ThreadStatic]
    private static Regions? _last;

    private readonly ulong _hash;
    private readonly Excerpt _whole;

    /// <summary>For each line, 1 if it opens a region and -1 if it closes one.</summary>
    private readonly int[] _steps;

    /// <summary>The index of the first line that opens each.</summary>
    private readonly Dictionary<string, int> _starts = [];

    private Regions(SiteFile file, FileText text)
    {
        (_hash, _whole) = (text.Hash, Excerpt.Of(file, text.Text));
        _steps = new int[_whole.Lines.Count];
        for (var i = 0; i < _steps.Length; i++)
        {
            var marker = _whole.Lines[i].Text is { Length: < 200 } line ? Marker.Match(line) : Match.Empty;
            var name = marker.Groups["name"];
            if (name.Success) _starts.TryAdd(name.Value, i);
            _steps[i] = name.Success ? 1 : marker.Success ? -1 : 0;
        }
    }

    public static Regions Of(SiteFile file, FileText text) =>
        _last is { } last && last._hash == text.Hash && last._whole.File == file ? last : _last = new Regions(file, text);

    /// <param name="fault">Why the result is null, if it is.</param>
    public Excerpt? Cut(string wanted, out string fault)
    {
        fault = "";
        var (kept, depth) = (new List<ExcerptLine>(), 0);
        var isNamed = _starts.TryGetValue(wanted, out var start);
        for (var i = start; isNamed && i < _steps.Length; i++)
        {
            depth += _steps[i];
            if (_steps[i] == 0) kept.Add(_whole.Lines[i]);
            if (depth == 0) return Trimmed(_whole.Part(kept));
        }

        var otherwise = $"Mark it with '#region {wanted}' and '#endregion' lines, in comments if need be.";
        fault = isNamed
            ? $"The region '{wanted}' in '{_whole.File}' never ends. Add an '#endregion' line."
            : $"'{_whole.File}' has no region '{wanted}'. {Spelling.Remedy(Spelling.Closest(wanted, _starts.Keys), otherwise)}";
        return null;
    }

    private static Excerpt Trimmed(Excerpt region)
    {
        static IEnumerable<ExcerptLine> FromText(IEnumerable<ExcerptLine> lines) => lines.SkipWhile(line => line.Text.Length == 0);
        return region with { Lines = [.. FromText(FromText(region.Lines).Reverse()).Reverse()] };
    }
}
