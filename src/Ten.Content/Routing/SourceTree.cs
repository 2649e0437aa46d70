using System.Text.RegularExpressions;
using Ten.Content.Documents;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>A content file where routing sees it.</summary>
/// <param name="Name">The file name, without a draft mark.</param>
/// <param name="IsMarked">True when the file's own name marks it as a draft.</param>
/// <param name="InDraftFolder">True when a folder on its path does.</param>
internal sealed record PlacedFile(string Source, Document? Document, SourceFolder Folder, string Name, bool IsMarked, bool InDraftFolder)
{
    public string Stem { get; } = SitePath.WithoutExtension(Name);

    /// <summary>By its own name and front matter, and by the clock. The folders above it may still hide it.</summary>
    public bool IsDraft { get; set; }

    /// <summary>The day that its name gives it. An index file may have its folder's.</summary>
    public DateTimeOffset? Day =>
        SourceTree.SplitDate(Stem).Day ?? (ReferenceEquals(Folder.Index, this) ? SourceTree.SplitDate(Folder.Name).Day : null);
}

internal sealed class SourceFolder(string path, SourceFolder? parent, Language language)
{
    public Language Language { get; } = language;
    public string Path { get; } = path;

    public SourceFolder? Parent { get; } = parent;

    public List<PlacedFile> Documents { get; } = [];

    public PlacedFile? Index { get; set; }

    /// <summary>Pages in it and beneath it.</summary>
    public int PageCount { get; set; }

    public int PublishedCount { get; set; }

    public string Name => SitePath.Name(Path);

    /// <summary>The path within its language.</summary>
    public string NeutralPath => Language.NeutralFolder(Path);
}

/// <summary>The content folder after rewrites, the <c>pages/</c> mount and draft marks, with each folder's index file chosen.</summary>
internal sealed class SourceTree
{
    private const string Mount = "pages/";

    private readonly SiteSources _sources;
    private readonly List<Problem> _problems;
    private readonly Dictionary<string, SourceFolder> _folders = [];

    public SourceTree(SiteSources sources, List<Problem> problems)
    {
        (_sources, _problems) = (sources, problems);
        foreach (var language in Languages.All) _folders[language.Folder] = new SourceFolder(language.Folder, parent: null, language);

        var documents = sources.Documents.Select(document => (document, Path: Rewritten(document.Source))).ToList();
        var mounted = !documents.Exists(each => each.Path.StartsWith(Mount + "_index.", Ordinal));
        foreach (var (document, path) in documents)
        {
            var file = Place(document.Source, document, path, mounted);
            if (ContentFiles.IsOutput(document.Source)) Assets.Add(file with { Document = null, Name = file.Stem });
            else if (ContentFiles.IsForeignPage(document.Source)) Assets.Add(file with { Document = null });
            else file.Folder.Documents.Add(file);
        }
        Assets.AddRange(sources.Assets.Select(source => Place(source, null, Rewritten(source), mounted)));

        foreach (var folder in _folders.Values)
        {
            ChooseIndex(folder);
            if (folder.Index is { } index) index.IsDraft = IsDraft(index);
            foreach (var file in folder.Documents.Where(file => file.Document is { IsXml: false }))
            {
                var published = file.IsDraft ? 0 : 1;
                for (var above = folder; above is not null; above = above.Parent)
                    (above.PageCount, above.PublishedCount) = (above.PageCount + 1, above.PublishedCount + published);
            }
        }
    }

    public IEnumerable<SourceFolder> Folders => _folders.Values;

    public List<PlacedFile> Assets { get; } = [];

    private LanguageSettings Languages => _sources.Config.Languages;

    /// <summary>A folder as each language has it, the default language first.</summary>
    public IEnumerable<SourceFolder> InEveryLanguage(SourceFolder folder) =>
        Languages.All.Select(language => _folders.GetValueOrDefault(SitePath.Join(language.Folder, folder.NeutralPath))).OfType<SourceFolder>();

    /// <summary>Splits <c>2024-03-01-x</c> into its day and <c>x</c>.</summary>
    public static (DateTimeOffset? Day, string Name) SplitDate(string name) =>
        name.Length > 11 && name[10] is '-' or '_' && Dates.Day(name, 0) is { } day ? (day, name.Substring(11)) : (null, name);

    private void ChooseIndex(SourceFolder folder)
    {
        var pages = folder.Documents.FindAll(file => file.Document is { IsXml: false });
        var name = SplitDate(folder.Name).Name;
        PlacedFile? First(Func<PlacedFile, bool> wanted) =>
            pages.Where(wanted).OrderBy(file => file.IsMarked || file.InDraftFolder).ThenBy(file => file.Document is { IsMarkdown: false }).FirstOrDefault();

        // A draft such as a/_a.md does not take its published neighbours down with it.
        folder.Index = First(file => file.Stem == "_index") ?? First(file => file.Stem == "index")
            ?? First(file => folder.Parent is not null && SplitDate(file.Stem).Name == name && (!file.IsMarked || pages.Count == 1));
        if (folder.Parent is null || folder.Index is not { Document.IsMarkdown: true, Stem: not "_index" }) return;

        static bool IsAsset(PlacedFile file) => file.Document is { IsMarkdown: false, HasFrontMatter: false };
        Assets.AddRange(folder.Documents.Where(IsAsset).Select(file => file with { Document = null }));
        folder.Documents.RemoveAll(IsAsset);
    }

