using Microsoft.Playwright;

namespace Ten.EndToEnd;

public class LiveReloadTests(Browser browser) : IClassFixture<Browser>
{
    private static readonly string LongText = string.Concat(Enumerable.Repeat("A line.\n\n", 200));

    private static Task Shows(IPage page, string text) => page.GetByText(text).First.WaitForAsync(new() { State = WaitForSelectorState.Attached });

    [BrowserFact]
    public async Task The_browser_follows_saves_mistakes_and_restarts()
    {
        using var site = await PackedSite.Create();
        (site["content/a.md"], site["templates/assets/own.css"]) = (LongText + "First", "body { outline-color: rgb(1, 2, 3) }");
        await site.Build();
        using var server = site.Serve();
        var address = await server.Address();
        var page = await browser.Open();
        await page.GotoAsync($"{address}a.html");
        await page.EvaluateAsync("scrollTo({ top: 1500, behavior: 'instant' })");

        site["content/a.md"] = LongText + "Second";
        await Shows(page, "Second");
        await page.WaitForFunctionAsync("scrollY === 1500 && document.readyState === 'complete'");

        await page.EvaluateAsync("window.sameLoad = true");
        site["templates/assets/own.css"] = "body { outline-color: rgb(4, 5, 6) }";
        await page.WaitForFunctionAsync("getComputedStyle(document.body).outlineColor === 'rgb(4, 5, 6)'");
        Assert.True(await page.EvaluateAsync<bool>("window.sameLoad === true"));

        site["content/b.md"] = "See [this](gone.md).";
        await Shows(page, "content/b.md(1,5): TEN001");
        Assert.Equal("[this](gone.md)", await page.Locator("#ten-overlay mark").InnerTextAsync());
        await Eventually.Holds(() => Assert.Contains("b.md(1,5): error TEN001", server.Output));
        site["content/b.md"] = "Mended";
        await page.Locator("#ten-overlay").WaitForAsync(new() { State = WaitForSelectorState.Detached });

        site["templates/page.html"] = "{{ 1 | math.divided_by page.previous.previous.url }}";
        await Shows(page, "TEN024");
        site.Delete("templates/page.html");
        await Shows(page, "Second");

        server.Dispose();
        site["content/a.md"] = "Third";
        using var restarted = new Command(site.Root, ["dotnet", PackedSite.App, "serve", "--urls", address.GetLeftPart(UriPartial.Authority)]);
        await Shows(page, "Third");
    }
}
