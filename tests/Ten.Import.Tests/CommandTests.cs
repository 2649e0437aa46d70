namespace Ten.Import.Tests;

public sealed class CommandTests : IDisposable
{
    private readonly ScratchFolder _disk = new() { ["old/mkdocs.yml"] = "site_name: Tea\n", ["old/docs/index.md"] = "# Tea\n" };

    public void Dispose() => _disk.Dispose();

    [Fact]
    public void A_new_folder_gets_the_site_its_urls_and_the_starter_project()
    {
        var (code, output) = Run("old", "my-tea");

        Assert.Equal(0, code);
        Assert.Contains("Pages imported: 1. URLs kept: 1 of 1.", output);
        string[] files = [".gitignore", "IMPORT.md", "MyTea.csproj", "Program.cs", "content/index.md", "site.toml", "urls.lock"];
        Assert.Equal(files, _disk.Files("my-tea"));
        Assert.Equal("ten-urls 1\n/\n", _disk["my-tea/urls.lock"]);
        Assert.Matches(@"Include=""Ten"" Version=""\[\d+\.\d+\.\d+", _disk["my-tea/MyTea.csproj"]);
        Assert.Equal(["docs/index.md", "mkdocs.yml"], _disk.Files("old"));
    }

    [Fact]
    public void A_project_that_is_there_stays()
    {
        _disk["new/Own.csproj"] = "<Project />";

        Assert.Equal(0, Run("old", "new").Code);
        Assert.Equal(["IMPORT.md", "Own.csproj", "content/index.md", "site.toml", "urls.lock"], _disk.Files("new"));
    }

    [Theory]
    [InlineData("content/a.md", "content")]
    [InlineData("site.toml", "site.toml")]
    [InlineData("IMPORT.md", "IMPORT.md")]
    public void A_target_in_use_is_refused_and_untouched(string file, string named)
    {
        _disk["new/" + file] = "mine";

        var (code, output) = Run("old", "new");

        Assert.Equal(1, code);
        Assert.Contains($"is in use: it already has '{named}'", output);
        Assert.Equal([file], _disk.Files("new"));
        Assert.Equal("mine", _disk["new/" + file]);
    }

    [Fact]
    public void A_target_inside_the_source_is_refused()
    {
        Assert.Contains("lies in the old site", Run("old", "old/new").Output);
        Assert.False(_disk.Has("old/new"));
    }

    [Theory]
    [InlineData("nowhere", "There is no folder")]
    [InlineData("old/docs", "is not a Hugo, Jekyll, Zola, MkDocs or Docusaurus site")]
    [InlineData(".", "Did you mean")]
    public void An_unknown_source_is_refused(string source, string message)
    {
        var (code, output) = Run(source, "new");

        Assert.Equal(1, code);
        Assert.Contains(message, output);
        Assert.False(_disk.Has("new"));
    }

    [Theory]
    [InlineData("hugo.toml", "title = 'a'\nbaseURL = \n", "hugo.toml(2,")]
    [InlineData("hugo.json", "{\n\"title\": }", "hugo.json(2,")]
    [InlineData("config.toml", "base_url = 'a'\n[extra\n", "config.toml(2,")]
    [InlineData("_config.yml", "title: a\nurl: a: b\n", "_config.yml(2,")]
    [InlineData("mkdocs.yml", "site_name: a\nnav: a: b\n", "mkdocs.yml(2,")]
    [InlineData("docusaurus.config.js", "module.exports = {\n  title: ,\n};", "docusaurus.config.js(2,")]
    [InlineData("docusaurus.config.js", "module.exports = require('a-package')();", "are not known without running")]
    public void Settings_that_cannot_be_parsed_are_refused_at_their_place(string file, string text, string message)
    {
        _disk["bad/" + file] = text;

        var (code, output) = Run("bad", "sites/new");

        Assert.Equal(1, code);
        Assert.Contains(message, output);
        Assert.False(_disk.Has("sites"));
    }

    [Fact]
    public void An_interrupted_import_leaves_nothing()
    {
        using var interrupted = new CancellationTokenSource();
        using var output = new StopsAt("Checking", interrupted);

        Assert.Equal(1, ImportCommand.Run([_disk.PathOf("old"), _disk.PathOf("new")], output, TextWriter.Null, interrupted.Token));
        Assert.False(_disk.Has("new"));
    }

    [Theory]
    [InlineData(2)]
    [InlineData(2, "one")]
    [InlineData(2, "one", "--force")]
    [InlineData(0, "--help")]
    public void Other_arguments_show_the_usage(int code, params string[] arguments)
    {
        using var output = new StringWriter();

        Assert.Equal(code, ImportCommand.Run(arguments, output, output, CancellationToken.None));
        Assert.StartsWith("Usage: ten-import SOURCE TARGET", output.ToString());
    }

    private (int Code, string Output) Run(string source, string target)
    {
        using var output = new StringWriter();
        return (ImportCommand.Run([_disk.PathOf(source), _disk.PathOf(target)], output, output, CancellationToken.None), output.ToString());
    }

    private sealed class StopsAt(string step, CancellationTokenSource interrupted) : StringWriter
    {
        public override void WriteLine(string? value)
        {
            if (value?.StartsWith(step, StringComparison.Ordinal) == true) interrupted.Cancel();
        }
    }
}
