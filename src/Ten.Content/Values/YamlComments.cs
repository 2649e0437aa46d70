using System.Text.RegularExpressions;

namespace Ten.Content.Values;

/// <summary>Finds the text that YAML takes for a comment though its author hardly meant one, as in <c>title: Notes #4</c>.</summary>
internal static class YamlComments
{
    /// <param name="text">The file from its start, at least as far as the YAML goes.</param>
    public static List<Problem> LostIn(Value root, string text, SiteFile file)
    {
        if (!text.Contains(" #")) return [];
        var lines = text.Split('\n');
        var problems = new List<Problem>();
        foreach (var scalar in root.Scalars().Where(scalar => scalar.Place.Line <= lines.Length).Distinct())
        {
            var line = lines[scalar.Place.Line - 1];
            var end = Math.Min(line.Length, scalar.Place.Column - 1 + scalar.Place.Length);
            if (!IsCut(scalar, rest: line.Substring(end))) continue;

            var hash = line.IndexOf('#', end);
            var lost = line.Substring(hash).TrimEnd();
            problems.Add(new Problem(Rules.LostText, file, new Place(scalar.Place.Line, hash + 1, lost.Length),
                $"YAML takes '{lost}' for a comment, and leaves it out of the value. Put quotes around the value, or a space after the '#' of a comment."));
        }
        return problems;
    }

    // A remark is set off by more spaces or has one after its mark. After a number, a date or a boolean it is always a remark.
    private static bool IsCut(Scalar scalar, string rest) => scalar switch
    {
        { Style: ScalarStyle.Null, Text: "" } => Regex.IsMatch(rest, @"\A *#[^\s#]"),
        { Style: ScalarStyle.Plain } => Regex.IsMatch(rest, @"\A #(?:[^\s#]| [0-9]+\s*\z)")
            && scalar.AsFlag() is null && scalar.AsNumber() is null && !Dates.IsIso(scalar.Text),
        _ => false,
    };
}
