using System.Collections.Concurrent;
using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Ten.EndToEnd;

/// <summary>The sample site's search, exported beneath a base path and served by a host that knows nothing of Ten.</summary>
public class SearchTests(Browser browser, ThemeTests.HostedSample sample) : IClassFixture<Browser>, IClassFixture<ThemeTests.HostedSample>
{
    private static readonly Regex Shard = new(@"/ten/search/\w{12}\.json$");

    static SearchTests() => SetDefaultExpectTimeout(60_000);

    [BrowserFact]
    public async Task A_reader_types_moves_by_arrow_keys_opens_a_result_and_comes_back()
    {
        var tab = await browser.Open();
        var asked = new ConcurrentQueue<string>();
        tab.Request += (_, request) => asked.Enqueue(request.Url);
        var root = await Visit(tab, "tags/");
        Assert.Equal(["box.css", "box.js"], asked.Where(url => url.Contains("/ten/search/", StringComparison.Ordinal))
            .Select(Path.GetFileName).Order());

        await tab.Keyboard.PressAsync("/");

        // All at once: the answer to a part of the word looks the same, and the next answer would move the focus.
        await tab.Keyboard.InsertTextAsync("kettle");
        await Expect(Links(tab).First.Locator("mark").First).ToHaveTextAsync("kettle", new() { IgnoreCase = true });
        foreach (var key in (string[])["ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp"]) await tab.Keyboard.PressAsync(key);
        await Expect(Links(tab).Nth(1)).ToBeFocusedAsync();

        var target = await Links(tab).Nth(1).EvaluateAsync<string>("link => link.href");
        Assert.StartsWith(root, target);
        await tab.Keyboard.PressAsync("Enter");
        await Expect(tab).ToHaveURLAsync(target);
        await Expect(tab.Locator("main")).ToContainTextAsync("kettle", new() { IgnoreCase = true });

        await tab.GoBackAsync();
        await Expect(Input(tab)).ToHaveValueAsync("kettle");
        await Expect(Links(tab).Nth(1)).ToBeFocusedAsync();

        await tab.Keyboard.PressAsync("Escape");
        await Expect(Links(tab).First).ToBeHiddenAsync();
        await tab.Locator("h1").ClickAsync();
        await tab.Keyboard.PressAsync("Control+k");
        await tab.Keyboard.TypeAsync("a/b");
        await tab.Keyboard.PressAsync("Enter");
        await Expect(tab).ToHaveURLAsync(root + "search/?q=a%2Fb");
    }

    [BrowserFact]
    public async Task The_search_page_reads_and_keeps_its_query_in_the_URL()
    {
        var tab = await browser.Open();
        var root = await Visit(tab, "search/?q=the");
        await Expect(Links(tab)).ToHaveCountAsync(10);
        await tab.GetByText("More results").ClickAsync();
        await Expect(Links(tab).Nth(10)).ToBeFocusedAsync();

        await Input(tab).FillAsync("kettel");
        await Expect(Status(tab)).ToContainTextAsync("Results for “kettle”");
        Assert.Equal(root + "search/?q=kettel", tab.Url);
    }

    [BrowserTheory]
    [InlineData(375, true, "")]
    [InlineData(1280, false, "")]
    [InlineData(375, false, "search/")]
    [InlineData(1280, true, "search/")]
    public async Task Results_are_accessible_and_fit_the_window(int width, bool dark, string page)
    {
        var tab = await browser.Open(width, dark);
        await Visit(tab, page);
        await Input(tab).FillAsync("tea");
        await Expect(Links(tab).First).ToBeVisibleAsync();
        await tab.Keyboard.PressAsync("ArrowDown");

        Assert.Empty(await tab.Violations());
        var panel = await tab.Locator(".ten-search-panel").BoundingBoxAsync();
        Assert.InRange(panel?.X ?? -1, 0, width - panel?.Width ?? 0);
    }

    [BrowserFact]
    public async Task Bad_input_and_a_lost_shard_give_a_plain_message()
    {
        var tab = await browser.Open();
        await Visit(tab, "search/");
        await Expect(Status(tab)).ToHaveTextAsync("Type a word to search.");
        await Input(tab).FillAsync(new string('a', 10_000));
        await Expect(Status(tab)).ToContainTextAsync("too long");

        await tab.RouteAsync(Shard, route => route.FulfillAsync(new() { Status = 404 }));
        await Input(tab).FillAsync("kettle");
        await Expect(Status(tab)).ToContainTextAsync("could not be loaded");
        await tab.UnrouteAllAsync();
        await tab.Keyboard.PressAsync("Enter");
        await Expect(Links(tab).First).ToBeVisibleAsync();

        await Input(tab).FillAsync("(.*");
        await Expect(Status(tab)).ToHaveTextAsync("No page matches.");
        await Expect(Links(tab)).ToHaveCountAsync(0);
    }

    [BrowserFact]
    public async Task A_query_and_a_page_s_text_stay_text()
    {
        var tab = await browser.Open();
        await tab.RouteAsync(Shard, async route =>
        {
            var text = await (await route.FetchAsync()).TextAsync();
            await route.FulfillAsync(new() { Body = text.Replace("\"title\":\"", "\"title\":\"<img src=x>") });
        });
        await Visit(tab, "search/?q=" + Uri.EscapeDataString("<a>kettel</a> $&"));
        await Expect(Status(tab)).ToContainTextAsync("“<a>kettle</a> $&”");
        await Expect(Links(tab).First).ToContainTextAsync("<img src=x>");
    }

    [BrowserFact]
    public async Task A_slow_answer_never_replaces_a_newer_one()
    {
        var tab = await browser.Open();
        await Visit(tab, "search/?q=zzzzzz");
        await Expect(Status(tab)).ToHaveTextAsync("No page matches.");

        var release = new TaskCompletionSource();
        await tab.RouteAsync(Shard, async route =>
        {
            await release.Task;
            await route.ContinueAsync();
        });
        await Input(tab).FillAsync("kettle");
        await Expect(Status(tab)).ToHaveTextAsync("Searching…");
        await Input(tab).FillAsync("zzzzzz");
        await Expect(Status(tab)).ToHaveTextAsync("No page matches.");

        // The same query, asked after the slow one, ends after it.
        release.SetResult();
        var total = await tab.EvaluateAsync<int>("""
            import("../ten/search/engine.js")
              .then(engine => engine.search(new URL("../ten/search/index-en.json", location).href, "kettle", 10))
              .then(answer => new Promise(done => setTimeout(done, 0, answer.total)))
            """);
        Assert.True(total > 0);
        Assert.Equal("No page matches.", await Status(tab).TextContentAsync());
    }

    private static ILocator Input(IPage tab) => tab.GetByRole(AriaRole.Searchbox);

    private static ILocator Status(IPage tab) => tab.Locator(".ten-search [role=status]");

    private static ILocator Links(IPage tab) => tab.Locator("#ten-search-results a");

    /// <returns>The URL of the site's root.</returns>
    private async Task<string> Visit(IPage tab, string page)
    {
        var (root, _) = await sample.At("/sub/");
        await tab.GotoAsync(root + page);
        return root;
    }
}
