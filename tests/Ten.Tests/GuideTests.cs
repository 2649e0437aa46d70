namespace Ten.Tests;

/// <summary>Follows the manual's learning pages, block by block, in the starter that each begins with.</summary>
public class GuideTests
{
    /// <summary>For each recipe, a file that it makes and some of its text.</summary>
    private static readonly Dictionary<string, (string Path, string Text)> Outcomes = new()
    {
        ["A page for each row of a data file"] = ("build/teas/assam/index.html", "Steep it for 4 min."),
        ["Move a page and keep its URL"] = ("build/posts/wulong/index.html", "/blog/oolong/"),
        ["Publish a post on a later day"] = ("build/blog/new-year/index.html", "New year"),
        ["Require a description on every post"] = ("obj/ten/schema.bin", "Post"),
        ["An archive by year"] = ("build/archive/index.html", "<h2>2026</h2>"),
        ["Add a tag to every page's head"] = ("build/about/index.html", "<link rel=\"me\""),
        ["Change one part of the theme"] = ("templates/partials/footer.html", "<footer"),
        ["A shortcode of your own"] = ("build/blog/sencha/index.html", "1 min at 80 °C"),
        ["The posts as JSON"] = ("build/posts.json", "\"url\":\"/blog/first-post/\""),
        ["Your own menu"] = ("build/index.html", ">Source</a>"),
        ["A second language"] = ("build/fr/about/index.html", "Qui écrit ici"),
    };

    private static readonly Dictionary<string, string> Recipes = File.ReadAllText(Repository.PathOf("docs/recipes.md"))
        .Split("\n## ").Skip(1).ToDictionary(section => section.Split('\n')[0]);

    public static TheoryData<string> RecipeNames => [.. Recipes.Keys];

    [Fact]
    public async Task The_tutorial_catches_a_broken_link_and_ends_in_a_whole_site()
    {
        using var site = Starter("blog");
        await Follow(Example.On("docs/tutorial.md"), site);

        Assert.Contains("<a href=\"/about/\">my own page</a>", site["build/blog/green-tea/index.html"]);
        string[] lists = ["index.html", "blog/index.html", "tags/tea/index.html", "rss.xml"];
        Assert.All(lists, path => Assert.Contains("Green tea", site["build/" + path]));
        Assert.Contains("site.css", site["build/index.html"]);
        Assert.Contains("\n/blog/green-tea/\n", site["urls.lock"]);
    }

    [Fact]
    public async Task The_guide_to_a_documentation_site_works()
    {
        using var site = Starter("docs");

        // A test's site has no folder beside it of its own.
        var inside = File.ReadAllText(Repository.PathOf("docs/documentation-site.md")).Replace("../src", "src");
        await Follow(Example.In(inside), site);

        var page = await site.Exported("guides/boiling/index.html");
        Assert.Matches("(?s)sidebar.*Getting started.*Steeping.*Writing pages.*Boiling.*Installing.*Reference", page);
        Assert.Contains("Boil<", page);
        Assert.DoesNotContain("Kettle<", page);
        Assert.Contains("brew install kettle", site["build/guides/installing/index.html"]);
        Assert.True(site.Has("build/search/index.html"));
    }

    [Theory]
    [MemberData(nameof(RecipeNames))]
    public async Task Each_recipe_works_in_a_new_blog(string name)
    {
        using var site = Starter("blog");
        await Follow(Example.In(Recipes[name]), site);
        if (!site.Has("build")) await site.Export();
        Assert.Contains(Outcomes[name].Text, site[Outcomes[name].Path]);
    }

    [Fact]
    public async Task The_CSharp_of_the_README_works_in_a_new_blog()
    {
        using var site = Starter("blog");
        site["Posts.cs"] = Example.On("README.md").Single(example => example.Language == "csharp").Text;
        site.Compile().Are();

        site["content/blog/a.md"] = "---\nrating: 6\n---\n";
        site.Compile().Are("content/blog/a.md(2,9): error TEN011");

        site["content/blog/a.md"] = "---\nrating: 5\n---\n";
        site["content/best.html"] = "{{ for post in best }}[{{ post.url }}]{{ end }}";
        Assert.Contains("[/blog/a/]", await site.Exported("best/index.html"));
    }

    private static TestSite Starter(string kind)
    {
        var site = new TestSite();
        site.CopyFrom(Repository.PathOf("src/Ten.Templates/kinds/" + kind));
        return site;
    }

    /// <summary>A titled block is a file, a <c>text</c> block is what the compiler says, and the site's own commands are run.</summary>
    private static async Task Follow(List<Example> examples, TestSite site)
    {
        foreach (var example in examples)
        {
            if (example.Path == "site.toml")
                site["site.toml"] = example.Text.StartsWith('[') ? site["site.toml"] + example.Text : example.Text + site["site.toml"];
            else if (example.Path.Length > 0)
                site[example.Path] = example.Text;
            else if (example.Language == "text")
                site.Compile().Are(example.Text.Trim());
            else
                await Run(example, site);
        }
    }

    private static async Task Run(Example script, TestSite site)
    {
        foreach (var words in script.Commands.Where(words => words is ["dotnet", "run", not "--file", ..] and not [.., "serve"]))
        {
            site.Compile().Are();
            var result = await site.Run(words[(Array.IndexOf(words, "--") + 1)..]);
            Assert.True(result.Code == 0, result.Output);
        }
    }
}
