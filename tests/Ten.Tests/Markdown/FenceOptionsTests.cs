using CsCheck;
using Ten.Content.Markdown;

namespace Ten.Tests.Markdown;

public class FenceOptionsTests
{
    // A seed fixes only the first iteration, so each property draws all its cases in one.
    private const string Seed = "0N0XIzNsQ0O2";

    [Theory]
    [InlineData("", "", false, "", null)]
    [InlineData("C#", "c#", false, "", null)]
    [InlineData("rust,linenos,hl_lines=1-3 5", "rust", true, "1 2 3 5", null)]
    [InlineData("rust,ignore,name=lib.rs", "rust", false, "", "lib.rs")]
    [InlineData("html {hl_lines=[3]}", "html", false, "3", null)]
    [InlineData("go {linenos=table,hl_lines=[8,\"2-3\"],linenostart=199}", "go", true, "2 3 8", null)]
    [InlineData("python {linenos=false, hl_lines = \"2-4 7\"}", "python", false, "2 3 4 7", null)]
    [InlineData("js title=\"a b\" {1,3-4} showLineNumbers", "js", true, "1 3 4", "a b")]
    [InlineData("js{2}", "js", false, "2", null)]
    [InlineData("js:line-numbers [app.js]", "js", true, "", "app.js")]
    [InlineData("ruby:app.rb", "ruby", false, "", "app.rb")]
    [InlineData("{.python}", "python", false, "", null)]
    [InlineData("{#id .haskell .numberLines}", "haskell", true, "", null)]
    [InlineData("py linenums=\"1\" title='a, {b}'", "py", true, "", "a, {b}")]
    [InlineData("title=\"no end", "", false, "", "no end")]
    [InlineData("c hl_lines=x,-,1-2-3,99999999999 title=", "c", false, "", null)]
    public void Every_dialect_is_read(string info, string language, bool numbers, string marked, string? title)
    {
        var fence = FenceOptions.Parse(info);

        Assert.Equal((language, numbers, marked, title), (fence.Language, fence.LineNumbers, string.Join(' ', Enumerable.Range(1, 9).Where(fence.IsMarked)), fence.Title));
    }

    [Fact]
    public void Other_flags_and_values_are_kept()
    {
        var fence = FenceOptions.Parse("python run file=Plot.py output=html cache=false");

        Assert.True(fence.Has("run"));
        Assert.False(fence.Has("cache") || fence.Has("python"));
        Assert.Equal(("Plot.py", "html", null), (fence.Get("file"), fence.Get("OUTPUT"), fence.Get("run")));
    }

    [Fact]
    public void No_options_throw_or_change_the_language_before_them() =>
        Gen.OneOf("{", "}", "[", "]", "\"", "'", "=", ",", " ", "\t", ".", ":", "#", "-", "1", "2147483647", "hl_lines", "title", "linenos", "é", "\ud800")
            .Array[0, 30].Select(parts => string.Concat(parts)).Array[5_000]
            .Sample(
                cases => Assert.All(cases, options =>
                {
                    Assert.DoesNotMatch("[ {=]", FenceOptions.Parse(options).Language);
                    Assert.Equal("rust", FenceOptions.Parse("Rust," + options).Language);
                }),
                seed: Seed,
                iter: 1);

    [Fact]
    public void A_range_marks_exactly_its_lines_in_every_dialect() =>
        Gen.Select(Gen.Int[1, 50], Gen.Int[0, 50], Gen.Int[1, 110], Gen.OneOf("c,hl_lines=@", "c {@}", "c {hl_lines=[\"@\"]}", "c hl_lines=\"@\""))
            .Array[1_000]
            .Sample(
                cases => Assert.All(cases, one =>
                {
                    var (first, more, line, dialect) = one;
                    Assert.Equal(line >= first && line <= first + more, FenceOptions.Parse(dialect.Replace("@", $"{first}-{first + more}")).IsMarked(line));
                }),
                seed: Seed,
                iter: 1);
}
