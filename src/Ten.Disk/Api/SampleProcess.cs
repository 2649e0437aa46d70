using System.Diagnostics;
using System.Text;
using Ten.Content.Api;

namespace Ten.Disk.Api;

/// <summary>
/// The API reader, kept alive to compile samples. It starts with the first request that has no stored answer, and ends when this
/// process does, since its input then closes.
/// </summary>
internal sealed class SampleProcess(SiteLayout layout) : IDisposable
{
    private readonly Lock _gate = new();
    private Process? _process;

    /// <summary>Null in a published app, which has no compiler.</summary>
    public string? Compile(string path, string request)
    {
        if (layout.IsPublished) return null;
        lock (_gate)
        {
            // The reader ends itself after a sample that it could not finish, so a second try has a new one.
            var answer = Ask(request) ?? Ask(request);
            return answer is null ? Unanswered : SampleStore.Keep(layout, path, answer);
        }
    }

    private static string Unanswered => new StringBuilder()
        .AppendRow("fault", "0", "-1", "0", "TEN", "error", "The compiler for samples did not start. Build the project again.").ToString();

    public void Dispose()
    {
        lock (_gate) Stop();
    }

    private string? Ask(string request)
    {
        try
        {
            if ((_process ??= Start()) is not { } process) return null;
            process.StandardInput.WriteLine(Tsv.Escape(request));
            if (process.StandardOutput.ReadLine() is { } answer) return Tsv.Unescape(answer);
        }
        catch (Exception fault) when (fault is IOException or System.ComponentModel.Win32Exception)
        {
            // It has ended, or cannot be started.
        }
        Stop();
        return null;
    }

    private Process? Start()
    {
        var inputs = new BuildInputs(layout);
        if (inputs.Reader is not { } reader) return null;

        var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
        return Process.Start(new ProcessStartInfo(inputs.Dotnet, [reader, "serve", layout.Root])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            StandardInputEncoding = utf8,
            StandardOutputEncoding = utf8,
            CreateNoWindow = true,
        });
    }

    private void Stop()
    {
        try
        {
            _process?.StandardInput.Close();
        }
        catch (IOException)
        {
            // It has ended already.
        }
        _process?.Dispose();
        _process = null;
    }
}
