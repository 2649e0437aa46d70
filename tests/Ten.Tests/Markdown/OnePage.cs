namespace Ten.Tests.Markdown;

/// <summary>A site that is compiled once, whose page <c>a.md</c> the tests of a class write in turn.</summary>
public sealed class OnePage : IDisposable
{
    private readonly TestSite _site = new()
    {
        ["templates/page.html"] = "{{ content }}",
        ["templates/shortcodes/note.html"] = "<aside>{{ content }}</aside>\n",
        ["content/a.md"] = "",
        ["content/b.md"] = "## Water",
        ["content/pot.svg"] = "<svg/>",
        ["content/my pot.svg"] = "<svg/>",
        ["content/pour.mp4"] = "",
    };

    public OnePage() => _site.Compile().Are();

    /// <summary>The page's HTML on one line. Any warning fails the test.</summary>
    public async Task<string> Html(string text, string settings = "")
    {
        (_site["content/a.md"], _site["site.toml"]) = (text, settings);
        return (await _site.Exported("a.html")).Replace("\n", "");
    }

    /// <summary>The page's warnings and errors, each from its place on.</summary>
    public async Task<List<string>> Problems(string text, string settings = "")
    {
        (_site["content/a.md"], _site["site.toml"]) = (text, settings);
        var lines = (await _site.Run("export")).Lines;
        return [.. lines.Where(line => line.Contains(" TEN0")).Select(line => line.Replace("content/a.md(", "("))];
    }

    public void Dispose() => _site.Dispose();
}
