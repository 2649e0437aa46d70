namespace Ten.Content.Text;

/// <summary>Path patterns: <c>*</c> and <c>?</c> within a name, <c>**</c> across folders, <c>{a,b}</c> for either.</summary>
internal static class Glob
{
    public static bool MatchesAny(IReadOnlyList<string> patterns, string path)
    {
        for (var i = 0; i < patterns.Count; i++)
            if (Matches(patterns[i], path)) return true;
        return false;
    }

    /// <summary>A pattern that names a folder also matches everything in it.</summary>
    public static bool Matches(string pattern, string path)
    {
        var open = pattern.IndexOf('{');
        var close = open < 0 ? -1 : pattern.IndexOf('}', open);
        if (close > 0)
        {
            return pattern.Substring(open + 1, close - open - 1).Split(',')
                .Any(choice => Matches(pattern.Substring(0, open) + choice + pattern.Substring(close + 1), path));
        }
        pattern = Names.Nfc(pattern).Replace('\\', '/');
        if (pattern.StartsWith("./", Ordinal)) pattern = pattern.Substring(2);
        return pattern.Length > 0 && Walk(pattern.Trim('/'), Names.Nfc(path).TrimStart('/'));
    }

    // Tracks every pattern position that is still possible, so no pattern can make it backtrack.
    private static bool Walk(string pattern, string path)
    {
        var live = new bool[pattern.Length + 1];
        var next = new bool[pattern.Length + 1];
        live[0] = true;
        for (var at = 0; ; at++)
        {
            var atNameStart = at == 0 || path[at - 1] == '/';
            for (var p = 0; p < pattern.Length; p++)
            {
                if (!live[p] || pattern[p] != '*') continue;
                live[p + 1] = true;
                if (atNameStart && string.CompareOrdinal(pattern, p, "**/", 0, 3) == 0) live[p + 3] = true;
            }
            if (at == path.Length)
                return live[pattern.Length] || (pattern.EndsWith("/**", Ordinal) && live[pattern.Length - 3]);
            var c = path[at];
            if (c == '/' && live[pattern.Length] && !pattern.EndsWith('*')) return true;

            Array.Clear(next, 0, next.Length);
            for (var p = 0; p < pattern.Length; p++)
            {
                if (!live[p]) continue;
                if (pattern[p] == '*') next[p] |= c != '/' || (p + 1 < pattern.Length && pattern[p + 1] == '*');
                else next[p + 1] |= pattern[p] == c || (pattern[p] == '?' && c != '/');
            }
            (live, next) = (next, live);
        }
    }
}
