using System.Text;
using Ten.Content.Files;
using Ten.Running;
using static Ten.Tests.RunBlocks.RunSites;

namespace Ten.Tests.RunBlocks;

public class RunStoreTests
{
    private readonly Shouter _runner = new();

    [Fact]
    public async Task The_name_and_the_format_of_a_result_are_fixed()
    {
        using var site = _runner.Site(Fence("shout run", "hi"));
        await site.Export();
        // Committed results depend on both.
        Assert.Equal(["shout-cef5226cfed56c538546.txt"], site.Files("runs"));
        Assert.Equal("ten-run 1\nexit: 0\nformat: text\ncut: no\n--- code, lines: 1\nhi\n--- output, lines: 1\nHI #1\n--- errors, lines: 0\n", site["runs/" + site.Files("runs")[0]]);
    }

    [Fact]
    public async Task A_result_outlives_a_move_other_options_and_a_checkout_with_CRLF()
    {
        using var site = _runner.Site(Fence("shout run inputs=n.csv", "one\ntwo"));
        site["content/n.csv"] = "1\n2\n";
        var before = await site.Exported("a.html");
        site["content/b.md"] = site["content/a.md"].Replace(" run", " run timeout=5");
        site.Delete("content/a.md");
        foreach (var path in new[] { "content/b.md", "content/n.csv", "runs/" + site.Files("runs")[0] }) site[path] = site[path].ReplaceLineEndings("\r\n");
        await site.Export("--frozen");
        Assert.Equal(before, site["build/b.html"]);
    }

    [Fact]
    public async Task Frozen_fails_on_a_changed_input_and_rerun_replaces_a_result()
    {
        using var site = _runner.Site(Fence("shout run inputs=n.bin", "a"));
        site.Write("content/n.bin", [0, 13, 10]);
        await site.Export();
        await site.Export("--rerun");
        Assert.Contains("A #2", await site.Exported("a.html"));
        site.Write("content/n.bin", [0, 10]);
        (await site.Failure("--frozen")).Are("content/a.md(1,1): error TEN051 ... --frozen runs nothing");
        Assert.Equal(2, (await site.Run("export", "--frozen", "--rerun")).Code);
    }

    [Fact]
    public async Task Only_a_full_export_with_drafts_that_succeeds_prunes()
    {
        using var site = _runner.Site(Fence("shout run", "old"));
        (site["content/_b.md"], site["runs/README.txt"]) = (Fence("shout run", "draft"), "Mine");
        await site.Export("--drafts");
        site["content/a.md"] = Fence("shout run", "fail");
        await site.Failure("--drafts");
        site["content/a.md"] = Fence("shout run", "new");
        await site.Export();
        await site.Export("--drafts", "a.md");
        await site.Export("--drafts", "--frozen");
        Assert.Equal(4, site.Files("runs").Count);

        Assert.Contains("Removed 1 unused result", (await site.Run("export", "--drafts")).Output);
        Assert.Equal(3, site.Files("runs").Count);
        Assert.DoesNotContain(site.Files("runs"), file => site["runs/" + file].Contains("OLD"));
    }

    [Fact]
    public async Task Publishing_carries_results_and_inputs_but_not_those_of_drafts()
    {
        using var site = _runner.Site(Fence("shout run inputs=/a.csv", "open"));
        (site["content/_b.md"], site["a.csv"], site["b.csv"]) = (Fence("shout run inputs=/b.csv", "secret"), "", "");
        await site.Export("--drafts");
        var listed = site["obj/ten/publish.txt"].Split('\n');
        Assert.Contains("OPEN", site[Assert.Single(listed, path => path.StartsWith("runs/", StringComparison.Ordinal))]);
        Assert.Equal(["a.csv"], listed.Where(path => path.EndsWith(".csv", StringComparison.Ordinal)));
    }

    [Fact]
    public async Task A_damaged_result_is_made_again_and_a_newer_format_is_left_alone()
    {
        using var site = _runner.Site(Fence("shout run", "a"));
        await site.Export();
        var path = "runs/" + site.Files("runs")[0];
        site[path] = site[path].Replace("A #1", "<<<<<<<\nA #1\n=======\nA #7\n>>>>>>>");
        Assert.Contains("A #2", await site.Exported("a.html"));
        site[path] = "ten-run 2\n";
        (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... format 2 ... Update Ten");
    }

    [Fact]
    public async Task The_store_cannot_be_the_output()
    {
        using var site = _runner.Site("Text");
        var result = await site.Run("export", "--output", site.PathOf("runs"));
        Assert.Equal((2, true), (result.Code, result.Output.Contains("the site's 'runs'")));
    }

    [Theory]
    [InlineData("--- errors, lines: 0\n\n  x  ", "--- errors, lines: 0\n\n  x  ")]
    [InlineData("\e[31mred\e[0m\0\r\n10%\r100%\n\n", "red\n100%")]
    public void Output_is_kept_as_a_terminal_would_show_it(string written, string kept)
    {
        var run = StoredRun.From("code", new() { Output = written, ExitCode = -1 }, 100);
        Assert.Equal(kept, run.Output);
        Assert.Equal(run, StoredRun.Parse(run.Format(), "x"));
    }

    [Fact]
    public void A_line_end_that_straddles_two_reads_is_still_one()
    {
        var line = new string('x', (1 << 16) - 1);
        Assert.Equal(Digest.Of(line + "\n\r"), Digest.Of(new MemoryStream(Encoding.UTF8.GetBytes(line + "\r\n\r"))));
    }
}
