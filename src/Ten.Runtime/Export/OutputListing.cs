using System.IO.Enumeration;
using Ten.Disk.Scanning;

namespace Ten.Export;

internal enum EntryKind { File, Folder, Link }

internal sealed record OutputEntry(string FullPath, EntryKind Kind, long Length);

/// <summary>Lists an output folder, without entering symlinks or a repository's own data.</summary>
internal static class OutputListing
{
    /// <returns>Each entry by its path in NFC.</returns>
    public static Dictionary<string, OutputEntry> Of(string root)
    {
        var top = EntriesIn(root, isDeep: false);
        var folders = top.Where(entry => entry.Kind == EntryKind.Folder && Path.GetFileName(entry.FullPath) != ".git").ToList();
        var beneath = new List<OutputEntry>[folders.Count];
        try
        {
            Parallel.For(0, folders.Count, i => beneath[i] = EntriesIn(folders[i].FullPath, isDeep: true));
        }
        catch (AggregateException faults)
        {
            System.Runtime.ExceptionServices.ExceptionDispatchInfo.Throw(faults.InnerExceptions[0]);
        }

        var prefix = Path.TrimEndingDirectorySeparator(root).Length + 1;
        var all = new Dictionary<string, OutputEntry>(top.Count + beneath.Sum(entries => entries.Count));
        foreach (var entry in top.Concat(beneath.SelectMany(entries => entries)))
            all[Names.Nfc(entry.FullPath[prefix..].Replace(Path.DirectorySeparatorChar, '/'))] = entry;
        return all;
    }

    private static List<OutputEntry> EntriesIn(string folder, bool isDeep)
    {
        var options = new EnumerationOptions { RecurseSubdirectories = isDeep, AttributesToSkip = 0 };
        var entries = new FileSystemEnumerable<OutputEntry>(folder, Describe, options)
        {
            ShouldRecursePredicate = (ref entry) => !Symlinks.Is(ref entry) && entry.FileName is not ".git",
        };
        return [.. entries];
    }

    private static OutputEntry Describe(ref FileSystemEntry entry)
    {
        var kind = Symlinks.Is(ref entry) ? EntryKind.Link : entry.IsDirectory ? EntryKind.Folder : EntryKind.File;
        return new OutputEntry(entry.ToFullPath(), kind, Length: entry.IsDirectory ? 0 : entry.Length);
    }
}
