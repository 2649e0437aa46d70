using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Ten.Tests.Generator;

public class IncrementalTests
{
    private static TestSite Site() => new()
    {
        ["site.toml"] = "title = 'T'",
        ["content/_index.md"] = "# Home",
        ["content/about/about.md"] = "---\ntitle: About <us>\n---\n",
        ["content/blog/2024-03-01-hello.md"] = "---\nrating: 4\nshop: {city: Oslo}\n---\nText",
        ["content/blog/_soon.md"] = "",
        ["content/books/dune.md"] = "---\npages: 412\n---\n",
        ["Book.cs"] = "[FrontMatter(\"books/**\")] record Book(int Pages);",
    };

    // Not a module initializer: other tests load this assembly a second time, and Verify refuses to start twice.
    static IncrementalTests() => VerifySourceGenerators.Initialize();

    /// <summary>Runs the generator, edits one file, and runs it again.</summary>
    private static GeneratorRunResult AfterEdit(string path, string text)
    {
        using var site = Site();
        var (inputs, compilation) = (SiteCompiler.Inputs(site), SiteCompiler.Compilation(site));
        var driver = SiteCompiler.Driver(site, inputs).RunGenerators(compilation);
        site[path] = text;
        if (path.EndsWith(".cs", StringComparison.Ordinal)) compilation = compilation.AddSyntaxTrees(CSharpSyntaxTree.ParseText(text, path: site.PathOf(path)));
        else if (inputs.Find(input => input.Path == site.PathOf(path)) is { } old) driver = driver.ReplaceAdditionalText(old, SiteCompiler.Input(site, path));
        else driver = driver.AddAdditionalTexts([SiteCompiler.Input(site, path)]);
        var result = driver.RunGenerators(compilation).GetRunResult().Results.Single();
        Assert.Empty(result.Diagnostics);
        return result;
    }

    private static int Ran(GeneratorRunResult result, string step) =>
        result.TrackedSteps[step].SelectMany(run => run.Outputs).Count(output => output.Reason != IncrementalStepRunReason.Cached);

    /// <summary>How many files of page classes were written again.</summary>
    private static int Emitted(GeneratorRunResult result) => result.TrackedOutputSteps.Values.SelectMany(runs => runs)
        .Where(run => run.Inputs.Any(input => input.Source.Name == "Classes")).SelectMany(run => run.Outputs).Count(output => output.Reason != IncrementalStepRunReason.Cached);

    [Theory]
    [InlineData("content/blog/2024-03-01-hello.md", "---\nrating: 4\nshop: {city: Oslo}\n---\nOther text\n\n## And [more](/)", 1, 0)]
    [InlineData("content/blog/2024-03-01-hello.md", "---\nrating: 5\nshop: {city: Bern}\n---\nText", 1, 0)]
    [InlineData("content/blog/2024-03-01-hello.md", "---\nrating: 4.5\n---\nText", 1, 1)]
    [InlineData("content/blog/new.md", "", 1, 1)]
    [InlineData("site.toml", "title = 'Other'", 0, 0)]
    [InlineData("templates/page.html", "{{ content }}", 0, 0)]
    [InlineData("Other.cs", "[FrontMatter(\"about/**\")] record Other;", 0, 2)]
    public void An_edit_parses_only_its_file_and_emits_only_what_it_changes(string path, string text, int parsed, int emitted)
    {
        var result = AfterEdit(path, text);
        Assert.Equal((parsed, emitted), (Ran(result, "Parse"), Emitted(result)));
    }

    [Fact]
    public void Unrelated_code_changes_nothing()
    {
        var result = AfterEdit("Other.cs", "class Other;");
        Assert.Equal([0, 0, 0, 0], [Ran(result, "Parse"), Ran(result, "Route"), Ran(result, "Check"), Emitted(result)]);
    }

    [Fact]
    public Task The_generated_code()
    {
        using var site = Site();
        // The table's bytes are compared with a live load whenever a test compiles a site.
        var inEditor = SiteCompiler.Driver(site, SiteCompiler.Inputs(site), ("Host", "editor"));
        return Verifier.Verify(inEditor.RunGenerators(SiteCompiler.Compilation(site)))
            .ScrubLinesWithReplace(line => line.Contains("const string Base64", StringComparison.Ordinal) ? "    {table}" : line)
            .ScrubLinesWithReplace(line => line.Contains("Site.csproj", StringComparison.Ordinal) ? "    {project}" : line)
            .UseDirectory("Snapshots");
    }
}
