using System.Diagnostics;
using System.Text;
using System.Text.Json;

namespace Ten.Tests.Search;

/// <summary>Marked words are in brackets.</summary>
internal sealed record Found(string Url, string Section, string Title, string Heading, string Passage);

internal sealed record Answer(int Total, Found[] Results, string? Correction, bool IsPartial)
{
    public string Urls => string.Join(' ', Results.Select(result => result.Url));
}

/// <summary>Asks an exported site with the scripts that it publishes, in Node.</summary>
internal static class SearchScript
{
    public const string On = "[search]\nenabled = true\n";

    public static Task<Answer[]> Ask(this TestSite site, params string[] queries) => site.AskIn("en", queries);

    public static Task<Answer[]> AskIn(this TestSite site, string language, params string[] queries) =>
        Run<Answer[]>(site, "ask", language, queries);

    /// <summary>Each query gives these URLs, in this order and parted by spaces.</summary>
    public static async Task Finds(this TestSite site, (string Query, string Urls)[] expected, string language = "en")
    {
        var answers = await site.AskIn(language, [.. expected.Select(each => each.Query)]);
        Assert.Equal(expected.Select(each => $"{each.Query}: {each.Urls}"),
            expected.Zip(answers, (each, answer) => $"{each.Query}: {answer.Urls}"));
    }

    public static Task<string[][]> Split(this TestSite site, string[] texts) => Run<string[][]>(site, "split", "en", texts);

    /// <summary>All that the exported index holds.</summary>
    public static string IndexText(this TestSite site) => string.Concat(site.Files("build/ten/search")
        .Where(name => name.EndsWith(".json", StringComparison.Ordinal))
        .Select(name => site["build/ten/search/" + name]));

    private static async Task<T> Run<T>(TestSite site, string verb, string language, string[] texts)
    {
        if (!site.Has("build")) await site.Export();
        site["package.json"] = """{ "type": "module" }""";
        string[] arguments = [Repository.PathOf("tests/Ten.Tests/Search/ask.mjs"), verb,
            site.PathOf($"build/ten/search/index-{language}.json")];
        var start = new ProcessStartInfo("node", arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
        };
        using var node = Process.Start(start) ?? throw new InvalidOperationException("Node did not start.");
        var (output, errors) = (node.StandardOutput.ReadToEndAsync(), node.StandardError.ReadToEndAsync());
        await node.StandardInput.WriteAsync(JsonSerializer.Serialize(texts));
        node.StandardInput.Close();
        Assert.Equal("", await errors);
        return JsonSerializer.Deserialize<T>(await output, JsonSerializerOptions.Web)
            ?? throw new InvalidDataException("The script printed null.");
    }
}
