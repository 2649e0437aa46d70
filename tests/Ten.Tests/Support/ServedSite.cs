using System.Text;
using System.Text.RegularExpressions;
using Ten.Commands;
using Ten.Composition;

namespace Ten.Tests.Support;

/// <summary>The <c>serve</c> command, on a free loopback port.</summary>
internal sealed class ServedSite : IAsyncDisposable
{
    private readonly CancellationTokenSource _stop = new();
    private readonly SharedWriter _output = new();
    private Task<int> _running = Task.FromResult(0);

    /// <summary>It follows no redirect.</summary>
    public HttpClient Client { get; } = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false });

    /// <summary>What the command has printed so far, with the paths of any system written alike.</summary>
    public string Output => _output.ToString().Replace(Path.DirectorySeparatorChar, '/');

    public static async Task<ServedSite> Start(SiteApp app, string[] args)
    {
        var served = new ServedSite();
        served._running = Task.Run(() => CommandLine.RunAsync(app, ["serve", "--port", "0", .. args], new(served._output, served._output), served._stop.Token));
        await Eventually.Holds(() => Assert.True(served._running.IsCompleted || served.Output.Contains("Serving at", StringComparison.Ordinal)));
        if (served._running.IsCompleted) Assert.Fail($"serve ended with {await served._running}: {served.Output}");
        served.Client.BaseAddress = new(Regex.Match(served.Output, @"http://[\d.]+:\d+").Value);
        return served;
    }

    /// <summary>A page without what the development server adds to it.</summary>
    public static string WithoutAdditions(string html) => Regex.Replace(html, "<!--ten-->.*<!--/ten-->", "", RegexOptions.Singleline);

    /// <summary>The body, whatever the status.</summary>
    public async Task<string> Text(string url)
    {
        using var response = await Client.GetAsync(url);
        return await response.Content.ReadAsStringAsync();
    }

    public async Task<int> Status(string url)
    {
        using var response = await Client.GetAsync(url);
        return (int)response.StatusCode;
    }

    public async ValueTask DisposeAsync()
    {
        Client.Dispose();
        await _stop.CancelAsync();
        Assert.Equal(0, await _running);
        _stop.Dispose();
    }
}

/// <summary>Output that one thread may read while others write it.</summary>
internal sealed class SharedWriter : TextWriter
{
    private readonly StringBuilder _text = new();

    public override Encoding Encoding => Encoding.UTF8;

    public override void Write(char value) => Write(value.ToString());

    public override void Write(string? value)
    {
        lock (_text) _text.Append(value);
    }

    public override string ToString()
    {
        lock (_text) return _text.ToString();
    }
}
