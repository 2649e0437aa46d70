using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace Ten.EndToEnd.Theme;

[Collection(nameof(HostedManual))]
public class PhoneTests(Browser browser, HostedManual manual) : IClassFixture<Browser>
{
    private const string Menu = ".ten-drawer > summary";

    [BrowserTheory]
    [InlineData("guide/long.html")]
    [InlineData("ar/guide/install.html")]
    [InlineData("blog/")]
    public async Task One_row_stays_in_view_and_its_menu_opens_without_a_script(string page)
    {
        var tab = await Visit(page, scripts: false);
        var scrolled = await tab.EvaluateAsync<int>("scrollTo(0, 1500), Math.round(scrollY)");
        var header = await tab.Locator(".site-header").BoundingBoxAsync();
        Assert.Equal((0, 56), (header?.Y, header?.Height));
        await Expect(tab.Locator(".site-header > nav")).ToBeHiddenAsync();

        await tab.Locator(Menu).TapAsync();
        await Expect(tab.Locator(".site-header > nav a").First).ToBeInViewportAsync();
        await Expect(tab.Locator(".ten-languages")).ToBeInViewportAsync();
        if (page.Contains("guide")) await tab.Locator(".sidebar a").First.TapAsync(new() { Trial = true });
        Assert.Empty(await tab.Violations());
        Assert.Empty(await tab.EvaluateAsync<string[]>("""
            [...document.querySelectorAll(':is(.site-header, .sidebar) :is(a, summary, input)')]
              .filter(target => target.checkVisibility({ visibilityProperty: true }))
              .filter(target => Math.min(target.offsetWidth, target.offsetHeight) < 44).map(target => target.outerHTML)
            """));

        await tab.Locator(Menu).TapAsync();
        Assert.Equal(scrolled, await tab.EvaluateAsync<int>("Math.round(scrollY)"));
    }

    [BrowserFact]
    public async Task The_copy_button_covers_no_code()
    {
        var tab = await Visit("guide/install.html");

        var areClear = await tab.EvaluateAsync<bool[]>("""
            [...document.querySelectorAll('.ten-copyable > pre')].filter(block => block.checkVisibility()).map(block =>
              block.getBoundingClientRect().x + block.clientWidth <= block.parentElement.lastChild.getBoundingClientRect().x + 1)
            """);
        Assert.Equal([true, true], areClear);
    }

    [BrowserFact]
    public async Task The_results_have_a_close_button_and_a_tap_beneath_them_follows_no_link()
    {
        var tab = await Visit("");
        var panel = tab.Locator(".ten-search-panel");
        var button = await tab.Locator(".ten-button").First.BoundingBoxAsync() ?? new();

        await tab.Locator(".ten-search input").FillAsync("zzzzzz");
        await Expect(panel).ToBeVisibleAsync();
        await tab.Touchscreen.TapAsync(button.X + 20, button.Y + 20);
        await Expect(panel).ToBeHiddenAsync();

        await tab.Locator(".ten-search input").TapAsync();
        await Expect(panel).ToBeVisibleAsync();
        await tab.GetByRole(AriaRole.Button, new() { Name = "Close" }).TapAsync();
        await Expect(panel).ToBeHiddenAsync();
        Assert.Equal(await manual.Url(""), tab.Url);
    }

    [BrowserFact]
    public async Task Long_contents_are_not_cut_and_a_wide_drawing_shows_that_it_scrolls()
    {
        var tab = await Visit("guide/long.html");
        await tab.Locator(".toc summary").TapAsync();
        Assert.Equal(0, await tab.Locator(".toc > div").EvaluateAsync<int>("box => box.scrollHeight - box.clientHeight"));

        // The shadow at the edge that hides more lies behind the drawing.
        Assert.Equal("none", await tab.Locator(".ten-picture .paper").EvaluateAsync<string>("paper => getComputedStyle(paper).fill"));

        await tab.SetViewportSizeAsync(1440, 400);
        Assert.True(await tab.Locator(".toc > div").EvaluateAsync<bool>(
            "box => box.scrollHeight > box.clientHeight && getComputedStyle(box).backgroundImage.includes('to top')"));

        await tab.SetViewportSizeAsync(1440, 250);
        await tab.ReloadAsync();
        Assert.Empty(await tab.Violations());
    }

    private async Task<IPage> Visit(string page, bool scripts = true)
    {
        var tab = await browser.Open(390, scripts: scripts, touch: true);
        await tab.GotoAsync(await manual.Url(page));
        return tab;
    }
}
