using System.Globalization;
using Ten.Content.Problems;
using Ten.Content.Settings;
using Ten.Disk;
using Ten.History;

namespace Ten.Composition;

/// <summary>The dates of <c>updated = "git"</c>: from git in a project, and from the file that a published app carries.</summary>
internal sealed class CommitDates(SiteLayout layout)
{
    /// <summary><c>GitDates.targets</c> writes it.</summary>
    private const string PublishedFile = "ten-dates";

    private GitHistory? _last;

    private Dictionary<string, string> Published => field ??= File.Exists(layout.FullPath(PublishedFile))
        ? File.ReadLines(layout.FullPath(PublishedFile)).Select(line => line.Split(' ', 2)).ToDictionary(parts => parts[1], parts => parts[0])
        : [];

    /// <summary>The dates as they are now. Git runs beside the caller, which waits only when it asks for a date or the problem.</summary>
    public (Func<SiteFile, DateTimeOffset?> DateOf, Func<Problem?> Problem) Read(SiteConfig config)
    {
        if (config.Publishing.GitDates is not { } place) return (_ => null, () => null);
        if (layout.IsPublished) return (file => Parse(Published.GetValueOrDefault(layout.Folders.FromContent(file))), () => null);

        var folder = layout.FullPath(layout.Folders.Content);
        var history = Task.Factory.StartNew(() => _last = GitHistory.Read(folder, _last), TaskCreationOptions.LongRunning);
        Problem? Warning() => history.Result.Fault is { } fault
            ? config.Rate(new Problem(Rules.NoEffect, SiteFile.Config, place, $"Pages lack the dates of their commits, since {fault}."))
            : null;

        return (file => Parse(history.Result.DateOf(layout.Folders.FromContent(file))), Warning);
    }

    private static DateTimeOffset? Parse(string? date) =>
        DateTimeOffset.TryParse(date, CultureInfo.InvariantCulture, out var parsed) ? parsed : null;
}
