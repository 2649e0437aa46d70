using System.Net;
using Microsoft.AspNetCore.Http;
using Ten.Development;
using Ten.Running;
using static Ten.Tests.RunBlocks.RunSites;

namespace Ten.Tests.RunBlocks;

public class RunBlockTests
{
    private readonly Shouter _runner = new();

    [Fact]
    public async Task A_block_shows_its_code_and_its_output_unless_either_is_hidden()
    {
        using var site = _runner.Site(Fence("shout run", "<a>") + Fence("shout run hide=code", "bee") + Fence("shout run hide=output", "sea") + Fence("shout run=false", "dee"));
        var html = await site.Exported("a.html");
        Assert.Contains("&lt;a&gt;\n</code></pre><pre class=\"run-output\" tabindex=\"0\"><samp>&lt;A&gt; #1", html);
        Assert.Equal([false, true, true, false], new[] { "bee", "BEE", "sea", "SEA" }.Select(html.Contains));
        Assert.Equal(["<a>", "bee", "sea"], _runner.Ran);
    }

    [Fact]
    public async Task Html_output_is_markup_and_its_links_are_checked()
    {
        using var site = _runner.Site(Fence("shout run output=html", "<b>x</b>"));
        Assert.Contains("<B>X</B>", await site.Exported("a.html"));
        site["content/a.md"] = Fence("shout run output=html", "<a href=\"/gone\">x</a>");
        (await site.Failure()).Are("content/a.md(1,1): error TEN001 ... /GONE");
    }

    [Theory]
    [InlineData("python run", "x", "TEN051: This site does not allow python ... allow = [\"shout\", \"python\"]")]
    [InlineData("shout run", "", "TEN051: This run block has no code")]
    [InlineData("shout run file=a.md", "x", "TEN051: This run block has both")]
    [InlineData("shout run hide=cod", "x", "TEN051: 'hide' must be ... Did you mean 'code'?")]
    [InlineData("shout run timeout=0", "x", "TEN051: 'timeout' must be")]
    [InlineData("shout run file=gone.py", "", "TEN001: There is no file 'content/gone.py'")]
    [InlineData("shout run inputs=a.md,gone.csv", "x", "TEN001: There is no file 'content/gone.csv'")]
    [InlineData("shout run inputs=\"../../x.csv\"", "x", "TEN031: '../../x.csv' lies outside")]
    public void The_compiler_reports_what_needs_no_running(string info, string code, string expected)
    {
        using var site = _runner.Site("Text\n\n" + Fence(info, code));
        site.Compile().Are("content/a.md(3,1): error " + expected);
    }

    [Fact]
    public void The_compiler_checks_commands_and_the_seed()
    {
        using var site = With("sql", Fence("sql run", "select 1"), "commands.ruby = \"ruby {file}\"\n[postgres]\nseed = \"gone.sql\"");
        site.Compile().Are("site.toml(3,17): error TEN030: 'ruby' must be a list", "site.toml(5,8): error TEN001: There is no file 'gone.sql'");
    }

    [Fact]
    public async Task A_language_that_is_not_allowed_never_runs_even_if_the_diagnostic_is_lowered()
    {
        using var site = _runner.Site(Fence("shout run", "old"));
        await site.Export();
        (site["site.toml"], site["content/a.md"]) = ("[diagnostics]\nTEN051 = \"none\"", Fence("shout run", "old") + Fence("shout run", "new"));
        await site.Export("--rerun");
        Assert.Contains("OLD #1", site["build/a.html"]);
        Assert.Equal(["old"], _runner.Ran);
    }

    [Fact]
    public async Task A_failure_is_reported_at_the_fence_once_and_is_not_stored()
    {
        using var site = _runner.Site("---\ndate: 2024-01-01\n---\n" + Fence("shout run", "fail"));
        (await site.Failure("--base-url", "https://example.org/")).Are("content/a.md(4,1): error TEN051 ... exit code 3 ... no luck");
        Assert.Single(_runner.Ran);
        Assert.False(site.Has("runs"));
    }

    [Fact]
    public async Task A_block_that_expects_to_fail_has_to()
    {
        using var site = _runner.Site(Fence("shout run fails", "fail"));
        Assert.Contains("run-failed\" tabindex=\"0\"><samp>no luck", await site.Exported("a.html"));
        site["content/a.md"] = Fence("shout run fails", "fine");
        (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... but it succeeded");
    }

    [Fact]
    public async Task Long_text_is_cut_and_long_html_is_refused()
    {
        using var site = _runner.Site(Fence("shout run", "abcdefgh"), "max_output = 4");
        Assert.Contains("<samp>ABCD\n</samp></pre><p class=\"run-note\">", await site.Exported("a.html"));
        site["content/a.md"] = Fence("shout run output=html", "abcdefgh");
        (await site.Failure()).Are("content/a.md(1,1): error TEN051 ... max_output");
    }

    [Fact]
    public async Task Editing_a_stateful_block_replays_the_earlier_ones_and_reruns_the_later()
    {
        using var site = _runner.Site(Fence("shout run", "a") + Fence("shout run", "b") + Fence("shout run", "c"), "stateful = [\"shout\"]");
        await site.Export();
        site["content/a.md"] = site["content/a.md"].Replace("\nb\n", "\nx\n");
        var html = await site.Exported("a.html");
        Assert.Equal(["a", "b", "c", "a", "x", "c"], _runner.Ran);
        Assert.All(["A #1", "X #5", "C #6"], text => Assert.Contains(text, html));
    }

    [Fact]
    public async Task The_server_runs_a_block_again_when_its_input_changes_or_its_result_goes()
    {
        using var site = _runner.Site(Fence("shout run inputs=/data/n.csv", "a"));
        site["data/n.csv"] = "1";
        await using var served = await site.Serve();
        Assert.Contains("A #1", await served.Text("/a.html"));
        site["data/n.csv"] = "2";
        await Eventually.Holds(async () => Assert.Matches("A #(?!1\n)", await served.Text("/a.html")));
        site.Delete("runs");
        var before = _runner.Ran.Count;
        await Eventually.Holds(async () => Assert.Contains($"A #{before + 1}", await served.Text("/a.html")));
    }

    [Theory]
    [InlineData("127.0.0.1", "localhost:1", "POST", "Origin", "http://localhost:1", true)]
    [InlineData("::1", "[::1]:1", "GET", "Accept", "*/*", true)]
    [InlineData("192.0.2.1", "localhost:1", "GET", "Accept", "*/*", false)]
    [InlineData("127.0.0.1", "example.org:1", "GET", "Accept", "*/*", false)]
    [InlineData("127.0.0.1", "localhost:1", "GET", "X-Forwarded-For", "192.0.2.1", false)]
    [InlineData("127.0.0.1", "localhost:1", "POST", "Origin", "http://localhost:2", false)]
    [InlineData("127.0.0.1", "localhost:1", "POST", "Accept", "*/*", false)]
    public void A_development_endpoint_answers_only_its_own_page_on_loopback(string from, string host, string method, string header, string value, bool isAnswered)
    {
        var context = new DefaultHttpContext { Connection = { RemoteIpAddress = IPAddress.Parse(from) }, Request = { Scheme = "http", Host = new(host), Method = method } };
        context.Request.Headers[header] = value;
        Assert.Equal(isAnswered, DevelopmentEndpoints.Refusal(context) is null);
    }
}
