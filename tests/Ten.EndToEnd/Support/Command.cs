using System.Diagnostics;
using System.Text;
using System.Text.RegularExpressions;

namespace Ten.Tests.Support;

/// <summary>A real process. Disposing it ends it, with its children.</summary>
internal sealed class Command : IDisposable
{
    private readonly Process _process;
    private readonly StringBuilder _output = new();
    private bool _isDisposed;

    /// <param name="environment">Variables to set, or with null to remove.</param>
    public Command(string folder, string[] command, Dictionary<string, string?>? environment = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..]) { WorkingDirectory = folder, RedirectStandardOutput = true, RedirectStandardError = true, RedirectStandardInput = true };
        // The test host's own MSBuild settings would steer a nested build, and a node that outlives it would hold its output open.
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList()) start.Environment.Remove(name);
        start.Environment["MSBUILDDISABLENODEREUSE"] = "1";
        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        foreach (var (name, value) in environment ?? []) start.Environment[name] = value;
        start.StandardOutputEncoding = start.StandardErrorEncoding = Encoding.UTF8;
        _process = new() { StartInfo = start };
        _process.OutputDataReceived += (_, line) => Append(line.Data);
        _process.ErrorDataReceived += (_, line) => Append(line.Data);
        _process.Start();
        _process.BeginOutputReadLine();
        _process.BeginErrorReadLine();
    }

    /// <summary>The dotnet program that runs the tests, for commands whose PATH is emptied.</summary>
    public static string Dotnet { get; } = Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? Tools.Find("dotnet") ?? "dotnet";

    public int Id => _process.Id;

    /// <summary>Both streams so far.</summary>
    public string Output
    {
        get
        {
            lock (_output) return _output.ToString();
        }
    }

    public static async Task<(int Code, string Output)> Run(string folder, string[] command, Dictionary<string, string?>? environment = null)
    {
        using var running = new Command(folder, command, environment);
        return (await running.Exit(), running.Output);
    }

    /// <summary>Runs a command that has to succeed.</summary>
    public static async Task<string> Succeed(string folder, params string[] command)
    {
        var (code, output) = await Run(folder, command);
        Assert.True(code == 0, $"{string.Join(' ', command)} ended with {code}:\n{output}");
        return output;
    }

    public async Task<int> Exit()
    {
        await _process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(10));
        return _process.ExitCode;
    }

    /// <summary>Waits until a server has printed where it listens, base path included.</summary>
    public async Task<Uri> Address()
    {
        const string Pattern = @"(?:Serving at|Now listening on:) (http://\S+)";
        await Eventually.Holds(() => Assert.True(_process.HasExited || Regex.IsMatch(Output, Pattern), Output));
        Assert.Matches(Pattern, Output);
        return new(Regex.Match(Output, Pattern).Groups[1].Value);
    }

    /// <param name="signal">Such as TERM or INT.</param>
    public Task Signal(string signal) => Succeed(".", "sh", "-c", $"kill -{signal} {Id}");

    public void Dispose()
    {
        if (_isDisposed) return;
        _isDisposed = true;
        if (!_process.HasExited) _process.Kill(entireProcessTree: true);
        _process.WaitForExit(TimeSpan.FromSeconds(30));
        _process.Dispose();
    }

    private void Append(string? line)
    {
        lock (_output) _output.Append(line).Append(line is null ? "" : "\n");
    }
}
