using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Ten.Tests.LanguageServer;

public sealed class SchemaCommandTests
{
    [Fact]
    public async Task Each_type_and_site_toml_get_a_schema()
    {
        using var site = new TestSite
        {
            ["content/index.md"] = "",
            ["Types.cs"] = """
                namespace A { [FrontMatter("a/**")] record Note; [FrontMatter("c/**"), FrontMatter("d/**")] record Site; }
                namespace B { [FrontMatter("b/**")] record Note; }
                """,
        };
        foreach (var folder in "abcd") site[$"content/{folder}/note.md"] = "";

        var result = await site.Run("schema");

        Assert.Equal(0, result.Code);
        Assert.Contains("schemas/types/Site.schema.json  Front matter of content/c/**, content/d/**", result.Lines);
        Assert.Equal(["page", "section", "site", "types/A.Note", "types/B.Note", "types/Site"], site.Files("schemas").Select(path => path.Replace(".schema.json", "")));
        Assert.Equal("""["flat","pretty",null]""", JsonNode.Parse(site["schemas/site.schema.json"])?["properties"]?["urls"]?["anyOf"]?[0]?["enum"]?.ToJsonString());
        Assert.True((bool?)JsonNode.Parse(site["schemas/page.schema.json"])?["additionalProperties"]);
    }

    [Fact]
    public async Task A_schema_has_docs_limits_every_spelling_and_only_what_must_be_typed_as_required()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "[defaults]\nroom = \"a\"",
            ["content/blog/a.md"] = "---\ntitle: A\nstar_count: 3\n---\n",
            ["Post.cs"] = """
                [FrontMatter("blog/**")]
                record Post
                {
                    /// <summary>Out of five.</summary>
                    [System.ComponentModel.DataAnnotations.Range(1, 5)] public required int StarCount { get; init; }
                    public required string Title { get; init; }
                    public required string Room { get; init; }
                }
                """,
        };

        await site.Run("schema");

        var schema = JsonNode.Parse(site["schemas/types/Post.schema.json"]);
        Assert.Equal("""{"description":"Out of five.","type":["integer","null"],"minimum":1,"maximum":5,"not":{"type":"null"}}""", schema?["properties"]?["star_count"]?.ToJsonString());
        Assert.Equal("star_count", (string?)Assert.Single(TestEditor.Items(schema?["allOf"]))["anyOf"]?[0]?["required"]?[0]);
        Assert.False((bool?)schema?["additionalProperties"]);
        bool IsOtherSpelling(string key) => schema?["patternProperties"]?.AsObject().Any(pattern => Regex.IsMatch(key, pattern.Key)) == true;
        Assert.Equal(["StarCount", "star-count", "lastmod"], new[] { "StarCount", "star-count", "lastmod", "stars" }.Where(IsOtherSpelling));
    }
}
