using System.Collections.Concurrent;
using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Problems;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Sources;
using Ten.Content.TemplateFiles;
using Ten.Content.Text;

namespace Ten.Disk.Scanning;

/// <summary>Brings a site's sources up to date with the disk, parsing only the files whose text has changed.</summary>
internal sealed class SourceReader(SiteLayout layout)
{
    /// <summary>Each document's file as it was last read. While it has that stamp, it has that hash.</summary>
    private readonly ConcurrentDictionary<string, (FileStamp Stamp, ulong Hash)> _seen = new();

    public SiteLayout Layout => layout;

    /// <summary>The symlinks that the last scan followed, from the project's folder.</summary>
    public IReadOnlyList<string> Links { get; private set; } = [];

    /// <summary>The sources of a site of which nothing has been read yet.</summary>
    public static SiteSources Nothing(SiteFolders folders, SiteCode code) => new(folders, SiteConfig.Default, [], [], [], [], code, []);

    /// <summary>Brings the sources up to date with what a watcher saw. The result is <paramref name="known"/> itself if nothing differs.</summary>
    public SiteSources Follow(SiteSources known, Changes changes)
    {
        // Windows may tell of a write before it gives the file a new time.
        if (changes.IsUnknown) _seen.Clear();
        foreach (var file in changes.Files) _seen.TryRemove(file.Path, out _);

        SiteSources Read() => (changes.IsUnknown ? null : Reread(known, changes.Files)) ?? Scan(known);
        return HalfSaves.ReadAround(known, layout, changes.Files, Read);
    }

    /// <summary>Reads again some documents that were only edited. Null if any is not a known document that still exists.</summary>
    public SiteSources? Reread(SiteSources known, IReadOnlyCollection<SiteFile> edited)
    {
        var documents = known.Documents.ToArray();
        var boundary = new SiteBoundary(layout, known.Config.Paths.AllowOutsideSymlinks);
        foreach (var file in edited)
        {
            var at = file.Area == Area.Content ? Array.BinarySearch(documents, new Document(file.Path, 0), Comparer<Document>.Create((a, b) => string.CompareOrdinal(a.Source, b.Source))) : -1;
            if (at < 0 || documents[at].Origin is not null || boundary.Read(layout.Folders.PathOf(file)) is not { } text) return null;
            if (text.Hash != documents[at].Hash) documents[at] = DocumentReader.Read(file.Path, text, known.Config.Reading.Markdown);
        }
        return Complete(known with { Documents = documents }, known);
    }

    /// <summary>Lists the disk. The result is <paramref name="known"/> itself if nothing differs.</summary>
    public SiteSources Scan(SiteSources known)
    {
        var config = ReadConfig(known.Config);
        var listing = new SourceListing(layout, config);
        Links = listing.Links;
        var before = config.Reading.Markdown == known.Config.Reading.Markdown ? FilesOf(known) : [];
        var read = new Document?[listing.Documents.Count];
        Parallel.For(0, read.Length, new() { MaxDegreeOfParallelism = Environment.ProcessorCount }, i =>
        {
            var source = listing.Documents[i];
            read[i] = ReadDocument(source, before.GetValueOrDefault(source), config);
        });

        var next = known with
        {
            Config = config,
            Documents = [.. read.OfType<Document>()],
            Assets = Keep(known.Assets, listing.Assets),
            Statics = Keep(known.Statics, listing.Statics),
            Templates = Keep(known.Templates, listing.Templates.Select(ReadTemplate).OfType<TemplateFile>()),
            ThemeStatics = Keep(known.ThemeStatics, listing.ThemeStatics),
            Data = Keep(known.Data, listing.Data),
            Outside = Keep(known.Outside, listing.Outside),
        };
        return Complete(next, known);
    }

    private static Dictionary<string, Document> FilesOf(SiteSources sources) =>
        sources.Documents.Where(document => document.Origin is null).ToDictionary(document => document.Source);

    private SiteSources Complete(SiteSources withFiles, SiteSources known)
    {
        var boundary = new Lazy<SiteBoundary>(() => new SiteBoundary(layout, withFiles.Config.Paths));
        var next = PageSources.Complete(withFiles, known, path => boundary.Value.Read(path));
        return next == known ? known : next;
    }

    private SiteConfig ReadConfig(SiteConfig known)
    {
        if (layout.Read(SiteFile.Config) is not { } text) return known.Hash == 0 ? known : SiteConfig.Default;
        return text.Hash == known.Hash ? known : SiteConfig.Parse(text);
    }

    private Document? ReadDocument(string source, Document? known, SiteConfig config)
    {
        var file = SiteFile.Content(source);
        var path = layout.FullPath(file);
        var proof = layout.Unsaved?.Invoke(path) is null ? FileStamp.ProofOf(path) : null;
        if (_seen.TryGetValue(source, out var seen) && seen.Stamp == proof && seen.Hash == known?.Hash) return known;

        if (layout.Read(file) is not { } text) return null;
        if (proof is { } stamp && text.ProblemIn(file) is null) _seen[source] = (stamp, text.Hash);
        return text.Hash == known?.Hash ? known : DocumentReader.Read(source, text, config.Reading.Markdown);
    }

    private TemplateFile? ReadTemplate(SiteFile file) =>
        !TemplateFile.IsRead(file.Path) ? TemplateFile.Named(file) : layout.Read(file) is { } text ? TemplateFile.From(file, text) : null;

    private static IReadOnlyList<T> Keep<T>(IReadOnlyList<T> known, IEnumerable<T> found)
    {
        var list = found.ToArray();
        return list.SequenceEqual(known) ? known : list;
    }
}
