using System.Text;
using System.Text.RegularExpressions;
using Ten.Content.Problems;
using Ten.Content.Schema;
using Ten.Content.Templates.Views;
using Ten.Tests.Api;
using Ten.Tests.Support;

namespace Ten.Tests;

public class DocsTests
{
    public static TheoryData<string> Ids => [.. Rules.All.Select(rule => rule.Id)];

    private static string Doc(string name) => File.ReadAllText(Repository.PathOf($"docs/{name}.md"));

    private static string Manual => string.Concat(Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(File.ReadAllText));

    private static List<Match> Examples(string markdown) => Regex.Matches(markdown, "^```\\w+ title=\"(?<path>[^\"]+)\"(?: encoding=(?<encoding>\\w+)| nocheck)?\n(?<text>.*?)^```$", RegexOptions.Singleline | RegexOptions.Multiline).ToList();

    [Fact]
    public async Task The_manual_builds_with_a_sidebar_that_starts_with_the_tutorial_and_with_search()
    {
        // The build of docs-site checks the samples.
        var settings = File.ReadAllText(Repository.PathOf("docs-site/site.toml")).Split("[samples]")[0];
        using var site = new TestSite { ["site.toml"] = settings };
        site.CopyFrom(Repository.PathOf("docs"), "content");
        var page = await site.Exported("commands/index.html");

        var pages = site.Files("content").FindAll(path => path.EndsWith(".md", StringComparison.Ordinal) && path != "index.md");
        Assert.All(pages, path => Assert.Contains($"href=\"/{path[..^3]}/\"", page));
        Assert.Matches("(?s)/tutorial/.*/recipes/.*/content/.*/architecture/", page);
        Assert.True(site.Has("build/search/index.html"));
    }

    [Fact]
    public void The_README_has_no_broken_link_and_names_every_page()
    {
        var readme = File.ReadAllText(Repository.PathOf("README.md"));
        using var site = new TestSite { ["content/README.md"] = readme, ["content/LICENSE"] = "", ["content/THIRD-PARTY-NOTICES.md"] = "" };
        site.CopyFrom(Repository.PathOf("docs"), "content/docs");
        site.Compile().Are();

        var pages = site.Files("content/docs").Where(path => path.EndsWith(".md", StringComparison.Ordinal) && path != "index.md");
        Assert.All(pages, path => Assert.Contains($"(docs/{path})", readme));
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task Each_diagnostic_has_an_example_that_gives_it(string id)
    {
        var section = Regex.Match(Doc("diagnostics"), $@"^## {id}\n(.*?)(?=^## TEN|\z)", RegexOptions.Singleline | RegexOptions.Multiline).Groups[1].Value;
        Assert.Contains($"**{Rules.Find(id)?.Title}.**", section);
        if (id == Rules.Fault.Id || id == Rules.ProcessingFailed.Id) return;

        using var site = new TestSite();
        foreach (var file in Examples(section))
            site.Write(file.Groups["path"].Value, Encoding.GetEncoding(file.Groups["encoding"] is { Success: true } name ? name.Value : "utf-8").GetBytes(file.Groups["text"].Value));
        if (id.StartsWith("TEN07", StringComparison.Ordinal)) GiveLibrary(site);
        var reported = site.Compile();
        if (reported.Count == 0)
        {
            site.App.Assembly.GetType("Checks")?.GetMethod("Configure")?.Invoke(null, [site.App.Options]);
            reported = [.. (await site.Run("export")).Lines.SkipLast(1)];
        }
        Assert.Contains($" {id}: ", Assert.Single(reported));
    }

    private static void GiveLibrary(TestSite site)
    {
        site.Documenting(site.Has("library/Pot.cs") ? site["library/Pot.cs"] : TestLibrary.Pot);
        site.Delete("library/Pot.cs");
    }

    [Fact]
    public async Task The_example_of_page_code_works()
    {
        using var site = new TestSite { ["content/ratings.md"] = "", ["content/books/a.md"] = "---\nrating: 5\n---\n" };
        foreach (var file in Examples(Doc("csharp"))) site[file.Groups["path"].Value] = file.Groups["text"].Value;
        Assert.Matches("(?s)content=\"noindex\".*<p><a href=\"/books/a.html\">a</a></p>", await site.Exported("ratings/5.html"));

        site["templates/ratings.html"] = "{{ page.vars.books[0].title }}";
        Assert.StartsWith("a<meta", await site.Exported("ratings/5.html"));
    }

    [Fact]
    public async Task The_examples_of_templates_work()
    {
        using var site = new TestSite { ["content/blog/2024-03-01-a.md"] = "---\ntags: tea\n---\n" };
        foreach (var file in Examples(Doc("templates"))) site[file.Groups["path"].Value] = file.Groups["text"].Value;
        Assert.Contains("<a href=\"/tags/tea/\">tea</a>", await site.Exported("blog/a.html"));
    }

    [Fact]
    public void The_example_of_declared_front_matter_compiles_and_checks()
    {
        using var site = new TestSite { ["content/books/a.md"] = "---\nrating: 6\ndescription: D\n---\n", ["Review.cs"] = Regex.Match(Doc("csharp"), "```csharp\n(using .*?)```", RegexOptions.Singleline).Groups[1].Value };
        site.Compile().Are("content/books/a.md(2,9): error TEN011");
    }

    [Fact]
    public void The_example_of_the_settings_is_valid()
    {
        using var site = new TestSite { ["site.toml"] = Regex.Match(Doc("configuration"), "```toml\n(.*?)```", RegexOptions.Singleline).Groups[1].Value };
        Assert.Equal("My site", site.App.Table.Sources.Config.Title);
    }

    [Fact]
    public void Every_key_and_template_variable_is_documented()
    {
        var keys = BuiltInKeys.Section.Fields.Select(field => field.Key).ToList();
        Assert.All(keys, key => Assert.Contains($"`{key}`", Doc("content") + Doc("lists")));
        var members = typeof(View).Assembly.GetTypes().Where(type => (type.IsSubclassOf(typeof(View)) && type != typeof(SafeHtml)) || type == typeof(TemplateGlobals))
            .SelectMany(type => ViewMembers.Of(type).Names).Concat(ViewMembers.Functions.Keys);
        Assert.All(members.Where(member => !keys.Contains(member, DataViews.KeyComparer)), member => Assert.Matches($"`{member}[` ]", Manual));
    }
}
