using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Disk;

namespace Ten.Running;

/// <summary>The folder <c>runs/</c>: one file for each result.</summary>
internal sealed class RunStore(SiteBoundary disk)
{
    private const string Unfinished = ".partial";

    public string PathOf(string name) => RunFiles.Result(name, disk.Layout.Folders);

    /// <summary>Null if it is missing or damaged.</summary>
    public StoredRun? Read(string name) => disk.Read(PathOf(name)) is { } file ? StoredRun.Parse(file.Text, PathOf(name)) : null;

    public void Write(string name, StoredRun run)
    {
        var (path, text) = (disk.Layout.FullPath(PathOf(name)), run.Format());
        if (disk.StandingOf(PathOf(name)) != Standing.Inside)
            throw new RunException($"A symlink takes '{PathOf(name)}' outside the site. Remove the link, or set allow_outside_symlinks = true under [paths] in site.toml.");
        if (disk.Read(PathOf(name))?.Text == text) return;
        var partial = $"{path}.{Guid.NewGuid():N}{Unfinished}";
        try
        {
            Directory.CreateDirectory(Path.GetDirectoryName(path) ?? "");
            File.WriteAllText(partial, text);
            File.Move(partial, path, overwrite: true);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (File.Exists(partial)) File.Delete(partial);
            throw new RunException($"The result could not be stored as '{PathOf(name)}': {fault.Message.TrimEnd('.')}. Make that folder writable.");
        }
    }

    /// <summary>Removes the results that no page has a use for, and nothing that Ten did not write.</summary>
    /// <param name="shown">Results that were rendered; a Markdig extension can make fences that the table does not know.</param>
    /// <returns>How many.</returns>
    public int Prune(RouteTable table, IEnumerable<string> shown)
    {
        var layout = disk.Layout;
        var store = RunFiles.Store(layout.Folders);
        if (!Directory.Exists(layout.FullPath(store))) return 0;
        var used = RunPlan.NamesOf(table.Pages, table.Sources, disk.DigestOf).Concat(shown).ToHashSet();
        // A draft with a mistake does not fail the export, and hides which results are its own.
        if (used.Contains(null) || table.Pages.Any(page => page.Document.IsDamaged || page.Document.CannotBeRendered)) return 0;

        bool IsStale(string file) => file.Split('.') is [var name, var extension, .. var rest] && "." + extension == RunFiles.ResultExtension
            && name.Split('-') is [_, { Length: RunPlan.KeyLength } key] && key.All(char.IsAsciiHexDigitLower)
            && (rest.Length == 0 ? !used.Contains(name) : file.EndsWith(Unfinished, Ordinal) && File.GetLastWriteTimeUtc(layout.FullPath($"{store}/{file}")) < DateTime.UtcNow.AddMinutes(-1))
            && disk.Read($"{store}/{file}")?.Text.StartsWith(StoredRun.Signature, Ordinal) == true;
        var stale = Directory.EnumerateFiles(layout.FullPath(store)).Where(path => IsStale(Path.GetFileName(path))).ToList();
        stale.ForEach(File.Delete);
        return stale.Count;
    }
}
