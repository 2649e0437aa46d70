namespace Ten.LanguageServer.Workspaces;

/// <summary>The problems of one site that the editor is showing, by full path. It is told only what differs.</summary>
internal sealed class ShownProblems(OpenFiles files, Editor editor)
{
    private readonly Dictionary<string, (int? Version, Problem[] Problems)> _shown = new(OpenFiles.PathComparer);

    public Problem[] In(string path) => _shown.TryGetValue(path, out var shown) ? shown.Problems : [];

    public void Set(string path, Problem[] problems)
    {
        var version = files.Find(path)?.Version;
        if (_shown.TryGetValue(path, out var shown) && shown.Version == version && shown.Problems.SequenceEqual(problems)) return;
        if (version is null && problems.Length == 0) _shown.Remove(path);
        else _shown[path] = (version, problems);
        editor.Show(files.UriOf(path), version, problems);
    }

    /// <summary>Shows these and clears all others, except in the files to leave alone.</summary>
    public void Replace(Dictionary<string, Problem[]> problems, Func<string, bool> leaveAlone)
    {
        foreach (var path in problems.Keys.Union(_shown.Keys, OpenFiles.PathComparer).Where(path => !leaveAlone(path)).ToList()) Set(path, problems.GetValueOrDefault(path) ?? []);
    }
}
