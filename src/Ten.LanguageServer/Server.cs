using System.Reflection;
using StreamJsonRpc;
using Ten.LanguageServer.Features;

namespace Ten.LanguageServer;

/// <summary>The LSP methods. Each finds the site that a file belongs to and hands over to a feature.</summary>
internal sealed class Server(Editor editor)
{
    private readonly Workspace _workspace = new(editor);
    private readonly TaskCompletionSource _exited = new();

    internal static string Version =>
        typeof(Server).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()?.InformationalVersion ?? "";

    internal Task Exited => _exited.Task;

    internal bool IsShutDown { get; private set; }

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams request)
    {
        foreach (var uri in request.WorkspaceFolders?.Select(folder => folder.Uri) ?? [request.RootUri ?? ""]) _workspace.AddFolder(uri);
        editor.Start(_workspace.FollowDiskAsync);
        return new { Capabilities = Capabilities.All, ServerInfo = new { Name = "ten-lsp", Version } };
    }

    [JsonRpcMethod("shutdown")]
    public void Shutdown() => IsShutDown = true;

    [JsonRpcMethod("exit")]
    public void Exit() => _exited.TrySetResult();

    [JsonRpcMethod("workspace/didChangeWorkspaceFolders", UseSingleObjectParameterDeserialization = true)]
    public void ChangeFolders(FoldersParams notice)
    {
        foreach (var folder in notice.Event.Removed) _workspace.RemoveFolder(folder.Uri);
        foreach (var folder in notice.Event.Added) _workspace.AddFolder(folder.Uri);
    }

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentParams notice) => _workspace.Edit(notice.TextDocument.Uri, notice.TextDocument.Version, notice.TextDocument.Text ?? "");

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Change(ChangeParams notice)
    {
        if (notice.ContentChanges is [.., var last]) _workspace.Edit(notice.TextDocument.Uri, notice.TextDocument.Version, last.Text);
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams notice) => _workspace.Close(notice.TextDocument.Uri);

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public async Task<CompletionList> CompleteAsync(PositionParams request) =>
        await CursorAsync(request, isExact: false) is not { } cursor ? new([])
        : TemplateCompletion.At(cursor) ?? KeyCompletion.At(cursor) ?? BodyCompletion.At(cursor) ?? new([]);

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public async Task<Hover?> HoverAsync(PositionParams request) => await CursorAsync(request, isExact: true) is { } cursor ? Hovers.At(cursor) : null;

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public async Task<Location?> DefinitionAsync(PositionParams request) =>
        await CursorAsync(request, isExact: true) is { } cursor && Definitions.At(cursor) is var (file, place) ? Locate(cursor.Site, file, place) : null;

    [JsonRpcMethod("textDocument/references", UseSingleObjectParameterDeserialization = true)]
    public async Task<Location[]> ReferencesAsync(PositionParams request) =>
        await CursorAsync(request, isExact: true) is { } cursor ? [.. References.At(cursor).Select(use => Locate(cursor.Site, use.File, use.Link.Place)).Distinct()] : [];

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public async Task<CodeAction[]> FixesAsync(RangeParams request)
    {
        if (FileUri.ToPath(request.TextDocument.Uri) is not { } path || _workspace.SiteOf(path) is not { } site) return [];
        await site.SettledAsync();
        return QuickFixes.For(request, site.Shown.In(path));
    }

    [JsonRpcMethod("workspace/willRenameFiles", UseSingleObjectParameterDeserialization = true)]
    public async Task<WorkspaceEdit> WillRenameAsync(RenameParams request)
    {
        var moves = new List<Move>();
        foreach (var file in request.Files)
            if (FileUri.ToPath(file.OldUri) is { } from && FileUri.ToPath(file.NewUri) is { } to) moves.Add(new(from, to));

        var changes = new Dictionary<string, TextEdit[]>();
        foreach (var site in moves.Select(move => _workspace.SiteOf(move.From)).OfType<OpenSite>().Distinct().ToList())
        {
            var before = await site.SettledAsync();
            foreach (var file in (await Task.Run(() => new Renaming(before, moves).Edits())).GroupBy(edit => edit.File, edit => edit.Fix))
                changes[_workspace.Files.UriOf(before.Layout.FullPath(file.Key))] = [.. file.Select(TextEdit.Of)];
        }
        return new(changes);
    }

    private Location Locate(Analysis site, SiteFile file, Place place) => new(_workspace.Files.UriOf(site.Layout.FullPath(file)), TextRange.Of(place));

    /// <param name="isExact">False to answer at once, from a model that may be a few keystrokes old.</param>
    private async Task<Cursor?> CursorAsync(PositionParams request, bool isExact)
    {
        if (FileUri.ToPath(request.TextDocument.Uri) is not { } path || _workspace.SiteOf(path) is not { } site || site.Project.Locate(path) is not { } file) return null;
        var text = site.Layout.Read(site.Layout.Folders.PathOf(file));
        var analysis = !isExact && site.Latest is { } latest && (file.Area != Area.Content || latest.PageOf(file) is not null) ? latest : await site.SettledAsync();
        return text is null ? null : new(analysis, file, text, request.Position);
    }
}
