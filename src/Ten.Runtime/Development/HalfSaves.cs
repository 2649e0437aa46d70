using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Disk;

namespace Ten.Development;

/// <summary>Editors empty or remove a file before they write it. A site that is read just then must not be shown.</summary>
internal static class HalfSaves
{
    /// <summary>How long such a file is given to come back.</summary>
    public static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(120);

    private const int MaxRereads = 5;
    private static readonly ulong EmptyHash = FileText.From("").Hash;

    /// <summary>Reads the sources, and again if a page that had lost its text has it back within the grace.</summary>
    public static SiteSources ReadAround(SiteSources known, SiteLayout layout, Func<SiteSources> read)
    {
        for (var rereads = 0; ; rereads++)
        {
            var sources = read();
            if (rereads == MaxRereads || !AnyReturns(Lost(known, sources), layout)) return sources;
        }
    }

    private static List<SiteFile> Lost(SiteSources known, SiteSources sources)
    {
        if (ReferenceEquals(known.Documents, sources.Documents)) return [];
        var whole = sources.Documents.Where(document => document.Hash != EmptyHash).Select(document => document.Source).ToHashSet();
        return [.. known.Documents.Where(document => document.Hash != EmptyHash && !whole.Contains(document.Source)
            && ContentFiles.RoleOf(document.Source, sources.Config.Reading) == ContentRole.Document).Select(document => document.File)];
    }

    private static bool AnyReturns(List<SiteFile> lost, SiteLayout layout)
    {
        for (var deadline = Environment.TickCount64 + Grace.TotalMilliseconds; lost.Count > 0; Thread.Sleep(4))
        {
            var isLastLook = Environment.TickCount64 >= deadline;
            if (lost.Exists(file => new FileInfo(layout.FullPath(file)) is { Exists: true, Length: > 0 })) return true;
            if (isLastLook) break;
        }
        return false;
    }
}
