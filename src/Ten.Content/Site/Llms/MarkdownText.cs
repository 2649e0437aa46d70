using System.Text.RegularExpressions;

namespace Ten.Content.Site.Llms;

/// <summary>Writes text into Markdown so that it stays text.</summary>
internal static class MarkdownText
{
    public static string Line(string text) => Regex.Replace(Regex.Replace(text.Trim(), @"\s*\n\s*", " "), @"[\\`*\[\]<]|\b_|_\b", @"\$0");

    public static string Link(string label, string url) => $"[{Line(label)}]({Destination(url)})";

    public static string Destination(string url) => Regex.Replace(url, @"[ ()<>|]", found => $"%{(int)found.Value[0]:X2}");

    public static string Fence(string code, string language)
    {
        var longest = Regex.Matches(code, "`+").Cast<Match>().Select(run => run.Length).DefaultIfEmpty().Max();
        var fence = new string('`', Math.Max(3, longest + 1));
        return $"{fence}{language}\n{code.TrimEnd('\n')}\n{fence}";
    }
}
