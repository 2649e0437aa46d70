using Microsoft.Playwright;

namespace Ten.Tests.Support;

/// <summary>The system's Chromium, headless. Use it as a class fixture.</summary>
public sealed class Browser : IAsyncDisposable, IAsyncLifetime
{
    internal static readonly string? Program = Environment.GetEnvironmentVariable("CHROME_PATH")
        ?? Tools.Find("chromium", "chromium-browser", "google-chrome", "chrome");
    internal static readonly string? SkipReason = Tools.SkipUnless(Program is not null,
        "Needs Chromium on the PATH, or its path in CHROME_PATH.");

    private IPlaywright? _playwright;
    private IBrowser? _browser;

    /// <summary>A tab with storage of its own.</summary>
    /// <param name="scripts">False to keep the page's scripts from running.</param>
    public async Task<IPage> Open(int width = 1280, bool dark = false, bool scripts = true, bool touch = false)
    {
        Assert.True(Program is not null, "Chromium is not installed.");
        _playwright ??= await Playwright.CreateAsync();
        _browser ??= await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Program, Args = ["--disable-quic", "--disable-gpu"] });
        var page = await _browser.NewPageAsync(new()
        {
            ViewportSize = new() { Width = width, Height = 800 },
            ColorScheme = dark ? ColorScheme.Dark : ColorScheme.Light,
            HasTouch = touch,
        });
        // With JavaScript turned off, axe could not run either.
        if (!scripts) await page.RouteAsync("**/*.js", route => route.FulfillAsync(new() { ContentType = "text/javascript", Body = "" }));
        page.SetDefaultTimeout(90_000);
        return page;
    }

    public async ValueTask DisposeAsync()
    {
        if (_browser is not null) await _browser.DisposeAsync();
        _playwright?.Dispose();
        (_browser, _playwright) = (null, null);
    }

    Task IAsyncLifetime.InitializeAsync() => Task.CompletedTask;

    Task IAsyncLifetime.DisposeAsync() => DisposeAsync().AsTask();
}

internal sealed class BrowserFactAttribute : FactAttribute
{
    public BrowserFactAttribute() => Skip = Browser.SkipReason;
}

internal sealed class BrowserTheoryAttribute : TheoryAttribute
{
    public BrowserTheoryAttribute() => Skip = Browser.SkipReason;
}
