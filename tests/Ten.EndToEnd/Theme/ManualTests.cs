using Microsoft.Playwright;

namespace Ten.EndToEnd.Theme;

[Collection(nameof(HostedManual))]
public class ManualTests(Browser browser, HostedManual manual) : IClassFixture<Browser>
{
    private const string Install = "guide/install.html";
    private const string Options = "guide/reference/options.html";
    private const string Oolong = "guide/brewing/oolong.html";

    /// <summary>Every width, colour scheme and setting of scripts.</summary>
    public static IEnumerable<object[]> Readers =>
        from width in (int[])[390, 1440]
        from dark in (bool[])[false, true]
        from scripts in (bool[])[false, true]
        select new object[] { width, dark, scripts };

    [BrowserTheory]
    [MemberData(nameof(Readers))]
    public async Task Pages_are_accessible_and_fit_the_window_with_everything_closed_or_open(int width, bool dark, bool scripts)
    {
        var tab = await browser.Open(width, dark, scripts);
        var faults = new List<string>();
        tab.PageError += (_, error) => faults.Add(error);

        async Task Audit(string state)
        {
            if (await tab.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth")) faults.Add($"{state} scrolls sideways");
            faults.AddRange((await tab.Violations()).Select(violation => $"{state}: {violation}"));
        }

        foreach (var page in new[] { "", "blog/", Options, Oolong, "ar/" + Install, Install })
        {
            await tab.GotoAsync(await manual.Url(page));
            await Audit(page);
        }
        await tab.EvaluateAsync("document.querySelectorAll('details').forEach(details => (details.open = true))");
        await Audit("everything open");

        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    [BrowserTheory]
    [InlineData(390, false)]
    [InlineData(390, true)]
    [InlineData(1440, false)]
    [InlineData(1440, true)]
    public async Task Menus_the_sidebar_tabs_and_folds_open_by_keyboard(int width, bool scripts)
    {
        var tab = await Visit(Install, width, scripts: scripts);

        async Task Opens(string control, string hidden)
        {
            Assert.False(await IsShown(tab, hidden), hidden);
            await TabTo(tab, control);
            await tab.Keyboard.PressAsync("Enter");
            Assert.True(await IsShown(tab, hidden), hidden);
        }

        if (width < 1000) await Opens(".ten-drawer > summary", ".sidebar a[href$='changes.html']");
        await Opens("div.ten-menu summary", "div.ten-menu a[href$='options.html']");
        await Opens(".ten-languages summary", ".ten-languages a[lang=ja]");
        await tab.Keyboard.PressAsync("Enter");
        await Opens(".sidebar li summary", ".sidebar a[href$='green.html']");
        Assert.Equal(scripts, await IsShown(tab, ".ten-switch"));
        if (width < 1000) await tab.Locator(".ten-drawer > summary").PressAsync("Enter");
        if (width < 1000) await Opens(".toc summary", ".toc a");
        await Opens(".ten-tab:nth-child(2) > summary", ".ten-tab:nth-child(2) pre");
        await Opens("details.markdown-alert > summary", "details.markdown-alert > p");

        Assert.False(await IsShown(tab, ".ten-tab:first-child pre"));
        Assert.True(await IsShown(tab, ".toc a"));
        Assert.Equal(await manual.Url(Install), tab.Url);
    }

    [BrowserTheory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task The_switch_gives_the_page_code_and_diagrams_the_other_scheme_and_is_remembered(bool systemIsDark)
    {
        const string Colours = """
            [['body', 'background-color'], ['code', 'background-color'], ['svg.diagram text', 'fill'], ['html', '--ten-code-keyword']]
              .map(([selector, property]) => getComputedStyle(document.querySelector(selector)).getPropertyValue(property))
            """;
        var other = await (await Visit(Options, dark: !systemIsDark)).EvaluateAsync<string[]>(Colours);
        var tab = await Visit(Options, dark: systemIsDark);
        var own = await tab.EvaluateAsync<string[]>(Colours);
        Assert.All(own.Zip(other), pair => Assert.NotEqual(pair.First, pair.Second));

        await TabTo(tab, ".ten-switch");
        await tab.Keyboard.PressAsync("Space");
        Assert.Equal(other, await tab.EvaluateAsync<string[]>(Colours));

        await tab.ReloadAsync();
        Assert.Equal(other, await tab.EvaluateAsync<string[]>(Colours));
        Assert.Equal(systemIsDark ? "false" : "true", await tab.Locator(".ten-switch").GetAttributeAsync("aria-pressed"));

        await tab.Locator(".ten-switch").ClickAsync();
        Assert.Equal(own, await tab.EvaluateAsync<string[]>(Colours));
    }

    [BrowserFact]
    public async Task A_chosen_scheme_reaches_other_tabs_and_pages_in_the_history_and_their_logo()
    {
        const string HasDarkLogo = "document.querySelector('.site-title img').currentSrc.includes('logo-dark')";
        var tab = await Visit(Install);
        var other = await tab.RunAndWaitForPopupAsync(() => tab.EvaluateAsync("void open(location.href)"));

        await other.Locator(".ten-switch").ClickAsync();
        await tab.WaitForFunctionAsync(HasDarkLogo);
        Assert.Equal("true", await tab.Locator(".ten-switch").GetAttributeAsync("aria-pressed"));

        // A page in the back/forward cache hears no events, and a driven browser has no such cache.
        await tab.EvaluateAsync("localStorage.clear(), dispatchEvent(new PageTransitionEvent('pageshow', { persisted: true }))");
        await tab.WaitForFunctionAsync("!" + HasDarkLogo);
    }

    [BrowserFact]
    public async Task A_bare_layout_gets_code_callouts_tabs_and_cards_from_one_stylesheet()
    {
        var tab = await Visit("bare.html");
        Task<string> Style(string selector, string name) =>
            tab.Locator(selector).First.EvaluateAsync<string>("(element, name) => getComputedStyle(element)[name]", name);

        Assert.Equal((await BoxOf(tab, ".ten-tab > summary")).Y, (await BoxOf(tab, ".ten-tab + .ten-tab > summary")).Y);
        Assert.Equal("3px", await Style(".markdown-alert", "borderLeftWidth"));
        Assert.Equal("1px", await Style(".ten-card", "borderLeftWidth"));
        Assert.Equal("rgb(246, 245, 242)", await Style("pre", "backgroundColor"));
        Assert.Empty(await tab.Violations());
    }

    [BrowserFact]
    public async Task Tabs_follow_one_another_and_are_remembered()
    {
        var tab = await Visit(Install);
        Task<IReadOnlyList<string>> Chosen() => tab.Locator(".ten-tab[open] > summary").AllTextContentsAsync();
        Assert.Equal(["Linux", "Linux"], await Chosen());

        await TabTo(tab, ".ten-tab > summary");
        await tab.Keyboard.PressAsync("ArrowRight");
        Assert.Equal(["Windows", "Windows"], await Chosen());

        await tab.ReloadAsync();
        Assert.Equal(["Windows", "Windows"], await Chosen());
    }

    [BrowserFact]
    public async Task Tabs_and_buttons_keep_their_shape_beside_a_sites_own_theme_css()
    {
        var tab = await browser.Open(1440);
        await tab.RouteAsync("**/theme.css", route => route.FulfillAsync(new() { ContentType = "text/css", Body = "" }));
        await tab.GotoAsync(await manual.Url(Install));

        var (first, second) = (await BoxOf(tab, ".ten-tab > summary"), await BoxOf(tab, ".ten-tab + .ten-tab > summary"));
        Assert.Equal(first.Y, second.Y);
        Assert.True((await BoxOf(tab, ".ten-tab pre")).Y > first.Y + first.Height);
        Assert.InRange((await BoxOf(tab, ".ten-switch")).Height, 24, 48);
    }

    [BrowserFact]
    public async Task A_whole_card_is_its_link_but_for_the_links_in_it()
    {
        var tab = await Visit(Oolong);
        await tab.Locator(".ten-card a[href$='green.html']").ClickAsync();
        await tab.WaitForURLAsync("**/green.html");

        await tab.GoBackAsync();
        await tab.Locator(".ten-card").Last.ClickAsync(new() { Position = new() { X = 8, Y = 8 } });
        await tab.WaitForURLAsync("**/black.html");
    }

    [BrowserFact]
    public async Task On_a_phone_the_search_box_is_an_icon_until_it_is_used()
    {
        var tab = await Visit("ja/" + Install, width: 390);
        Assert.InRange((await BoxOf(tab, ".ten-search")).Width, 24, 48);

        await tab.Locator(".ten-search input").ClickAsync();
        await tab.Keyboard.InsertTextAsync("インストール");
        Assert.InRange((await BoxOf(tab, ".ten-search")).Width, 300, 390);

        Assert.Equal("/kettle/ja/" + Install, await tab.Locator("#ten-search-results a").First.GetAttributeAsync("href"));
    }

    [BrowserFact]
    public async Task The_copy_button_copies_the_code_alone()
    {
        var tab = await Visit(Install);
        await tab.Context.GrantPermissionsAsync(["clipboard-read", "clipboard-write"]);

        await TabTo(tab, ".ten-copy");
        await tab.Keyboard.PressAsync("Enter");

        await tab.GetByText("Copied").WaitForAsync();
        Assert.Equal("sudo apt install kettle", await tab.EvaluateAsync<string>("navigator.clipboard.readText()"));
    }

    [BrowserFact]
    public async Task On_a_phone_a_wide_diagram_and_table_stay_readable_and_scroll_by_keyboard()
    {
        var tab = await Visit(Options, width: 390, scripts: false);

        Assert.InRange((await BoxOf(tab, "svg.diagram text")).Height, 12, 30);
        Assert.InRange((await BoxOf(tab, "td:last-child")).Width, 200, 600);
        foreach (var frame in new[] { ".table-scroll", ".ten-picture" })
        {
            await TabTo(tab, frame);
            await tab.Keyboard.PressAsync("ArrowRight");
            await tab.WaitForFunctionAsync("document.activeElement.scrollLeft > 0");
        }
    }

    [BrowserFact]
    public async Task The_language_switcher_leads_to_the_same_page_and_Arabic_is_mirrored()
    {
        var tab = await Visit(Install, scripts: false);

        await tab.Locator(".ten-languages summary").ClickAsync();
        await tab.Locator(".ten-languages a[lang=ar]").ClickAsync();

        await tab.WaitForURLAsync(await manual.Url("ar/" + Install));
        var lefts = await tab.EvaluateAsync<double[]>(
            "['.toc', 'h1', '.sidebar'].map(each => document.querySelector(each).getBoundingClientRect().x)");
        Assert.Equal(lefts.Order(), lefts);
    }

    private static async Task<LocatorBoundingBoxResult> BoxOf(IPage tab, string selector) =>
        await tab.Locator(selector).First.BoundingBoxAsync() ?? new();

    private static Task<bool> IsShown(IPage tab, string selector) =>
        tab.Locator(selector).First.EvaluateAsync<bool>("element => element.checkVisibility({ visibilityProperty: true })");

    /// <summary>Presses Tab until the focus is on such an element.</summary>
    private static async Task TabTo(IPage tab, string selector)
    {
        for (var presses = 0; presses < 60; presses++)
        {
            await tab.Keyboard.PressAsync("Tab");
            if (await tab.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector)) return;
        }
        Assert.Fail($"The keyboard does not reach {selector}.");
    }

    private async Task<IPage> Visit(string page, int width = 1440, bool dark = false, bool scripts = true)
    {
        var tab = await browser.Open(width, dark, scripts);
        await tab.GotoAsync(await manual.Url(page));
        return tab;
    }
}
