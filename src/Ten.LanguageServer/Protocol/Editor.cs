using StreamJsonRpc;

namespace Ten.LanguageServer.Protocol;

/// <summary>What the server says to the editor without being asked.</summary>
internal sealed class Editor(JsonRpc rpc)
{
    private const int Warning = 2;

    public void Show(string uri, int? version, IEnumerable<Problem> problems) =>
        Notify("textDocument/publishDiagnostics", new { uri, version, diagnostics = problems.Select(Diagnostic.Of).ToArray() });

    public void Log(string message) => Notify("window/logMessage", new { type = Warning, message });

    /// <summary>Starts work that nothing waits for. If it fails, the editor's log says so.</summary>
    public void Start(Func<Task> work) => _ = LoggedAsync(work);

    private async Task LoggedAsync(Func<Task> work)
    {
        try
        {
            await work();
        }
        catch (Exception fault)
        {
            Log($"This is a fault in Ten; please report it. {fault}");
        }
    }

    // Sending fails only once the editor has gone, and then the process is ending.
    private void Notify(string method, object argument) => _ = rpc.NotifyWithParameterObjectAsync(method, argument);
}
