using Ten.Content.Data;
using Ten.Content.Markdown;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Checks the data files that the site names.</summary>
internal static class DataChecker
{
    /// <summary>One wrong column would otherwise be an error for every row.</summary>
    private const int MaxProblemsInAFile = 100;

    public static IEnumerable<Problem> Check(SiteModel site, LinkChecker links) =>
        site.Data.Named.SelectMany(path => Check(site.Data.Read(path), links)).Concat(Collisions(site.Data.Named, depth: 0));

    private static IEnumerable<Problem> Check(DataFile data, LinkChecker links)
    {
        var problems = new List<Problem>(data.Problems);
        if (data is not { Value: { } value, Declared: { } declared }) return problems;

        var checker = new ValueChecker(data.File, problems, onLink: target =>
        {
            if (links.Check(Link.From(target), from: null, data.File) is { } problem) problems.Add(problem);
        });
        foreach (var row in value.AsList().TakeWhile(_ => problems.Count < MaxProblemsInAFile))
            checker.Check(new Field(declared.Name, declared.Type), row);

        // The rows of a CSV file share their keys' places.
        return problems.Distinct();
    }

    private static IEnumerable<Problem> Collisions(IEnumerable<string> paths, int depth) => DataSet.ByName(paths, depth).SelectMany(same =>
    {
        if (DataSet.FileAmong(same, depth) is not { } file) return Collisions(same, depth + 1);
        return same.Where(other => other != file).Take(1).Select(other => new Problem(Rules.Collision, new SiteFile(Area.Data, other), Place.Start,
            $"'data/{file}' and 'data/{other}' are both site.data.{string.Join(".", DataFile.NamesOf(file))}. Rename one."));
    });
}
