namespace Ten.LanguageServer.Protocol;

/// <summary>What the server tells an editor that it can do.</summary>
internal static class Capabilities
{
    // Each keystroke parses the whole page anyway, so applying ranges would save nothing.
    private const int WholeText = 1;

    private static readonly string[] Triggers = ["(", "[", "/", "#", "@", "<", "\"", ":", "=", ",", "."];

    public static object All => new
    {
        PositionEncoding = "utf-16",
        TextDocumentSync = new { OpenClose = true, Change = WholeText },
        CompletionProvider = new { TriggerCharacters = Triggers },
        HoverProvider = true,
        DefinitionProvider = true,
        ReferencesProvider = true,
        CodeActionProvider = true,
        Workspace = new
        {
            WorkspaceFolders = new { Supported = true, ChangeNotifications = true },
            FileOperations = new { WillRename = new { Filters = new[] { new { Scheme = "file", Pattern = new { Glob = "**/*" } } } } },
        },
    };
}
