using Ten.Content.Problems;
using Ten.Content.Site;
using Ten.Content.Site.StaticFiles;
using Ten.Content.Text;

namespace Ten.Disk;

/// <summary>A clone that was made without Git LFS has three lines of text in place of each large file.</summary>
internal static class LfsPointers
{
    private const string Start = "version https://git-lfs.github.com/spec/";

    // A pointer is 126 to 140 bytes, and a little more with an extension's line. Only a file of such a size is opened.
    private const int Shortest = 120;
    private const int Longest = 400;

    /// <summary>A warning for each pointer that would be published, rated by the site's settings.</summary>
    public static IEnumerable<Problem> In(SiteModel site, SiteLayout layout)
    {
        const string Message = "This is a Git LFS pointer, and would be published in place of the file. "
            + "Run 'git lfs pull'; in GitHub Actions, give the checkout step 'lfs: true'.";
        return site.Routes.All.OfType<FileRoute>().Where(route => !route.IsDraft).Select(route => route.File)
            .Where(file => file.Area != Area.Theme && IsPointer(file, layout))
            .Select(file => site.Config.Rate(new Problem(Rules.ProcessingFailed, file, Place.Start, Message) { Severity = Severity.Warning }));
    }

    private static bool IsPointer(SiteFile file, SiteLayout layout) =>
        new FileInfo(layout.FullPath(file)) is { Exists: true, Length: >= Shortest and <= Longest }
        && layout.Read(file)?.Text.StartsWith(Start, Ordinal) == true;
}
