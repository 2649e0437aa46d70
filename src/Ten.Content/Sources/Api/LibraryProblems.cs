using Ten.Content.Api;
using Ten.Content.Files;
using Ten.Content.Settings;

namespace Ten.Content.Sources.Api;

/// <summary>What is wrong with a site's libraries, by what the API reader has left.</summary>
internal static class LibraryProblems
{
    /// <param name="indexes">The main one first.</param>
    public static IEnumerable<Problem> Of(List<ApiIndex> indexes, SiteConfig config, Func<string, FileText?> readFile)
    {
        if (indexes[0] == ApiIndex.Empty)
            yield return new Problem(Rules.Library, SiteFile.Config, Place.Start, "The library has not been read yet. Build the project.");

        foreach (var row in Tsv.Rows(readFile(ApiFiles.Failure)?.Text ?? ""))
        {
            if (row is not [var file, var line, var column, var message]) continue;
            yield return new Problem(
                Rules.Library, new SiteFile(Area.Project, file), new Place(Tsv.Number(line), Tsv.Number(column)), message);
        }

        var versions = config.Versions.All.Where(version => version.Folder is not null).Select(version => version.Name).ToList();
        foreach (var (name, file, place) in indexes[0].Wanted.Where(wanted => !versions.Contains(wanted.Version)))
        {
            var remedy = Spelling.Remedy(Spelling.Closest(name, versions), "Add it to site.toml under [[versions]], or remove 'For'.");
            yield return new Problem(Rules.Library, file, place, $"The site has no version '{name}' with a folder. {remedy}");
        }

        foreach (var fault in indexes.SelectMany(index => index.Faults))
            yield return new Problem(Rules.Comment, fault.File, fault.Place, fault.Message);
        foreach (var pattern in config.Api.Exclude.Where(pattern => indexes.TrueForAll(index => !index.Exclusions.HasMatched(pattern))))
        {
            yield return new Problem(Rules.NoEffect, SiteFile.Config, pattern.Place,
                $"'{pattern.Text}' matches nothing in the library, so nothing is left out. Give a whole name, such as \"Tea.Internal.*\".");
        }
    }
}
