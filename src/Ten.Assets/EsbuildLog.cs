using System.Text.RegularExpressions;

namespace Ten.Assets;

/// <summary>Reads what esbuild prints.</summary>
internal static partial class EsbuildLog
{
    public static List<ToolMessage> Read(string log) => [.. Entry().Matches(log.ReplaceLineEndings("\n")).Select(MessageOf)];

    /// <summary>The path that an error says cannot be found; null for any other message.</summary>
    public static string? Unresolved(ToolMessage message) =>
        CouldNotResolve().Match(message.Text) is { Success: true } match ? Regex.Unescape(match.Groups[1].Value) : null;

    private static ToolMessage MessageOf(Match entry)
    {
        var text = entry.Groups["text"].Value;

        // esbuild only warns of CSS that a browser would drop. The star of "*zoom" is an old hack, which is dropped on purpose.
        var isBrokenCss = entry.Groups["id"].Value is "css-syntax-error" or "invalid-@import" or "js-comment-in-css"
            && text != "Expected identifier but found \"*\"";
        var message = new ToolMessage(IsError: entry.Groups["kind"].Value == "ERROR" || isBrokenCss, text);
        if (entry.Groups["file"] is not { Success: true } file) return message;

        int Number(string group) => int.Parse(entry.Groups[group].Value, CultureInfo.InvariantCulture);
        return message with { FullPath = file.Value, Place = new Place(Number("line"), Number("column")) };
    }

    /// <summary>esbuild counts a column in bytes from zero, and Ten in characters from one.</summary>
    public static Place InCharacters(Place place, string text)
    {
        var line = Encoding.UTF8.GetBytes(text.Split('\n').ElementAtOrDefault(place.Line - 1) ?? "");
        return new Place(place.Line, Encoding.UTF8.GetCharCount(line, 0, Math.Min(place.Column, line.Length)) + 1);
    }

    [GeneratedRegex(
        @"^\S \[(?<kind>ERROR|WARNING)\] (?<text>.*?)(?: \[(?<id>[\w@-]+)\])?$(?:\n\n {4}(?<file>.+):(?<line>\d+):(?<column>\d+):$)?",
        RegexOptions.Multiline)]
    private static partial Regex Entry();

    [GeneratedRegex("^Could not resolve \"(.*)\"$")]
    private static partial Regex CouldNotResolve();
}
