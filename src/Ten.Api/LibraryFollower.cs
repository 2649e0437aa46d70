using System.Threading.Channels;
using Ten.Disk;
using Ten.Disk.Api;
using Ten.Disk.Scanning;
using Ten.Reporting;

namespace Ten.Api;

/// <summary>Reads a site's libraries again whenever their files change, for as long as the site is watched.</summary>
internal sealed class LibraryFollower : IDisposable
{
    /// <summary>An editor saves in several steps, and "save all" saves several files.</summary>
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(60);

    private readonly SiteLayout _layout;
    private readonly Channel<string?> _events = Channel.CreateUnbounded<string?>(new UnboundedChannelOptions { SingleReader = true });
    private readonly CancellationTokenSource _stopping = new();
    private readonly ChangeSource _changes;
    private readonly Dictionary<string, IDisposable> _watchers = [];
    private readonly Task _following;
    private volatile LibraryFiles _files;

    /// <param name="onChange">Called after each reading, whether or not it went well.</param>
    public LibraryFollower(SiteLayout layout, Terminal terminal, Action onChange)
    {
        _layout = layout;
        _files = new LibraryFiles(layout);
        _changes = new ChangeSource(Notify, terminal.Say);
        Cover();
        _following = Task.Run(() => FollowAsync(terminal, onChange, _stopping.Token));
    }

    public void Dispose()
    {
        _stopping.Cancel();
        _following.GetAwaiter().GetResult();
        foreach (var watcher in _watchers.Values) watcher.Dispose();
        _stopping.Dispose();
    }

    private void Notify(string? path)
    {
        if (path is null || _files.Matters(path)) _events.Writer.TryWrite(path);
    }

    private void Cover()
    {
        foreach (var (folder, isDeep) in _files.Folders.Where(each => Directory.Exists(each.Path) && !_watchers.ContainsKey(each.Path)))
            _watchers[folder] = _changes.Watch(folder, isDeep);
    }

    private async Task FollowAsync(Terminal terminal, Action onChange, CancellationToken stopping)
    {
        try
        {
            while (await _events.Reader.WaitToReadAsync(stopping))
            {
                await Task.Delay(Quiet, stopping);
                var mustRestore = false;
                while (_events.Reader.TryRead(out var path)) mustRestore |= path is null || LibraryFiles.IsOfMsBuild(path);

                terminal.Say("The library changed. Building it.");
                await new LibraryBuild(_layout, new BuildInputs(_layout)).RunAsync(mustRestore, stopping);
                _files = new LibraryFiles(_layout);
                Cover();
                onChange();
            }
        }
        catch (OperationCanceledException)
        {
            // That is how it ends.
        }
    }
}
