using System.Collections.Concurrent;
using Microsoft.Playwright;

namespace Ten.EndToEnd;

public class ThemeTests(Browser browser, ThemeTests.HostedSample sample) : IClassFixture<Browser>, IClassFixture<ThemeTests.HostedSample>
{
    /// <summary>axe takes far longer than loading a page, so it sees one page of each kind, and each kind of content.</summary>
    private static readonly string[] Audited =
    [
        "index.html", "404.html", "blog/index.html", "blog/waiting-for-the-kettle.html", "blog/one-leaf-many-teas.html",
        "books/the-classic-of-tea.html", "docs/first-pot.html", "docs/reference/times.html", "notes/index.html", "projects/index.html",
        "projects/cooling-chart.html", "ratings.html", "tags/index.html", "tags/water/index.html",
    ];

    [BrowserTheory]
    [InlineData(375, false, "/")]
    [InlineData(375, true, "/sub/")]
    [InlineData(1280, false, "/sub/")]
    [InlineData(1280, true, "/")]
    public async Task Every_page_is_accessible_fits_the_window_and_loads_whole(int width, bool dark, string basePath)
    {
        var (root, pages) = await sample.At(basePath);
        Assert.Empty(Audited.Except(pages));
        var tab = await browser.Open(width, dark);
        var faults = new ConcurrentQueue<string>();
        tab.RequestFailed += (_, request) =>
        {
            // The icon is asked for after a page has loaded, so the next page may cut it off.
            if (!request.Url.EndsWith("/favicon.svg", StringComparison.Ordinal)) faults.Enqueue($"{request.Url} failed: {request.Failure}");
        };
        tab.Response += (_, response) =>
        {
            if (response.Status >= 400 || !response.Url.StartsWith(root, StringComparison.Ordinal))
                faults.Enqueue($"{tab.Url} asked for {response.Url}: {response.Status}");
        };

        foreach (var page in pages)
        {
            await tab.GotoAsync(root + page);
            // Lazy images and fonts would otherwise be cut off by the next page.
            await tab.EvaluateAsync("Promise.allSettled([document.fonts.ready, ...[...document.images].map(image => (image.loading = 'eager', image.decode()))]).then(() => 0)");
            if (await ScrollsSideways(tab)) faults.Enqueue($"{page} scrolls sideways");
            if (!Audited.Contains(page)) continue;
            foreach (var violation in await tab.Violations()) faults.Enqueue($"{page}: {violation}");
        }

        Assert.True(faults.IsEmpty, string.Join('\n', faults));
    }

    [BrowserFact]
    public async Task The_audit_finds_a_violation()
    {
        var tab = await browser.Open();
        await tab.SetContentAsync("<img src='data:,'>");
        Assert.Contains("image-alt at <img src=\"data:,\">", await tab.Violations());
    }

    [BrowserTheory]
    [InlineData(375, "ltr")]
    [InlineData(1280, "rtl")]
    public async Task Long_words_and_wide_content_do_not_widen_the_page(int width, string direction)
    {
        var (root, _) = await sample.At("/");
        var tab = await browser.Open(width);
        foreach (var page in new[] { "index.html", "blog/index.html", "docs/first-pot.html", "docs/brewing/oolong.html" })
        {
            await tab.GotoAsync(root + page);
            await tab.EvaluateAsync("""
                direction => {
                  const word = 'x'.repeat(200);
                  document.dir = direction;
                  for (const element of document.querySelectorAll('h1, h2, p, a:not(:empty)')) element.append(word);
                  document.querySelector('main').insertAdjacentHTML('beforeend',
                    `<table><tr><td>${word}</table><pre>${word}</pre><p><code>${word}</code></p><iframe width="2000"></iframe>`);
                }
                """, direction);

            Assert.False(await ScrollsSideways(tab), page);
        }
    }

    [BrowserFact]
    public async Task The_sidebar_is_open_on_a_desktop_and_opens_on_a_phone()
    {
        var (root, _) = await sample.At("/");
        var tab = await browser.Open(1280);
        await tab.GotoAsync(root + "docs/first-pot.html");
        var link = tab.Locator(".sidebar a[href$='storage.html']");
        Task<bool> IsShown() => link.EvaluateAsync<bool>("link => link.checkVisibility()");
        Assert.True(await IsShown());
        Assert.True(await link.EvaluateAsync<bool>("link => (link.focus(), document.activeElement === link)"));

        await tab.SetViewportSizeAsync(375, 800);
        Assert.False(await IsShown());
        await tab.Locator(".ten-drawer > summary").ClickAsync();
        Assert.True(await IsShown());
    }

    [BrowserFact]
    public async Task The_first_key_press_offers_to_skip_to_the_text()
    {
        var (root, _) = await sample.At("/");
        var tab = await browser.Open();
        await tab.GotoAsync(root);

        await tab.Keyboard.PressAsync("Tab");
        await tab.Keyboard.PressAsync("Enter");
        await tab.Keyboard.PressAsync("Tab");

        Assert.True(await tab.EvaluateAsync<bool>("document.activeElement === document.querySelector('main a')"));
    }

    [BrowserFact]
    public async Task A_redirect_page_keeps_the_fragment()
    {
        var (root, _) = await sample.At("/sub/");
        var tab = await browser.Open();

        await tab.GotoAsync(root + "start/#the-method", new() { WaitUntil = WaitUntilState.Commit });
        await tab.Locator("#the-method").WaitForAsync();

        Assert.Equal(root + "docs/first-pot.html#the-method", tab.Url);
    }

    private static Task<bool> ScrollsSideways(IPage tab) =>
        tab.EvaluateAsync<bool>("document.documentElement.scrollWidth > document.documentElement.clientWidth");

    /// <summary>The sample site, exported once for each base path, each on a host of its own.</summary>
    public sealed class HostedSample : IAsyncLifetime
    {
        private readonly Dictionary<string, (ScratchFolder Folder, StaticHost Host)> _hosted = [];

        /// <returns>The URL of its root, and the paths from there of all pages but redirects.</returns>
        public async Task<(string Root, List<string> Pages)> At(string basePath)
        {
            if (!_hosted.TryGetValue(basePath, out var site))
            {
                var folder = new ScratchFolder();
                await Command.Succeed(SampleApp.Folder, SampleApp.Command("export", "--base-url",
                    "https://example.org" + basePath, "--output", folder.PathOf("www" + basePath)));
                _hosted[basePath] = site = (folder, await StaticHost.Start(folder.PathOf("www")));
            }
            bool IsPage(string path) =>
                path.EndsWith(".html", StringComparison.Ordinal)
                    && !site.Folder["www" + basePath + path].Contains("http-equiv=\"refresh\"");
            return (site.Host.Origin + basePath, site.Folder.Files("www" + basePath).FindAll(IsPage));
        }

        public Task InitializeAsync() => Task.CompletedTask;

        public async Task DisposeAsync()
        {
            foreach (var (folder, host) in _hosted.Values)
            {
                await host.DisposeAsync();
                folder.Dispose();
            }
        }
    }
}
