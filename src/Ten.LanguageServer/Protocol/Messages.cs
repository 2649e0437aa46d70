namespace Ten.LanguageServer.Protocol;

// The parts of LSP's messages that this server reads or writes, under the protocol's names for their members.

/// <summary>Both count from zero, and characters are UTF-16 units.</summary>
internal sealed record Position(int Line, int Character)
{
    public bool IsAfter(Position other) => (Line, Character).CompareTo((other.Line, other.Character)) > 0;
}

internal sealed record TextRange(Position Start, Position End)
{
    public static TextRange Of(Place place) => new(new(place.Line - 1, place.Column - 1), new(place.Line - 1, place.Column - 1 + place.Length));

    public bool Touches(TextRange other) => !Start.IsAfter(other.End) && !other.Start.IsAfter(End);
}

internal sealed record Location(string Uri, TextRange Range);

internal sealed record TextDocument(string Uri, int? Version, string? Text);

internal sealed record WorkspaceFolder(string Uri);

internal sealed record InitializeParams(string? RootUri, WorkspaceFolder[]? WorkspaceFolders);

internal sealed record FoldersChange(WorkspaceFolder[] Added, WorkspaceFolder[] Removed);

internal sealed record FoldersParams(FoldersChange Event);

internal sealed record DocumentParams(TextDocument TextDocument);

internal sealed record ContentChange(string Text);

internal sealed record ChangeParams(TextDocument TextDocument, ContentChange[] ContentChanges);

internal sealed record PositionParams(TextDocument TextDocument, Position Position);

internal sealed record RangeParams(TextDocument TextDocument, TextRange Range);

internal sealed record FileRename(string OldUri, string NewUri);

internal sealed record RenameParams(FileRename[] Files);

internal sealed record TextEdit(TextRange Range, string NewText)
{
    public static TextEdit Of(Fix fix) => new(TextRange.Of(fix.Place), fix.Text);
}

internal sealed record WorkspaceEdit(Dictionary<string, TextEdit[]> Changes);

internal sealed record Diagnostic(TextRange Range, int Severity, string Code, string Source, string Message)
{
    public static Diagnostic Of(Problem problem) =>
        new(TextRange.Of(problem.Place), problem.Severity == Content.Problems.Severity.Error ? 1 : 2, problem.Rule.Id, "ten", problem.OneLine);
}

internal sealed record CodeAction(string Title, string Kind, Diagnostic[] Diagnostics, bool IsPreferred, WorkspaceEdit Edit);

internal sealed record MarkupContent(string Value, string Kind = "markdown");

internal sealed record Hover(MarkupContent Contents, TextRange Range);

internal enum CompletionKind { Function = 3, Property = 10, Value = 12, File = 17, Reference = 18 }

internal sealed record CompletionItem(string Label, CompletionKind Kind, TextEdit TextEdit)
{
    public string? Detail { get; init; }

    public string? Documentation { get; init; }

    public string? FilterText { get; init; }

    public string? SortText { get; init; }
}

/// <param name="IsIncomplete">True to be asked again after the next character.</param>
internal sealed record CompletionList(CompletionItem[] Items, bool IsIncomplete = false);
