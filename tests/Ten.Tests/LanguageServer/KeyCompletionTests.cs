namespace Ten.Tests.LanguageServer;

/// <summary>One built site and one server, for the tests of a class that only type.</summary>
public sealed class EditedBlog : IAsyncLifetime, IDisposable
{
    private readonly TestSite _site = new()
    {
        ["site.toml"] = "urls = \"pretty\"\n[markdown]\nwikilinks = true\n[diagnostics]\nTEN017 = \"none\"\n",
        ["Post.cs"] = """
            using System.ComponentModel.DataAnnotations;
            enum Mood { Calm, Stormy }
            record Place { public string? City { get; init; } public Mood Weather { get; init; } }
            [FrontMatter("blog/**")]
            record Post
            {
                /// <summary>Stars out of five.</summary>
                [Range(1, 5)] public required int Rating { get; init; }
                public Mood Mood { get; init; }
                public PageLink? SeeAlso { get; init; }
                public Place? Where { get; init; }
                public Place[]? Stops { get; init; }
            }
            static class Codes
            {
                /// <summary>Says how it felt.</summary>
                [Shortcode] public static string Feeling(Mood mood, int times = 1) => $"{mood}{times}";
            }
            """,
        ["templates/wide.html"] = "{{ content }}",
        ["templates/shortcodes/card.html"] = "{{ args.title }} {{ get_url args.to }}",
        ["content/blog/a.md"] = "---\nrating: 1\n---\n",
        ["content/blog/tea.md"] = "---\ntitle: On brewing\nrating: 4\nauthor: Ada\ntags: [green tea, 'a, b']\n---\n## Water\n\n## Leaves 🍃\n",
        ["content/blog/_secret.md"] = "---\nrating: 2\n---\n",
        ["content/blog/my cup.png"] = "",
        ["content/notes/_index.md"] = "",
        ["content/notes/a.md"] = "",
        ["content/notes/b.md"] = "---\nsolved: true\n---\n[tea](../blog/tea.md) [water](/blog/tea/#water)\n",
        ["static/logo.png"] = "",
    };

    internal TestEditor Editor { get => field ?? throw new InvalidOperationException("The server has not started."); private set; }

    public async Task InitializeAsync()
    {
        Assert.Empty(_site.Compile());
        Editor = await TestEditor.Start(_site);
    }

    public Task DisposeAsync() => Task.CompletedTask;

    public void Dispose()
    {
        Editor.Dispose();
        _site.Dispose();
    }
}

public sealed class KeyCompletionTests(EditedBlog blog) : IClassFixture<EditedBlog>
{
    private const string Post = "content/blog/a.md";

    [Theory]
    [InlineData("---\nrat‸\n---\n", "rating", "---\nrating: \n---\n")]
    [InlineData("---\r\ntitle: x\r\nmo‸\r\n---\r\n", "mood", "---\r\ntitle: x\r\nmood: \r\n---\r\n")]
    [InlineData("---\nrat‸", "rating", "---\nrating: ")]
    [InlineData("---\nra‸tng: 3\n---\n", "rating", "---\nrating: 3\n---\n")]
    [InlineData("---\ntags: [a, \"b\nmood: St‸\n---\n", "Stormy", "---\ntags: [a, \"b\nmood: Stormy\n---\n")]
    [InlineData("---\nMOOD:‸\n---\n", "Calm", "---\nMOOD: Calm\n---\n")]
    [InlineData("---\ndraft: ‸\n---\n", "true", "---\ndraft: true\n---\n")]
    [InlineData("---\ntags: [🍵, gr‸]\n---\n", "green tea", "---\ntags: [🍵, green tea]\n---\n")]
    [InlineData("---\ntags: [‸\n---\n", "a, b", "---\ntags: [\"a, b\"\n---\n")]
    [InlineData("---\ntags:\n- x\n- ‸\n---\n", "green tea", "---\ntags:\n- x\n- green tea\n---\n")]
    [InlineData("---\nauthor: ‸\n---\n", "Ada", "---\nauthor: Ada\n---\n")]
    [InlineData("---\ntemplate: 'w‸'\n---\n", "wide", "---\ntemplate: 'wide'\n---\n")]
    [InlineData("---\nsee_also: @‸\n---\n", "@/blog/tea.md", "---\nsee_also: \"@/blog/tea.md\"\n---\n")]
    [InlineData("---\nsee_also: tea.md#‸\n---\n", "tea.md#water", "---\nsee_also: tea.md#water\n---\n")]
    [InlineData("---\nwhere:\n  city: x\n\n  ‸\n---\n", "weather", "---\nwhere:\n  city: x\n\n  weather: \n---\n")]
    [InlineData("---\nwhere: { city: x, weather: ‸ }\n---\n", "Calm", "---\nwhere: { city: x, weather: Calm }\n---\n")]
    [InlineData("---\nstops:\n  - city: x\n  - ci‸\n---\n", "city", "---\nstops:\n  - city: x\n  - city: \n---\n")]
    [InlineData("---\nstops:\n- city: x\n  weather: ‸\n---\n", "Calm", "---\nstops:\n- city: x\n  weather: Calm\n---\n")]
    [InlineData("+++\nrat‸\n+++\n", "rating", "+++\nrating = \n+++\n")]
    [InlineData("+++\nmood = ‸\n+++\n", "Calm", "+++\nmood = \"Calm\"\n+++\n")]
    [InlineData("+++\ndraft = t‸\n+++\n", "true", "+++\ndraft = true\n+++\n")]
    [InlineData("+++\nwhere.weather = \"‸\"\n+++\n", "Calm", "+++\nwhere.weather = \"Calm\"\n+++\n")]
    [InlineData("+++\n[[stops]]\n‸\n+++\n", "city", "+++\n[[stops]]\ncity = \n+++\n")]
    [InlineData("+++\n[taxonomies]\ntags = [\n  \"x\",\n  \"g‸\",\n]\n+++\n", "green tea", "+++\n[taxonomies]\ntags = [\n  \"x\",\n  \"green tea\",\n]\n+++\n")]
    public async Task Front_matter_is_completed_while_it_is_half_typed(string typed, string label, string expected) =>
        Assert.Equal(expected, await blog.Editor.Accept(Post, typed, label));

