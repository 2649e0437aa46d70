namespace Ten.Tests.Routing;

public class ScheduleTests
{
    private static TestSite Site() => new()
    {
        ["site.toml"] = "[publishing]\nscheduled = true",
        ["content/a.md"] = "A",
        ["content/2030-06-01-soon/index.md"] = "![](pot.svg)",
        ["content/2030-06-01-soon/pot.svg"] = "<svg/>",
        ["content/late.md"] = "---\ndate: 2020-01-01\npublishDate: 2030-07-01T12:00:00+02:00\n---\n",
        ["content/offer.md"] = "---\nexpiry_date: 2030-06-15\n---\n",
    };

    [Fact]
    public async Task Pages_come_and_go_by_their_dates()
    {
        using var site = Site();
        Assert.Contains("Held back 2 pages (2 scheduled, 0 expired). The next is due on 2030-06-01.", await site.Export("--now", "2030-05-31"));
        Assert.Equal(["a.html", "index.html", "offer.html"], site.Output());

        Assert.Contains("(1 scheduled, 1 expired). The next is due on 2030-07-01T12:00:00+02:00.", await site.Export("--now", "2030-06-15"));
        Assert.Equal(["a.html", "index.html", "soon/index.html", "soon/pot.svg"], site.Output());
    }

    [Fact]
    public async Task A_link_to_a_page_that_is_held_back_stops_the_export()
    {
        using var site = Site();
        site["content/a.md"] = "[Offer](offer.md)";
        (await site.Run("export", "--now", "2031-01-01")).Lines.Are("content/a.md(1,1): error TEN004 ... dates hold back", "error:");
    }

    [Fact]
    public void The_dates_are_checked() =>
        Assert.StartsWith("content/b.md(2,15): error TEN011", Assert.Single(With("content/b.md", "---\npublish_date: soon\n---\n")));

    [Fact]
    public async Task A_server_publishes_a_page_when_its_time_comes()
    {
        using var site = Site();
        var clock = new SetClock { Now = new DateTimeOffset(2030, 5, 31, 0, 0, 0, TimeSpan.Zero) };
        site.App.Clock = clock;
        await using var served = await site.Serve("--no-drafts");
        Assert.Equal((404, 200), (await served.Status("/soon/"), await served.Status("/offer.html")));

        clock.Now = clock.Now.AddDays(20);
        await Eventually.Holds(async () => Assert.Equal((200, 404), (await served.Status("/soon/"), await served.Status("/offer.html"))));
    }

    [Fact]
    public async Task So_does_an_export_that_watches_which_also_takes_an_expired_page_away()
    {
        using var site = Site();
        var clock = new SetClock { Now = new DateTimeOffset(2030, 5, 31, 0, 0, 0, TimeSpan.Zero) };
        site.App.Clock = clock;
        using var stop = new CancellationTokenSource();
        var output = new SharedWriter();
        var watching = Commands.CommandLine.RunAsync(site.App, ["export", "--watch"], new(output, output), stop.Token);
        await Eventually.Holds(() => Assert.Contains("Watching", output.ToString()));
        Assert.Equal((false, true), (site.Has("build/soon/index.html"), site.Has("build/offer.html")));

        clock.Now = clock.Now.AddDays(20);
        await Eventually.Holds(() => Assert.Equal((true, false), (site.Has("build/soon/index.html"), site.Has("build/offer.html"))));
        site["content/new.md"] = "New";
        await Eventually.Holds(() => Assert.True(site.Has("build/new.html")));
        await stop.CancelAsync();
        Assert.Equal(0, await watching);
    }

    private static List<string> With(string path, string text)
    {
        using var site = Site();
        site[path] = text;
        return site.Compile();
    }

    private sealed class SetClock : TimeProvider
    {
        public DateTimeOffset Now { get; set; }

        public override DateTimeOffset GetUtcNow() => Now;
    }
}
