using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ten.Benchmarks;

/// <summary>
/// Types into a page through the real language server, and times each keystroke until its diagnostics and its completions have
/// arrived. Both clocks start when the change is sent. Nothing is saved.
/// </summary>
internal static class Keystrokes
{
    /// <summary>The gaps between keys. The longer ones let the server start on the whole site, so that some keys land while it is busy.</summary>
    private static readonly int[] GapsMs = [80, 120, 60, 170, 100, 200];

    /// <param name="pagePath">A page with YAML front matter, from the site's folder; so too <paramref name="templatePath"/>.</param>
    public static async Task Run(string serverDll, string site, string pagePath, string templatePath)
    {
        async Task Time(string what, string path, Func<string, (string Before, string Typed, string After)> edit, bool completes = true)
        {
            var text = await File.ReadAllTextAsync(Path.Combine(site, path));
            using var server = new Session(serverDll, new Uri(Path.Combine(site, path)).AbsoluteUri);
            await server.OpenAsync(new Uri(site).AbsoluteUri, text);
            var (before, typed, after) = edit(text);
            var keys = new List<(double CompletionMs, double DiagnosticsMs, int Items)>();
            for (var length = 1; length <= typed.Length; length++)
            {
                await Task.Delay(GapsMs[length % GapsMs.Length]);
                keys.Add(await server.PressAsync(before + typed[..length], after));
            }
            // Where there is nothing to offer the answer is instant, which would flatter the median.
            var completions = keys.Where(key => key.Items > 0).Select(key => key.CompletionMs).ToList();
            if (completes && completions.Count == 0) throw new InvalidOperationException("The server completed nothing, so it has not found the site.");
            Console.WriteLine($"typing in {what}: diagnostics {Workbench.Median(keys.Select(key => key.DiagnosticsMs)):0.0} ms, "
                + (completes ? $"completion {Workbench.Median(completions):0.0} ms" : "nothing to complete"));
        }

        // Until its last letter each link is broken, which is the slow case: the server searches the site for a "did you mean".
        var name = Path.GetFileName(pagePath);
        await Time("a body", pagePath, text => (text + "\n[a](", $"{name}) and [b](../{Path.GetFileName(Path.GetDirectoryName(pagePath))}/{name}", ")\n"));
        await Time("front matter", pagePath, text => ("---\n", $"pinned: false\nthumbnail_url: {name}", text[3..]));
        await Time("a template", templatePath, text => (text + "{{ ", "page.title }}{{ page.reading_time", " }}"), completes: false);
    }

    private sealed class Session(string serverDll, string uri) : IDisposable
    {
        private static readonly TimeSpan Deadline = TimeSpan.FromMinutes(2);

        private readonly Process _process = Process.Start(new ProcessStartInfo("dotnet", [serverDll]) { RedirectStandardInput = true, RedirectStandardOutput = true })
            ?? throw new InvalidOperationException("The server did not start.");
        private int _version = 1;

        public async Task OpenAsync(string rootUri, string text)
        {
            Send(new { jsonrpc = "2.0", id = 0, method = "initialize", @params = new { rootUri, capabilities = new { } } });
            await ReceiveAsync();
            Send(new { jsonrpc = "2.0", method = "textDocument/didOpen", @params = new { textDocument = new { uri, languageId = "markdown", version = _version, text } } });
            for (var isChecked = false; !isChecked;) isChecked = IsCurrentDiagnostics(await ReceiveAsync());
        }

        public async Task<(double CompletionMs, double DiagnosticsMs, int Items)> PressAsync(string beforeCursor, string afterCursor)
        {
            var (version, lines, clock) = (++_version, beforeCursor.Split('\n'), Stopwatch.StartNew());
            var position = new { line = lines.Length - 1, character = lines[^1].Length };
            Send(new { jsonrpc = "2.0", method = "textDocument/didChange", @params = new { textDocument = new { uri, version }, contentChanges = new[] { new { text = beforeCursor + afterCursor } } } });
            Send(new { jsonrpc = "2.0", id = version, method = "textDocument/completion", @params = new { textDocument = new { uri }, position } });

            (double? completion, double? diagnostics, var items) = (null, null, 0);
            while (completion is null || diagnostics is null)
            {
                var message = await ReceiveAsync();
                if (IsCurrentDiagnostics(message)) diagnostics ??= clock.Elapsed.TotalMilliseconds;
                if ((int?)message?["id"] != version) continue;
                completion = clock.Elapsed.TotalMilliseconds;
                items = message?["result"]?["items"]?.AsArray().Count ?? throw new InvalidOperationException($"Completion failed: {message}");
            }
            return (completion.Value, diagnostics.Value, items);
        }

        public void Dispose()
        {
            _process.StandardInput.Close();
            if (!_process.WaitForExit(Deadline)) _process.Kill();
            _process.Dispose();
        }

        private bool IsCurrentDiagnostics(JsonNode? message) => (string?)message?["params"]?["uri"] == uri && (int?)message?["params"]?["version"] == _version;

        private void Send(object message)
        {
            var body = JsonSerializer.SerializeToUtf8Bytes(message);
            _process.StandardInput.BaseStream.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
            _process.StandardInput.BaseStream.Flush();
        }

        private Task<JsonNode?> ReceiveAsync() => Task.Run(() =>
        {
            var (output, header) = (_process.StandardOutput.BaseStream, "");
            while (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal))
                header += output.ReadByte() is >= 0 and var next ? (char)next : throw new EndOfStreamException("The server has ended.");
            var body = new byte[int.Parse(header.Split(':', '\r')[1], CultureInfo.InvariantCulture)];
            output.ReadExactly(body);
            return JsonNode.Parse(body);
        }).WaitAsync(Deadline);
    }
}
