using System.Text.RegularExpressions;

namespace Ten.Tests.Support;

/// <summary>A fenced block of the manual.</summary>
/// <param name="Path">Its <c>title</c>, which names the file that it is. Empty if it has none.</param>
internal sealed record Example(string Language, string Path, string Text)
{
    private const string Fence = "^```(?<language>\\w+)(?: title=\"(?<path>[^\"]+)\")?[^\n]*\n(?<text>.*?)^```$";

    /// <summary>Its lines as commands, each split into words, without comments.</summary>
    public IEnumerable<string[]> Commands => Text.Split('\n', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => line.Split(" #")[0].Split(' ', StringSplitOptions.RemoveEmptyEntries));

    /// <param name="page">Its path in the repository.</param>
    public static List<Example> On(string page) => In(File.ReadAllText(Repository.PathOf(page)));

    public static List<Example> In(string markdown) =>
    [
        .. Regex.Matches(markdown, Fence, RegexOptions.Singleline | RegexOptions.Multiline)
            .Select(block => new Example(block.Groups["language"].Value, block.Groups["path"].Value, block.Groups["text"].Value)),
    ];
}
