using System.Text.RegularExpressions;
using Ten.Content.Markdown;

namespace Ten.Tests.Engines;

public partial class CodeStylesheetTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(1)]
    public void Every_text_colour_meets_WCAG_AA_on_plain_and_marked_lines(int scheme)
    {
        var assembly = typeof(FenceOptions).Assembly;
        using var css = new StreamReader(assembly.GetManifestResourceStream(assembly.GetManifestResourceNames().Single(name => name.EndsWith("code.css", StringComparison.Ordinal)))!);
        var colours = Variable().Matches(css.ReadToEnd().Split("prefers-color-scheme")[scheme])
            .ToDictionary(match => match.Groups[1].Value, match => Luminance(match.Groups[2].Value) + 0.05);
        var texts = colours.Keys.Except(["paper", "background", "marked", "marker", "border"]).ToList();

        Assert.Contains("comment", texts);
        foreach (var behind in new[] { colours["background"], colours["marked"] })
            Assert.All(texts, text => Assert.InRange(Math.Max(colours[text], behind) / Math.Min(colours[text], behind), 4.5, 21));
    }

    private static double Luminance(string hex) =>
        Convert.FromHexString(hex).Zip([0.2126, 0.7152, 0.0722], (channel, weight) => weight * Math.Pow(((channel / 255.0) + 0.055) / 1.055, 2.4)).Sum();

    [GeneratedRegex(@"--ten-code-(\w+): #(\w{6})")]
    private static partial Regex Variable();
}
