using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.TemplateFiles;
using Ten.Disk;
using Ten.Disk.Api;
using Ten.Disk.Scanning;

namespace Ten.LanguageServer.Workspaces;

/// <summary>
/// Keeps one site's diagnostics up to date. A keystroke in a page checks only that page, against the last
/// analysis; when typing pauses, the whole site is analysed again on another thread.
/// </summary>
internal sealed class OpenSite : IDisposable
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(150);

    private readonly OpenFiles _files;
    private readonly Editor _editor;
    private readonly SourceReader _reader;
    private readonly DiskChanges _disk;
    private readonly SampleProcess _samples;
    private HashSet<SiteFile> _changed = [];
    private Task? _running;
    private int _edits;
    private bool _isStale = true;
    private bool _mustList = true;
    private bool _isDisposed;

    public OpenSite(Project project, OpenFiles files, Editor editor)
    {
        (Project, _files, _editor) = (project, files, editor);
        Layout = project.Layout with { Unsaved = path => files.Find(path)?.Text };
        _samples = new SampleProcess(Layout);
        (_reader, _disk, Shown) = (new(Layout), new(Layout, editor.Log), new(files, editor));
    }

    public Project Project { get; }

    public SiteLayout Layout { get; }

    public ShownProblems Shown { get; }

    /// <summary>It may be a few keystrokes behind.</summary>
    public Analysis? Latest { get; private set; }

    public void Edited(string path)
    {
        if (Project.Locate(path) is not { Area: not Area.Static } file) return;
        _changed.Add(file);
        var problems = _files.Find(path) is { } open ? Latest?.Preview(file, open.Text) : null;
        if (problems is not null) Shown.Set(path, problems);
        Invalidate(problems is null ? TimeSpan.Zero : Pause);
    }

    public void Invalidate(TimeSpan wait = default)
    {
        _isStale = true;
        var edit = ++_edits;
        _editor.Start(async () =>
        {
            await Task.Delay(wait);
            if (edit == _edits && !_isDisposed) await SettledAsync();
        });
    }

    public void FollowDisk()
    {
        if (TakeDiskChanges()) Invalidate();
    }

    /// <summary>An analysis that holds every edit made before this call.</summary>
    public async Task<Analysis> SettledAsync()
    {
        while (_running is { IsCompleted: false } running) await running;
        if (!_isDisposed) _isStale |= TakeDiskChanges();
        if (!_isStale && Latest is { } latest) return latest;
        var next = AnalyseAsync();
        _running = next;
        return await next;
    }

    public void Dispose()
    {
        _isDisposed = true;
        _disk.Dispose();
        _samples.Dispose();
        Shown.Replace([], _ => false);
    }

    private bool TakeDiskChanges()
    {
        var matters = false;
        foreach (var path in _disk.Take(Latest?.Included ?? []))
        {
            var file = path is null ? null : Project.Locate(path);
            if (file is { Area: not Area.Static } && ContentFiles.IsHidden(file.Value.Path)) continue;
            if (file is not null) _changed.Add(file.Value);
            _mustList |= path is null;
            matters = true;
        }
        return matters;
    }

    private async Task<Analysis> AnalyseAsync()
    {
        var (changed, mustList, before, schema) = (_changed, _mustList, Latest, Project.Schema);
        (_changed, _mustList, _isStale) = ([], false, false);
        var analysis = await Task.Run(() =>
        {
            var known = (before?.Table.Sources ?? SourceReader.Nothing(Layout.Folders, SiteCode.None)) with { Code = schema?.Code ?? SiteCode.None };
            var sources = (mustList || before is null ? null : _reader.Reread(known, changed))
                ?? WithUnsavedFiles(_reader.Scan(known));
            return new Analysis(Layout, sources, isBuilt: schema is not null, before, _samples);
        });
        Latest = analysis;
        // What was typed meanwhile has moved these places, and will have an analysis of its own.
        if (!_isDisposed) Shown.Replace(ProblemsByPath(analysis), path => Project.Locate(path) is { } file && _changed.Contains(file));
        return analysis;
    }

    /// <summary>Open files are named even when they have no problem, so that the editor hears of each version.</summary>
    private Dictionary<string, Problem[]> ProblemsByPath(Analysis analysis)
    {
        var byPath = new Dictionary<string, Problem[]>(OpenFiles.PathComparer);
        foreach (var path in _files.Paths.Where(path => Project.Locate(path) is not null)) byPath[path] = [];
        foreach (var file in analysis.Problems.Where(problem => problem.File.Area != Area.Theme).GroupBy(problem => Layout.FullPath(problem.File))) byPath[file.Key] = [.. file];
        return byPath;
    }

    /// <summary>A file that is open counts, though it has never been saved.</summary>
    private SiteSources WithUnsavedFiles(SiteSources sources)
    {
        foreach (var path in _files.Paths.Where(path => !File.Exists(path)))
        {
            if (Layout.Folders.Locate(Layout.RelativePath(path)) is not { } file || _files.Find(path) is not { Text: var text }) continue;
            if (file.Area == Area.Content && ContentFiles.RoleOf(file.Path, sources.Config.Reading) == ContentRole.Document)
            {
                var document = DocumentReader.Read(file.Path, text, sources.Config.Reading.Markdown);
                sources = sources with { Documents = [.. sources.Documents.Prepend(document).DistinctBy(each => each.Source).OrderBy(each => each.Source, StringComparer.Ordinal)] };
            }
            else if (file.Area == Area.Templates && TemplateFile.IsRead(file.Path) && !ContentFiles.IsHidden(file.Path))
            {
                var template = TemplateFile.From(file, text);
                var templates = sources.Templates.Prepend(template).DistinctBy(each => each.File);
                sources = sources with { Templates = [.. sources.Folders.InOrder(templates, each => each.File)] };
            }
        }
        return sources;
    }
}
