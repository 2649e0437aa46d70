using Microsoft.Playwright;

namespace Ten.EndToEnd.Theme;

public class EditionTests(Browser browser) : IClassFixture<Browser>
{
    private const string Settings = """
        base_url = "https://example.org/kettle/"
        search.enabled = true
        languages.ar.fallback = true
        versions = [{ name = "5.x", folder = "docs" }, { name = "4.x", folder = "v4" }]
        """;

    [BrowserFact]
    public async Task Versions_and_untranslated_pages_work_by_keyboard_under_a_base_path()
    {
        using var site = await PackedSite.Create();
        site["site.toml"] = Settings;
        site["content/docs/boil.md"] = "---\naliases: [/old/]\n---\nBoil the oolong.";
        (site["content/v4/boil.md"], site["content/about.md"]) = ("Scald the oolong.", "We like oolong.");
        site["content/sums.ar.md"] = "نص $7 - 2 = 5$ نص\n\n```ini title=\".env\"\nCUPS=2\n```";
        await site.Build();
        await site.Run("export", "--output", "www/kettle");
        await using var host = await StaticHost.Start(site.PathOf("www"));
        var root = $"{host.Origin}/kettle/";

        var tab = await browser.Open(width: 390, scripts: false);
        await tab.GotoAsync(root + "ar/docs/boil.html");
        await Press(tab, ".ten-drawer summary");
        await Press(tab, ".ten-versions summary");
        await Follow(tab, ".ten-versions li:last-child a", root + "ar/v4/boil.html");
        Assert.Empty(await tab.Violations());
        Assert.False(await tab.EvaluateAsync<bool>("document.documentElement.scrollWidth > innerWidth"));
        await Follow(tab, ".ten-notice a[hreflang]", root + "v4/boil.html");
        await Follow(tab, ".ten-notice a", root + "docs/boil.html");

        tab = await browser.Open();
        Assert.Equal([root + "about.html", root + "docs/boil.html"], await Results(tab, root + "search/"));
        Assert.Equal([root + "about.html", root + "v4/boil.html"], await Results(tab, root + "search/4-x/"));

        await tab.GotoAsync(root + "old/?ref=mail#top", new() { WaitUntil = WaitUntilState.Commit });
        await ArrivesAt(tab, root + "docs/boil.html?ref=mail#top");

        await tab.GotoAsync(root + "ar/sums.html");
        Assert.True(await StartsOnTheLeft(tab, ".katex-html"), "A formula reads from left to right.");
        Assert.True(await StartsOnTheLeft(tab, "figcaption"), "So does the name of a file.");
    }

    private static async Task Press(IPage tab, string selector)
    {
        for (var presses = 0; !await tab.EvaluateAsync<bool>("selector => document.activeElement.matches(selector)", selector); presses++)
        {
            Assert.True(presses < 40, $"The Tab key does not reach {selector}.");
            await tab.Keyboard.PressAsync("Tab");
        }
        await tab.Keyboard.PressAsync("Enter");
    }

    private static async Task Follow(IPage tab, string selector, string url)
    {
        await Press(tab, selector);
        await ArrivesAt(tab, url);
    }

    // Waiting for a navigation would miss one that has just happened.
    private static async Task ArrivesAt(IPage tab, string url)
    {
        await Assertions.Expect(tab).ToHaveURLAsync(url, new() { Timeout = 60_000 });
        await tab.WaitForLoadStateAsync();
    }

    private static async Task<IEnumerable<string>> Results(IPage tab, string searchPage)
    {
        await tab.GotoAsync(searchPage + "?q=oolong");
        await tab.WaitForSelectorAsync("#ten-search-results li:nth-child(2) a");
        var links = await tab.EvaluateAsync<string[]>("[...document.querySelectorAll('#ten-search-results a')].map(a => a.origin + a.pathname)");
        return links.Distinct().Order(StringComparer.Ordinal);
    }

    private static Task<bool> StartsOnTheLeft(IPage tab, string selector) => tab.EvaluateAsync<bool>("""
        selector => {
          const walker = document.createTreeWalker(document.querySelector(selector), NodeFilter.SHOW_TEXT);
          const lefts = [];
          for (let text; (text = walker.nextNode());) {
            for (let at = 0; at < text.length; at++) {
              const range = new Range();
              range.setStart(text, at);
              range.setEnd(text, at + 1);
              lefts.push(range.getBoundingClientRect().left);
            }
          }
          return lefts[0] < lefts.at(-1);
        }
        """, selector);
}
