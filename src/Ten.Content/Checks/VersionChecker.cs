using Ten.Content.Problems;
using Ten.Content.Routing;

namespace Ten.Content.Checks;

/// <summary>Finds a version whose folder has no page.</summary>
internal static class VersionChecker
{
    public static IEnumerable<Problem> Check(RouteTable table)
    {
        var versions = table.Sources.Config.Versions.All;
        if (versions.Count == 0) yield break;

        HashSet<string> folders = [.. table.Pages.Select(page => page.Language.NeutralFolder(page.Folder)).Distinct().SelectMany(SitePath.SelfAndAbove)];
        foreach (var version in versions)
        {
            if (version is not { Folder: { Length: > 0 } folder } || folders.Contains(folder) || version.Table["folder"] is not { } typed) continue;

            var remedy = Spelling.Remedy(Spelling.Closest(folder, folders), "Name a folder that has pages, or remove the version.");
            yield return new Problem(Rules.Config, SiteFile.Config, typed.Place, $"There is no page in '{folder}' under content/. {remedy}");
        }
    }
}
