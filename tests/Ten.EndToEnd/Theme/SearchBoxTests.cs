using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Ten.EndToEnd.Theme;

[Collection(nameof(HostedManual))]
public class SearchBoxTests(Browser browser, HostedManual manual) : IClassFixture<Browser>
{
    private const string Long = "guide/long.html";

    static SearchBoxTests() => SetDefaultExpectTimeout(60_000);

    [BrowserTheory]
    [InlineData(390)]
    [InlineData(1440)]
    public async Task Typing_leaves_the_page_where_it_is(int width)
    {
        var tab = await Visit(Long, width);
        await tab.EvaluateAsync("scrollTo(0, 1500)");

        await tab.Keyboard.PressAsync("/");
        await tab.Keyboard.TypeAsync("kettle");
        await Expect(Links(tab).First).ToBeVisibleAsync();

        Assert.Equal(1500, await tab.EvaluateAsync<int>("scrollY"));
    }

    [BrowserTheory]
    [InlineData(Long)]
    [InlineData("blog/")]
    public async Task Going_back_brings_the_query_back_every_time(string page)
    {
        var tab = await Visit(page);
        await Input(tab).FillAsync("limescale");
        await Links(tab).First.ClickAsync();

        for (var round = 0; round < 2; round++)
        {
            await Expect(tab).ToHaveURLAsync(await manual.Url(Long + "#december"));
            await Expect(Links(tab).First).ToBeHiddenAsync();
            await tab.GoBackAsync();
            await Expect(Links(tab).First).ToBeFocusedAsync();
            await Expect(Input(tab)).ToHaveValueAsync("limescale");
            await tab.GoForwardAsync();
        }
    }

    [BrowserTheory]
    [InlineData("blog/", "limescale")]
    [InlineData("blog/", "vinegar")]
    [InlineData(Long, "vinegar")]
    public async Task A_result_leads_to_its_words_far_beneath_a_heading_or_in_a_closed_tab(string page, string word)
    {
        var tab = await Visit(page);
        await tab.SetViewportSizeAsync(1440, 400);
        await Input(tab).FillAsync(word);
        await Links(tab).First.ClickAsync();

        await Expect(tab.Locator("main").GetByText(word)).ToBeInViewportAsync();
    }

    [BrowserFact]
    public async Task Enter_never_opens_a_result_of_the_previous_query()
    {
        var tab = await Visit("blog/");
        await Input(tab).FillAsync("winget");
        await Expect(Links(tab).First).ToBeVisibleAsync();

        var release = new TaskCompletionSource();
        await tab.RouteAsync(new Regex(@"/ten/search/\w{12}\.json$"), async route =>
        {
            await release.Task;
            await route.ContinueAsync();
        });
        await Input(tab).FillAsync("limescale");
        await tab.Keyboard.PressAsync("ArrowDown");
        await Expect(Input(tab)).ToBeFocusedAsync();

        release.SetResult();
        await Expect(Links(tab).First).ToBeFocusedAsync();
        await tab.Keyboard.PressAsync("Enter");
        await Expect(tab).ToHaveURLAsync(await manual.Url(Long + "#december"));
    }

    [BrowserFact]
    public async Task The_box_says_when_no_page_has_every_word()
    {
        var tab = await Visit("blog/");
        await Input(tab).FillAsync("limescale winget");

        await Expect(tab.Locator(".ten-search [role=status]")).ToHaveTextAsync("No page has every word. Closest: 2");
    }

    private static ILocator Input(IPage tab) => tab.GetByRole(AriaRole.Searchbox);

    private static ILocator Links(IPage tab) => tab.Locator("#ten-search-results a");

    private async Task<IPage> Visit(string page, int width = 1440)
    {
        var tab = await browser.Open(width);
        await tab.GotoAsync(await manual.Url(page));
        return tab;
    }
}
