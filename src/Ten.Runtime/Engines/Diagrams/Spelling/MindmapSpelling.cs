using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams.Spelling;

internal static partial class MindmapSpelling
{
    // Mermaider would draw an icon or a class as one more idea. As a comment, the line is reported instead.
    public static IReadOnlyList<Statement> Mend(IReadOnlyList<Statement> source) =>
    [
        .. source.Select(statement => statement with
        {
            Text = statement.Text.TrimStart().StartsWith("::", Ordinal) ? "%%" : Plain(statement.Text),
        }),
    ];

    /// <summary>Mermaider would show a label's quotes and its <c>br</c> tags.</summary>
    private static string Plain(string text) => LineBreak().Replace(Quoted().Replace(text, "${label}"), " ");

    [GeneratedRegex("""(?<=[\[({])"(?<label>[^"]*)"(?=[\])}]+$)""")]
    private static partial Regex Quoted();

    [GeneratedRegex(@"\s*<br\s*/?>\s*", RegexOptions.IgnoreCase)]
    private static partial Regex LineBreak();
}
