using System.Text.RegularExpressions;

namespace Ten.Content.Site.Includes;

/// <summary>Cuts a named region out of a file.</summary>
internal static class Regions
{
    // Any comment syntax will do: "#region a", "// region: a", "<!-- #region a -->", and mdBook's "// ANCHOR: a".
    private static readonly Regex Marker = new(
        @"^\s*(?:[^\w\s]{1,4}\s*){0,3}"
        + @"(?:(?<end>endregion|ANCHOR_END)\b|(?:#region\b:?|#\s*region\b:?|region:|ANCHOR:)\s*(?<name>.*?)\s*(?:-->|\*/|\*\))?\s*$)",
        RegexOptions.CultureInvariant);

    /// <param name="fault">Why the result is null, if it is.</param>
    public static Excerpt? Cut(Excerpt whole, string wanted, out string fault)
    {
        fault = "";
        var (names, kept, depth) = (new List<string>(), new List<ExcerptLine>(), 0);
        foreach (var line in whole.Lines)
        {
            var marker = line.Text.Length < 200 ? Marker.Match(line.Text) : Match.Empty;
            if (marker.Groups["name"] is { Success: true, Value: var name })
            {
                names.Add(name);
                if (depth > 0 || name == wanted) depth++;
            }
            else if (depth > 0 && !marker.Success) kept.Add(line);
            else if (depth > 0 && --depth == 0) return Trimmed(whole.Part(kept));
        }

        var otherwise = $"Mark it with '#region {wanted}' and '#endregion' lines, in comments if need be.";
        fault = names.Contains(wanted)
            ? $"The region '{wanted}' in '{whole.File}' never ends. Add an '#endregion' line."
            : $"'{whole.File}' has no region '{wanted}'. {Spelling.Remedy(Spelling.Closest(wanted, names), otherwise)}";
        return null;
    }

    private static Excerpt Trimmed(Excerpt region)
    {
        static IEnumerable<ExcerptLine> FromText(IEnumerable<ExcerptLine> lines) => lines.SkipWhile(line => line.Text.Length == 0);
        return region with { Lines = [.. FromText(FromText(region.Lines).Reverse()).Reverse()] };
    }
}