    private PlacedFile Place(string source, Document? document, string path, bool mounted)
    {
        var marked = Languages.Split(path, hasSuffix: document is not null && !ContentFiles.IsForeignPage(source));
        path = mounted && marked.Neutral.StartsWith(Mount, Ordinal) ? marked.Neutral.Substring(Mount.Length) : marked.Neutral;
        var file = PlaceInLanguage(source, document, SitePath.Join((marked.Language ?? Languages.Default).Folder, path));
        file.IsDraft = IsDraft(file);
        return file;
    }

    private bool IsDraft(PlacedFile file) => file.IsMarked || file.InDraftFolder
        || (file.Document is { } document && !ContentFiles.IsOutput(file.Source) && DraftMarks.Says(document, file.Day, _sources));

    private PlacedFile PlaceInLanguage(string source, Document? document, string path)
    {
        var verbatim = source.Substring(ContentFiles.VerbatimStart(source, _sources.Config.Reading));
        if (verbatim.Length == 0 || !$"/{path}".EndsWith("/" + Names.Nfc(verbatim), Ordinal)) return PlaceByMarks(source, document, path);

        // The raw folder stands where any file in it would.
        var outerPath = path.Substring(0, path.Length - Names.Nfc(verbatim).Length);
        var outer = PlaceByMarks(source.Substring(0, source.Length - verbatim.Length), document, outerPath);
        var inner = FolderAt(SitePath.Join(outer.Folder.Path, SitePath.Folder(Names.Nfc(verbatim))));
        return new(source, document, inner, SitePath.Name(path), IsMarked: false, outer.InDraftFolder);
    }

    private PlacedFile PlaceByMarks(string source, Document? document, string path)
    {
        var name = SitePath.Name(path);
        var folder = SitePath.Folder(path);
        // A rewrite that drops a draft mark does not publish the draft.
        var inDraftFolder = DraftMarks.IsInMarkedFolder(path) || DraftMarks.IsInMarkedFolder(source);
        var isMarked = IsMarked(name, document) || (IsMarked(SitePath.Name(source), document) && !WasIndex(source, name));
        if (folder.Contains('_')) folder = string.Join("/", folder.Split('/').Select(Unmarked));
        return new(source, document, FolderAt(folder), IsMarked(name, document) ? Unmarked(name) : name, isMarked, inDraftFolder);
    }

    private static bool IsMarked(string name, Document? document) =>
        name.StartsWith('_') && (document is null || SitePath.WithoutExtension(name) != "_index");

    // In _index.fr.md the underscore is an index file's, whatever a rewrite or a language makes of the rest.
    private static bool WasIndex(string source, string name) =>
        SitePath.Name(source).StartsWith("_index.", Ordinal) && SitePath.Stem(name) is "_index" or "index";

    private static string Unmarked(string name) => name is ['_', not '.', ..] ? name.Substring(1) : name;

    private SourceFolder FolderAt(string path)
    {
        if (_folders.TryGetValue(path, out var folder)) return folder;
        var parent = FolderAt(SitePath.Folder(path));
        return _folders[path] = new SourceFolder(path, parent, parent.Language);
    }

    private string Rewritten(string source)
    {
        var path = Names.Nfc(source);
        if (_sources.Config.Rewrites.Count == 0) return path;
        foreach (var rewrite in _sources.Config.Rewrites)
        {
            try
            {
                var next = rewrite.From.Replace(path, rewrite.To);
                if (next == path) continue;
                if ((Urls.Escapes(next) ?? (SitePath.Name(next).Length == 0 ? "it leaves no file name" : null)) is { } reason)
                    _problems.Add(new(Rules.LeavesSite, SiteFile.Config, rewrite.Place, $"This rewrite turns '{source}' into '{next}', which is not a path inside the site: {reason}."));
                else path = SitePath.Resolve("", next) ?? path;
            }
            catch (RegexMatchTimeoutException)
            {
                _problems.Add(new(Rules.PastLimit, SiteFile.Config, rewrite.Place, $"This pattern takes too long on '{source}'. Simplify it."));
            }
        }
        if (HasDraftMark(path) && !HasDraftMark(source))
        {
            _problems.Add(_sources.Config.Rate(new Problem(Rules.NoEffect, SiteFile.Content(source), Text.Place.Start,
                "A [[rewrite]] gives this file a name that marks a draft, so it is not published. Change the rule, or mark the file itself.")));
        }
        return path;
    }

    private static bool HasDraftMark(string path) =>
        DraftMarks.IsInName(path) || DraftMarks.IsInDraftsFolder(path);
}
