using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams;

/// <summary>
/// Finds the lines that Mermaider passes over without a word, in any kind of diagram: the picture stays the same without
/// them, and also with their last word changed. A line that only repeats what is known fails the second test.
/// </summary>
internal static partial class SkippedLines
{
    /// <summary>Each trial draws the whole diagram, so a long one gets fewer: this many, divided by its lines.</summary>
    private const int Effort = 10_000;

    private const int LeastTrials = 20;

    public static IEnumerable<int> In(MermaidSource source, Func<MermaidSource, bool> leavesPictureAlone)
    {
        var all = source.Statements;
        bool IsIdle(Statement old, params Statement[] replacement) => leavesPictureAlone(
            source with { Statements = [.. all.SelectMany(each => ReferenceEquals(each, old) ? replacement : [each])] });

        // One line of each form comes first.
        var suspects = all.Skip(1).Where(statement => !statement.IsKnown && !MayBeIdle().IsMatch(statement.Text))
            .GroupBy(statement => Wording().Replace(statement.Text.Trim(), "w"))
            .SelectMany(alike => alike.Index())
            .OrderBy(ranked => ranked.Index)
            .Select(ranked => ranked.Item)
            .Take(Math.Max(LeastTrials, Effort / all.Count));
        return suspects.Where(suspect => IsIdle(suspect) && IsIdle(suspect, Reworded(suspect))).Select(skipped => skipped.Line);
    }

    /// <summary>A digit changes a word and a number alike.</summary>
    private static Statement Reworded(Statement statement) =>
        statement with { Text = LastLetter().Replace(statement.Text, "${0}7", count: 1) };

    /// <summary>Ends of blocks, and settings that Mermaider knows, which may well name its default.</summary>
    [GeneratedRegex(
        """
        ^\s*(?: \} | end(?:\s+note)? | direction\s+(?:TB|TD) | todayMarker\s+off | graticule\s+circle | showLegend\s+\w+
          | (?: dateFormat | excludes | checkout | switch | classDef ) \s .* | (?: min | max | ticks | columns ) \s+ [\d.]+ )$
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase)]
    private static partial Regex MayBeIdle();

    /// <summary>All but the punctuation, and a first word that may be a keyword.</summary>
    [GeneratedRegex(@"(?!^[A-Za-z]+ \w)\b\w[\w ]*")]
    private static partial Regex Wording();

    [GeneratedRegex(@"\w", RegexOptions.RightToLeft)]
    private static partial Regex LastLetter();
}
