using System.Collections.Concurrent;
using Microsoft.CodeAnalysis;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Disk;

namespace Ten.Generator.Inputs;

/// <summary>An additional file that belongs to the site.</summary>
internal sealed record InputFile(SiteFile File, AdditionalText Text, BuildSettings Settings)
{
    /// <summary>The compiler's command line cannot hold a quotation mark, so the targets pass a copy of such a file from here.</summary>
    private const string QuotedFolder = "obj/ten/quoted";

    private static readonly FileText Gone = FileText.Unreadable("it is gone, or is a symlink to nothing.");

    public static IEnumerable<InputFile> Locate(AdditionalText text, BuildSettings settings)
    {
        var layout = settings.Layout;
        var path = layout.RelativePath(text.Path);
        if (path.StartsWith(QuotedFolder + "/", Ordinal))
            path = layout.RelativePath(path.Substring(QuotedFolder.Length).Replace("{quote}", "\""));
        return layout.Folders.Locate(path) is { } file ? [new(file, text, settings)] : [];
    }

    public FileText Read(CancellationToken cancel = default)
    {
        var (layout, path) = (Settings.Layout, Settings.Layout.Folders.PathOf(File));

        // Only an editor has text that is not on disk, and the compiler would keep every file that it read.
        if (!Settings.IsEditor) return layout.Read(path) ?? Gone;

        // Asked first, since the compiler would load a file of any size, and fails on its own terms on one that looks binary.
        if (new FileInfo(Text.Path) is { Exists: true, Length: > FileText.MaxBytes }) return FileText.TooLarge;
        var text = Text.GetText(cancel);
        var characters = text?.ToString();

        // The compiler hides invalid UTF-8 behind U+FFFD or a guessed code page. Only the bytes tell that from a real U+FFFD.
        var isSuspect = characters is null || characters.Contains('\uFFFD') || text?.Encoding is { CodePage: not (65001 or 1200 or 1201) };
        if (isSuspect && layout.Read(path) is { } onDisk && (characters is null || onDisk.ProblemIn(File) is not null)) return onDisk;
        return characters is null ? Gone : FileText.From(characters);
    }
}

/// <summary>A document that is being parsed on another thread.</summary>
internal sealed class PendingDocument
{
    private const int MaxRemembered = 250_000;

    /// <summary>
    /// The compiler server outlives a build but keeps nothing of its steps; with this, the next build parses only what changed.
    /// </summary>
    private static readonly ConcurrentDictionary<string, (MarkdownOptions Options, Document Document)> Remembered = new();

    private readonly Lazy<Document> _document;

    public PendingDocument(InputFile file, MarkdownOptions options)
    {
        _document = new(() => Read(file, options));
        ThreadPool.UnsafeQueueUserWorkItem(_ => GC.KeepAlive(_document.Value), null);
    }

    public Document Document => _document.Value;

    private static Document Read(InputFile file, MarkdownOptions options)
    {
        try
        {
            var text = file.Read();
            var isKnown = Remembered.TryGetValue(file.Text.Path, out var known);
            if (isKnown && known.Document.Hash == text.Hash && known.Options == options && known.Document.Source == file.File.Path)
                return known.Document;
            if (Remembered.Count > MaxRemembered) Remembered.Clear();
            return (Remembered[file.Text.Path] = (options, DocumentReader.Read(file.File.Path, text, options))).Document;
        }
        catch (Exception fault)
        {
            return new(file.File.Path, 0) { Problems = [Problem.Fault(file.File, fault)], IsDamaged = true };
        }
    }
}
