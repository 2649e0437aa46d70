using Ten.Content.Files;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>Finds the mistakes in <c>site.toml</c>.</summary>
internal static class ConfigChecker
{
    public static IEnumerable<Problem> Check(SiteConfig config, SiteFolders folders)
    {
        if (config.Unreadable is { } unreadable) return [unreadable];

        var problems = new List<Problem>();
        void Report(Place place, string message) => problems.Add(new(Rules.Config, SiteFile.Config, place, message));
        var values = config.Values;
        var checker = new ValueChecker(SiteFile.Config, problems);
        checker.CheckRecord(ConfigSchema.Root, values);

        foreach (var same in values.Entries.GroupBy(entry => entry.Name).Where(same => same.Count() > 1))
            Report(same.Last().KeyPlace, $"'{same.Last().Key}' and '{same.First().Key}' are the same key. Remove one.");
        foreach (var entry in config.Defaults.Common.Entries.Concat(config.Defaults.ByGlob.SelectMany(each => each.Values.Entries)))
            if (!entry.Value.IsEmpty && BuiltInKeys.Find(entry.Name, isIndex: true) is { } field) checker.Check(field, entry.Value);
        if (values["base_url"] is Scalar url && config.BaseUrl is null)
            Report(url.Place, $"'base_url' must be {BaseUrl.Expected}, not '{url.Text}'.");
        foreach (var mistake in config.Mistakes.Concat(PathSettings.Check(values.Map("paths"), folders))) Report(mistake.Place, mistake.Message);
        return problems.Select(problem => problem with { Rule = Rules.Config });
    }
}
