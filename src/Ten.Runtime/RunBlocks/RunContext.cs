using System.Diagnostics;
using Ten.Content.Markdown;
using Ten.Content.RunBlocks;
using Ten.Content.Settings;
using Ten.Content.Values;
using Ten.Disk;

namespace Ten.Running;

/// <summary>What a runner or a development endpoint may know of the site, as it is now.</summary>
public sealed class RunContext
{
    private readonly SiteConfig _site;
    private readonly SiteBoundary _disk;

    internal RunContext(SiteConfig site, SiteBoundary disk) => (_site, _disk) = (site, disk);

    /// <summary>The full path of the folder of <c>site.toml</c>.</summary>
    public string Folder => _disk.Layout.FullPath(SitePath.Folder(_disk.Layout.Folders.Config));

    /// <summary>How long a block may take, unless its fence says otherwise.</summary>
    public TimeSpan Timeout => TimeSpan.FromSeconds(Config.Timeout);

    /// <summary>How many characters of output are kept. Ten cuts longer text, and refuses longer HTML.</summary>
    public int MaxOutput => Config.MaxOutput;

    internal RunSettings Config => _site.Run;

    internal SiteLayout Layout => _disk.Layout;

    /// <summary>Whether <c>[run] allow</c> lists a language. An endpoint that runs code must ask.</summary>
    /// <param name="language">As a fence would name it.</param>
    public bool Allows(string language) => Config.Allows(RunLanguages.NameOf(language));

    /// <summary>A value of <c>site.toml</c> as text: a list's items, one item for any other value, or none if it is not set.</summary>
    /// <param name="key">With its tables, such as <c>extra.lua.path</c>.</param>
    public IReadOnlyList<string> Setting(string key)
    {
        var names = key.Split('.');
        return names[..^1].Aggregate(_site.Values, (MapValue table, string name) => table.Map(name)).Texts(names[^1]);
    }

    /// <summary>Reads a text file of the site.</summary>
    /// <param name="path">From <see cref="Folder"/>.</param>
    /// <exception cref="RunException">It is missing, unreadable or outside the site.</exception>
    public string ReadFile(string path) => Read(RunFiles.BesideConfig(path, _disk.Layout.Folders), path);

    /// <summary>
    /// Runs a program to its end, with no input. Cancelling ends its whole process tree; otherwise, a server that it starts stays up.
    /// </summary>
    /// <param name="start">The program, with its <see cref="ProcessStartInfo.ArgumentList"/>, folder, environment and user.</param>
    /// <param name="cancellationToken">Ends it.</param>
    /// <exception cref="RunException">The program cannot be started.</exception>
    public Task<RunResult> RunProcessAsync(ProcessStartInfo start, CancellationToken cancellationToken) =>
        ChildProcess.RunAsync(
            start, input: "", Math.Max(MaxOutput, ChildProcess.EnoughForMessages), keepsChildren: true, scratch: null, cancellationToken);

    internal string Read(string? pathFromProject, string typed)
    {
        if (pathFromProject is null || _disk.Read(pathFromProject) is not { } file)
            throw new RunException($"There is no file '{typed}' in the site. Correct the path.");
        return file.ProblemIn(SiteFile.Config) is { } unreadable ? throw new RunException($"'{typed}': {unreadable.Message}") : file.Text;
    }
}