    [Fact]
    public async Task Required_keys_come_first_and_present_ones_are_left_out()
    {
        var labels = await blog.Editor.Labels(Post, "---\nTitle: x\n‸\nlastmod: 2024-01-01\n---\n");

        Assert.Equal("rating", labels[0]);
        Assert.Empty(labels.Intersect(["title", "updated", "sort_by", "solved"]));
    }

    [Fact]
    public async Task Each_file_gets_the_keys_of_its_kind_and_section()
    {
        Assert.Equal(["solved"], await blog.Editor.Labels("content/notes/a.md", "---\nsol‸\n---\n"));
        Assert.Empty(await blog.Editor.Labels("content/notes/a.md", "---\nrating‸\n---\n"));
        Assert.Equal(["sort_by"], await blog.Editor.Labels("content/notes/_index.md", "---\nsort‸\n---\n"));
        Assert.Equal(["grid"], await blog.Editor.Labels("content/notes/_index.md", "---\nlayout: gr‸\n---\n"));
    }

    [Theory]
    [InlineData("---\n# ra‸\n---\n")]
    [InlineData("---\ndescription: |\n  ra‸\n---\n")]
    [InlineData("---\ntitle: ra‸\n---\n")]
    [InlineData("---\ntags: [green tea, gre‸]\n---\n")]
    [InlineData("---\nrating: 1\n---\nra‸")]
    public async Task Nothing_is_offered_where_nothing_fits(string typed) => Assert.Empty(await blog.Editor.Labels(Post, typed));

    [Theory]
    [InlineData("urls = \"‸\"", "flat,pretty")]
    [InlineData("[mark‸]", "markdown")]
    [InlineData("[feeds]\nenabled = true\n‸", "limit,rss,atom")]
    [InlineData("[diagnostics]\nTEN002‸", "TEN002")]
    [InlineData("[diagnostics]\nTEN002 = ‸", "error,warning,none")]
    [InlineData("[defaults]\ntemplate = \"wid‸", "wide")]
    public async Task Site_toml_is_completed_too(string typed, string expected) => Assert.Equal(expected.Split(','), await blog.Editor.Labels("site.toml", typed));

    [Fact]
    public async Task Hover_gives_the_type_and_the_XML_doc()
    {
        Assert.Equal("`rating`: a whole number, from 1 to 5, required\n\nStars out of five.\n\nDeclared by `Post`.", await blog.Editor.Hover(Post, "---\r\nRat‸ing: 3\r\ntags: [\r\n---\r\n"));
        Assert.StartsWith("`draft`: true or false\n\nA draft is", await blog.Editor.Hover(Post, "+++\ndraft = tr‸ue\n+++\n"));
        Assert.Null(await blog.Editor.Hover(Post, "---\nunkn‸own: 3\n---\n"));
    }

    [Fact]
    public async Task Every_position_in_every_prefix_of_a_page_is_answered()
    {
        const string Page = "---\nwhere: {city: 'a', x: [\"b\"]} # c\nstops:\n - :\n---\n![a](#) {{< card to=\"/\" >}}";
        for (var length = 0; length <= Page.Length; length++)
        {
            foreach (var text in new[] { Page[..length] + "‸", Page.Insert(length, "‸"), Page.Insert(length, "‸").Replace("---", "+++").Replace(':', '=') })
                Assert.NotNull(await blog.Editor.Request("textDocument/completion", blog.Editor.Type(Post, text)));
        }
    }
}
