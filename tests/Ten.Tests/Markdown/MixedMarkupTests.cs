using Ten.Content.Markdown;
using Ten.Content.Text;

namespace Ten.Tests.Markdown;

public class MixedMarkupTests
{
    private const string Settings = """
        [markdown]
        obsidian = true
        attributes = true
        definition_lists = true
        smart_punctuation = true
        math = false
        [diagnostics]
        TEN001 = "none"
        TEN002 = "none"
        TEN020 = "warning"
        TEN023 = "none"
        """;

    private static readonly string[] Starts = ["", "", "", "", "  ", "    ", "\t", "> ", "- ", "1. ", "  - ", "## ", ": ", "> [!tip]- ",
        "[^a]: ", "| "];

    private static readonly string[] Pieces =
    [
        "", "", "tea", "\"it's\" -- ", "{{< note >}}", "{{< note >}}", "{{< /note >}}", "{{< /note >}}", "{{< tabs >}}", "{{< /tabs >}}",
        "{{< tab A >}}", "{{< /tab >}}", "{{< include /part.md as=markdown >}}", "![[shown]]", "![[shown#Part]]", "![[shown#^id]]", " ^id",
            "%%", "{.a #b}",
        "[^a]", "[a][b]", "[x](shown.md)", " #tag", "==m==", "*", "`", "```", " | ", "|---|", "https://example.org/a_b", "<!-- more -->",
    ];

    [Fact]
    public async Task Any_mix_of_the_features_is_read_and_written_with_its_elements_balanced()
    {
        var random = new Random(1);
        string Pick(string[] choices) => choices[random.Next(choices.Length)];
        string Line(int _) => Pick(Starts) + Pick(Pieces) + (random.Next(3) == 0 ? Pick(Pieces) : "");
        var texts = Enumerable.Range(0, 400).Select(_ => string.Join('\n', Enumerable.Range(0, 14).Select(Line))).ToList();

        using var site = new TestSite
        {
            ["site.toml"] = Settings,
            ["templates/page.html"] = "{{ content }}\n{{ page.summary }}",
            ["templates/shortcodes/note.html"] = "<aside>{{ content }}</aside>",
            ["content/shown.md"] = "One[^a] ^id\n\n## Part\n\n- two\n\n[^a]: Note",
            ["part.md"] = "## Part\n\nThree",
        };
        site.Compile().Are();
        foreach (var (index, text) in texts.Index()) site[$"content/p{index}.md"] = "Start\n\n" + text;
        var result = await site.Run("export");
        Assert.True(result.Code == 0, string.Join('\n', result.Lines.Where(line => line.Contains("error"))));

        // A pair that cannot be put right has a warning.
        var sound = texts.Index().Where(each => !site.App.Current.Model.Pages.Single(page => page.Source == $"p{each.Index}.md")
            .Document.Problems.Any(problem => problem.Message.Contains("overlap")));
        Assert.All(sound, each => Assert.True(IsBalanced(site[$"build/p{each.Index}.html"]), each.Item));
    }

    private static bool IsBalanced(string html)
    {
        var open = new Stack<string>();
        foreach (var tag in HtmlTags.In(html))
        {
            if (tag.Opens) open.Push(tag.Key);
            if (tag.IsClosing && (!open.TryPop(out var last) || last != tag.Key)) return false;
        }
        return open.Count == 0;
    }
}
