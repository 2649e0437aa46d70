namespace Ten.Tests.Documents;

public class LimitTests
{
    private static string Times(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static readonly Dictionary<string, Func<string>> Pages = new()
    {
        ["a large file"] = () => Times("0123456789abcde\n", (1 << 20) + 1),
        ["large front matter"] = () => $"---\na: {Times("x", 1 << 20)}\n---\n",
        ["deep YAML"] = () => $"---\na: {Times("[", 100_000)}\n---\n",
        ["deep YAML blocks"] = () => $"---\na:\n {Times("- ", 100_000)}x\n---\n",
        ["deep TOML"] = () => $"+++\na = {Times("[", 100_000)}\n+++\n",
        ["deep TOML keys"] = () => $"+++\n{Times("a.", 20_000)}a = 1\n+++\n",
        ["YAML aliases"] = () => $"---\na0: &a0 [x, x]\n{string.Concat(Enumerable.Range(1, 40).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"))}---\n",
        ["deep quotes"] = () => Times(">", 100_000),
        ["deep lists"] = () => Times("- ", 20_000) + "x",
        ["deep emphasis"] = () => Times("*a ", 300) + "b" + Times(" a*", 300),
        ["deep shortcodes"] = () => Times("{{< details >}}\n", 1000) + Times("{{< /details >}}\n", 1000),
    };

    public static TheoryData<string> PageNames => [.. Pages.Keys];

    [Theory]
    [MemberData(nameof(PageNames))]
    public void A_page_past_a_limit_is_refused(string name)
    {
        using var site = new TestSite { ["content/a.md"] = Pages[name]() };
        site.Compile().Are("content/a.md( ... error TEN040");
    }

    [Theory]
    [InlineData("{{ ", "(", "1", ")", " }}")]
    [InlineData("{{ ", "1 + ", "1", "", " }}")]
    [InlineData("{{ ", "[", "1", "]", " }}")]
    [InlineData("{{ page", ".next", "", "", " }}")]
    [InlineData("{{ 1", " | raw", "", "", " }}")]
    [InlineData("", "{{ if true }}", "x", "{{ end }}", "")]
    [InlineData("{{ if true }}", "{{ else if true }}", "x", "", "{{ end }}")]
    [InlineData("{{ ", "$\"{", "1", "}\"", " }}")]
    public void A_template_nested_past_the_limit_is_refused(string before, string open, string middle, string close, string after)
    {
        using var site = new TestSite { ["content/a.md"] = "", ["templates/page.html"] = before + Times(open, 20_000) + middle + Times(close, 20_000) + after };
        site.Compile().Are("templates/page.html( ... error TEN040");
    }

    [Theory]
    [InlineData("{{ while true }}{{ end }}")]
    [InlineData("{{ for i in 1..2000000000 }}{{ end }}")]
    [InlineData("{{ include 'self' }}")]
    [InlineData("{{ func f; f; end; f }}")]
    [InlineData("{{ func f(n); if n < 60; f n + 1; f n + 1; end; end; f 0 }}")]
    [InlineData("{{ s = 'x'; while true; s = s + s; end }}")]
    public async Task A_template_that_never_ends_is_stopped(string template)
    {
        using var site = new TestSite { ["content/a.md"] = "", ["templates/page.html"] = template };
        if (template.Contains("'self'", StringComparison.Ordinal)) site["templates/partials/self.html"] = template;
        (await site.Run("export")).Lines.Are("templates/ ... error TEN040 ... /a.html", "error:");
    }

    [Fact]
    public async Task Templates_and_shortcodes_that_contain_themselves_are_refused()
    {
        using var site = new TestSite { ["content/a.md"] = "{{< self >}}", ["templates/shortcodes/self.html"] = "{{ page.content }}" };
        (await site.Run("export")).Lines.Are("templates/shortcodes/self.html(1, ... error TEN040", "error:");
        (site["templates/page.html"], site["templates/other.html"]) = ("{{ extends 'other' }}", "{{ extends 'page' }}");
        site.Compile().Are("templates/other.html(1,12): error TEN040");
    }

    [Fact]
    public async Task Long_loops_and_large_output_are_whole()
    {
        using var site = new TestSite { ["content/a.md"] = "", ["templates/page.html"] = "{{ capture c }}{{ for i in 1..5000 }}{{ for j in 1..30 }}xxxxxxxxxx{{ end }}{{ end }}{{ end }}{{ c }}!" };
        Assert.Equal(1_500_001, (await site.Exported("a.html")).Length);
    }

    [UnixFact]
    public async Task Symlink_cycles_end_and_one_that_leaves_the_site_is_not_published()
    {
        using var outside = new ScratchFolder { ["secret.md"] = "secret" };
        using var site = new TestSite { ["content/d/a.md"] = "", ["common/b.md"] = "" };
        Directory.CreateSymbolicLink(site.PathOf("content/d/loop"), "..");
        Directory.CreateSymbolicLink(site.PathOf("content/out"), outside.Root);
        Directory.CreateSymbolicLink(site.PathOf("content/in"), "../common");
        site.Compile().Are("content/out(1,1): warning TEN031");
        await site.Export();
        Assert.Equal(["d/a.html", "d/index.html", "in/b.html", "in/index.html", "index.html"], site.Output());

        site["content/d/a.md"] = "{{< include ../out/secret.md >}}";
        site.Compile().Are("content/d/a.md(1,13): error TEN001", "content/out(1,1): warning TEN031");
        site["site.toml"] = "paths.allow_outside_symlinks = true";
        Assert.Contains("secret", await site.Exported("out/secret.html"));
    }
}
