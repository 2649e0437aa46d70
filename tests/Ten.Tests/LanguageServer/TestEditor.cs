using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Ten.Tests.LanguageServer;

/// <summary>An editor that runs the real server process and speaks LSP to it. In a text, <c>‸</c> marks the cursor.</summary>
internal sealed class TestEditor : IDisposable
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(90);

    private readonly ScratchFolder _folder;
    private readonly Process _server;
    private readonly ConcurrentDictionary<int, TaskCompletionSource<JsonNode>> _requests = new();
    private readonly ConcurrentDictionary<string, JsonNode> _diagnostics = new();
    private readonly Dictionary<string, (int Version, string Text)> _open = [];
    private int _lastId;

    private TestEditor(ScratchFolder folder)
    {
        _folder = folder;
        var dll = Repository.PathOf($"src/Ten.LanguageServer/bin/{Repository.Configuration}/net10.0/Ten.LanguageServer.dll");
        _server = Process.Start(new ProcessStartInfo("dotnet", [dll, "--stdio"]) { RedirectStandardInput = true, RedirectStandardOutput = true })
            ?? throw new InvalidOperationException("The server did not start.");
        new Thread(Listen) { IsBackground = true }.Start();
    }

    /// <summary>What is shown in all files, in the compiler's format.</summary>
    public List<string> Diagnostics =>
    [
        .. _diagnostics.OrderBy(file => file.Key, StringComparer.Ordinal).SelectMany(file => Items(file.Value["diagnostics"]).Select(each =>
            $"{file.Key}{PlaceOf(each["range"])}: {((int?)each["severity"] == 1 ? "error" : "warning")} {each["code"]}: {each["message"]}")),
    ];

    public static async Task<TestEditor> Start(ScratchFolder folder, bool hasWorkspace = true)
    {
        var editor = new TestEditor(folder);
        await editor.Request("initialize", new { processId = (int?)null, rootUri = hasWorkspace ? editor.UriOf("") : null, capabilities = new { } });
        editor.Notify("initialized", new { });
        return editor;
    }

    public static IEnumerable<JsonNode> Items(JsonNode? array) => array?.AsArray().OfType<JsonNode>() ?? [];

    public string UriOf(string path) => "file:///" + string.Join('/', _folder.PathOf(path).Split('/', '\\').Where(name => name.Length > 0).Select(Uri.EscapeDataString));

    /// <summary>Opens a file or replaces its text, without saving.</summary>
    /// <returns>The parameters of a request at the cursor.</returns>
    public object Type(string path, string? marked = null)
    {
        marked ??= _folder[path];
        var (uri, text, version) = (UriOf(path), marked.Replace("‸", ""), _open.GetValueOrDefault(path).Version + 1);
        _open[path] = (version, text);
        if (version == 1) Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "markdown", version, text } });
        else Notify("textDocument/didChange", new { textDocument = new { uri, version }, contentChanges = new[] { new { text } } });
        var lines = marked.Split('‸')[0].Split('\n');
        return new { textDocument = new { uri }, position = new { line = lines.Length - 1, character = lines[^1].Length } };
    }

    public void Close(string path)
    {
        _open.Remove(path);
        Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(path) } });
    }

    /// <summary>Waits until the server has judged the newest text of each open file, and shows just these.</summary>
    public Task Shows(params string[] expected) => Eventually.Holds(() =>
    {
        Assert.All(_open, file => Assert.Equal(file.Value.Version, (int?)_diagnostics.GetValueOrDefault(file.Key)?["version"]));
        Diagnostics.Are(expected);
    });

    public async Task<List<string>> Labels(string path, string marked) => [.. (await Completions(path, marked)).Select(item => $"{item["label"]}")];

    /// <summary>The text after accepting one completion.</summary>
    public async Task<string> Accept(string path, string marked, string label) =>
        Apply(marked.Replace("‸", ""), [Assert.Single(await Completions(path, marked), item => (string?)item["label"] == label)["textEdit"] ?? new JsonObject()]);

    public async Task<string?> Hover(string path, string marked) => (string?)(await Request("textDocument/hover", Type(path, marked)))?["contents"]?["value"];

    /// <summary>The places that a request answers with, as in <c>content/a.md(1,1)</c>.</summary>
    public async Task<List<string>> Places(string method, string path, string marked)
    {
        var result = await Request("textDocument/" + method, Type(path, marked));
        return [.. (result is JsonObject one ? [one] : Items(result)).Select(place => PathOf($"{place["uri"]}") + PlaceOf(place["range"]))];
    }

    /// <summary>The text of each file that a workspace edit changes, once it is applied.</summary>
    public Dictionary<string, string> Applied(JsonNode? edit) => (edit?["changes"]?.AsObject() ?? []).ToDictionary(file => PathOf(file.Key),
        file => Apply(_open.TryGetValue(PathOf(file.Key), out var open) ? open.Text : _folder[PathOf(file.Key)], Items(file.Value)));

    public async Task<JsonNode?> Request(string method, object? argument)
    {
        var response = await Exchange(method, argument);
        Assert.True(response["error"] is null, response.ToJsonString());
        return response["result"];
    }

    public Task<JsonNode> Exchange(string method, object? argument)
    {
        var response = _requests[++_lastId] = new(TaskCreationOptions.RunContinuationsAsynchronously);
        Send(new { jsonrpc = "2.0", id = _lastId, method, @params = argument });
        return response.Task.WaitAsync(Deadline);
    }

    public void Notify(string method, object? argument) => Send(new { jsonrpc = "2.0", method, @params = argument });

    public void HangUp() => _server.StandardInput.Close();

    public async Task<int> ExitCode()
    {
        await _server.WaitForExitAsync().WaitAsync(Deadline);
        return _server.ExitCode;
    }

    public void Dispose()
    {
        _server.Kill();
        _server.WaitForExit();
    }

    private static string PlaceOf(JsonNode? range) => $"({(int?)range?["start"]?["line"] + 1},{(int?)range?["start"]?["character"] + 1})";

    private static string Apply(string text, IEnumerable<JsonNode> edits)
    {
        var lines = text.Split('\n');
        int Offset(JsonNode? position) => lines.Take((int?)position?["line"] ?? 0).Sum(line => line.Length + 1) + ((int?)position?["character"] ?? 0);
        return edits.OrderByDescending(edit => Offset(edit["range"]?["start"]))
            .Aggregate(text, (edited, edit) => edited[..Offset(edit["range"]?["start"])] + (string?)edit["newText"] + edited[Offset(edit["range"]?["end"])..]);
    }

    private async Task<IEnumerable<JsonNode>> Completions(string path, string marked) => Items((await Request("textDocument/completion", Type(path, marked)))?["items"]);

    private string PathOf(string uri) =>
        Path.GetRelativePath(_folder.Root, Uri.UnescapeDataString(uri[(OperatingSystem.IsWindows() ? "file:///" : "file://").Length..])).Replace('\\', '/');

    private void Send(object message)
    {
        var body = JsonSerializer.SerializeToUtf8Bytes(message);
        _server.StandardInput.BaseStream.Write([.. Encoding.ASCII.GetBytes($"Content-Length: {body.Length}\r\n\r\n"), .. body]);
        _server.StandardInput.BaseStream.Flush();
    }

    private void Listen()
    {
        var (output, header) = (_server.StandardOutput.BaseStream, "");
        for (int next; (next = output.ReadByte()) >= 0;)
        {
            header += (char)next;
            if (!header.EndsWith("\r\n\r\n", StringComparison.Ordinal)) continue;
            var body = new byte[int.Parse(header.Split(':', '\r')[1], CultureInfo.InvariantCulture)];
            if (output.ReadAtLeast(body, body.Length, throwOnEndOfStream: false) < body.Length || JsonNode.Parse(body) is not { } message) return;
            header = "";
            if ((int?)message["id"] is { } id) _requests[id].SetResult(message);
            else if (message["params"] is { } notice && (string?)notice["uri"] is { } uri) _diagnostics[PathOf(uri)] = notice;
        }
    }
}
