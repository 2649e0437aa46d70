using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Problems;
using Ten.Content.Routing;

namespace Ten.Disk.Scanning;

/// <summary>Editors empty or remove a file before they write it. A site that is read just then must not be shown.</summary>
internal static class HalfSaves
{
    /// <summary>How long such a file is given to come back.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromMilliseconds(120);

    private const int MaxRereads = 5;
    private static readonly ulong EmptyHash = FileText.From("").Hash;

    /// <summary>Reads the sources, and again if a file that had lost its text has it back within the grace.</summary>
    /// <param name="changed">Files that are known to have changed. Those whose text the sources do not hold are judged by the disk.</param>
    public static SiteSources ReadAround(SiteSources known, SiteLayout layout, IEnumerable<SiteFile> changed, Func<SiteSources> read)
    {
        for (var rereads = 0; ; rereads++)
        {
            var sources = read();
            var lost = Lost(known, sources).Concat(changed.Where(file => IsInFlux(file, layout))).ToList();
            if (rereads == MaxRereads || !AnyReturns(lost, layout)) return sources;
        }
    }

    private static IEnumerable<SiteFile> Lost(SiteSources known, SiteSources sources)
    {
        if (ReferenceEquals(known, sources)) return [];
        bool IsWanted(SiteFile file) => file.Area != Area.Content || ContentFiles.RoleOf(file.Path, sources.Config.Reading) != ContentRole.Ignored;
        return Whole(known).Except(Whole(sources)).Where(IsWanted);
    }

    private static IEnumerable<SiteFile> Whole(SiteSources sources) =>
    [
        .. sources.Documents.Where(document => document.Hash != EmptyHash).Select(document => document.File),
        .. sources.Templates.Where(file => file.Hash != EmptyHash).Select(file => file.File),
        .. sources.Assets.Select(SiteFile.Content),
        .. sources.StaticFiles,
        .. sources.Config.Hash == 0 || sources.Config.Hash == EmptyHash ? [] : new[] { SiteFile.Config },
    ];

    private static bool IsInFlux(SiteFile file, SiteLayout layout)
    {
        var info = new FileInfo(layout.FullPath(file));
        return info.Exists ? info.Length == 0 : file.Area is Area.Project or Area.Data;
    }

    private static bool AnyReturns(List<SiteFile> lost, SiteLayout layout)
    {
        var deadline = Environment.TickCount64 + Grace.TotalMilliseconds;
        while (lost.Count > 0)
        {
            var isLastLook = Environment.TickCount64 >= deadline;
            if (lost.Exists(file => new FileInfo(layout.FullPath(file)) is { Exists: true, Length: > 0 })) return true;
            if (isLastLook) break;
            Thread.Sleep(4);
        }
        return false;
    }
}
