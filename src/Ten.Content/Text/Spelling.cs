namespace Ten.Content.Text;

/// <summary>Finds what a mistyped name probably meant.</summary>
internal static class Spelling
{
    /// <summary>The nearest candidate within a few edits, ignoring case. Ties go to the first in ordinal order.</summary>
    public static string? Closest(string typed, IEnumerable<string> candidates, int? maxEdits = null)
    {
        if (typed.Length > 400) return null;
        var limit = maxEdits ?? Math.Max(1, Math.Min(3, typed.Length / 3));
        var rows = new int[3 * (typed.Length + 1)];
        var lower = typed.ToLowerInvariant();
        string? best = null;
        foreach (var candidate in candidates)
        {
            if (Math.Abs(candidate.Length - typed.Length) > limit || candidate == typed) continue;
            var edits = Distance(lower, candidate, limit, rows);
            if (edits < limit || (edits == limit && (best is null || string.CompareOrdinal(candidate, best) < 0)))
                (best, limit) = (candidate, edits);
        }
        return best;
    }

    /// <summary>The sentence that offers a suggestion, or the general remedy when there is none.</summary>
    public static string Remedy(string? suggestion, string otherwise) => suggestion is null ? otherwise : $"Did you mean '{suggestion}'?";

    /// <summary>"a, b, c", cut short where the list is long.</summary>
    public static string List(IEnumerable<string> names)
    {
        var first = names.Take(31).ToList();
        return string.Join(", ", first.Take(30)) + (first.Count > 30 ? ", ..." : "");
    }

    // Edit distance in which swapping two neighbours counts once.
    private static int Distance(string a, string b, int limit, int[] rows)
    {
        var width = a.Length + 1;
        for (var i = 0; i < width; i++) rows[i] = i;
        for (var j = 1; j <= b.Length; j++)
        {
            int row = j % 3 * width, above = (j - 1) % 3 * width, twoAbove = (j + 1) % 3 * width;
            var c = char.ToLowerInvariant(b[j - 1]);
            var least = rows[row] = j;
            for (var i = 1; i < width; i++)
            {
                var cost = Math.Min(Math.Min(rows[above + i], rows[row + i - 1]) + 1, rows[above + i - 1] + (a[i - 1] == c ? 0 : 1));
                if (i > 1 && j > 1 && a[i - 2] == c && a[i - 1] == char.ToLowerInvariant(b[j - 2]))
                    cost = Math.Min(cost, rows[twoAbove + i - 2] + 1);
                least = Math.Min(least, rows[row + i] = cost);
            }
            if (least > limit) return limit + 1;
        }
        return rows[b.Length % 3 * width + a.Length];
    }
}
