using Ten.Import.Markup;

namespace Ten.Import.Jekyll;

/// <summary>kramdown's tables need no header, and may have borders and a footer. GitHub's have one rule, under their header.</summary>
internal static class KramdownTables
{
    private const string Rule = @"^(?=.*[-=])[ \t|:+=-]+$";

    public static string Convert(string text) => text.SwapInProse(@"(?<=\A\n?|\n[ \t]*\n)(^\|.*(\n|\z))+", table =>
    {
        var lines = table.Value.TrimEnd('\n').Split('\n');
        var rows = lines.Where(line => !line.Matches(Rule)).ToList();
        if (rows.Count == 0) return table.Value;
        var columns = rows.Max(Cells);
        var under = lines.SkipWhile(line => line.Matches(Rule)).ElementAtOrDefault(1) ?? "";
        var hasHeader = under.Matches(Rule) && !under.Contains('=');
        var fits = hasHeader && Cells(under) == Cells(rows[0]) && !under.Contains('+');
        if (fits && rows.Count == lines.Length - 1) return table.Value;

        var header = hasHeader ? rows[0] : "|" + string.Concat(Enumerable.Repeat("   |", columns));
        var rule = fits ? under : "|" + string.Concat(Enumerable.Repeat("---|", Cells(header)));
        return string.Join('\n', [header, rule, .. rows.Skip(hasHeader ? 1 : 0)]) + (table.Value.EndsWith('\n') ? "\n" : "");
    });

    private static int Cells(string row) => Prose.Mask(row).Replace("\\|", "").Trim().Swap(@"^\||\|$", "").Count('|') + 1;
}
