using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Config;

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
        foreach (var entry in config.Defaults.Entries)
            if (!entry.Value.IsEmpty && BuiltInKeys.Find(entry.Name, isIndex: true) is { } field) checker.Check(field, entry.Value);
        if (values["base_url"] is Scalar url && config.BaseUrl is null)
            Report(url.Place, $"'base_url' must be {BaseUrl.Expected}, not '{url.Text}'.");
        foreach (var table in (values["rewrite"]?.AsList() ?? []).OfType<MapValue>())
        {
            if (SiteConfig.ReadRewrite(table, out var fault) is null && fault is not null)
                Report((table["from"] ?? table).Place, $"'from' is not a valid regular expression: {fault}");
        }
        foreach (var entry in values.Map("diagnostics").Entries)
        {
            if (Rules.Find(entry.Key) is not { } rule)
                Report(entry.KeyPlace, $"'{entry.Key}' is not a diagnostic of Ten. The ids are {Spelling.List(Rules.All.Select(known => known.Id))}.");
            else if (rule.Fixed && !"error".Equals((entry.Value as Scalar)?.Text, OrdinalIgnoreCase))
                Report(entry.KeyPlace, $"{rule.Id} ({rule.Title}) cannot be lowered, because there is nothing to publish in its place. Remove this line.");
        }
        (string Key, string Folder, string Property)[] paths =
            [("content", folders.Content, "TenContentDir"), ("templates", folders.Templates, "TenTemplatesDir"), ("static", folders.Static, "TenStaticDir")];
        foreach (var (key, folder, property) in paths)
        {
            if (values.Map("paths")[key] is Scalar path && folders.BesideConfig(path.Text) is var asked && asked != folder)
                Report(path.Place, $"The build reads {key} from '{folder}', because MSBuild must know its inputs before anything runs. Add <{property}>{asked}</{property}> to the project file.");
        }
        return problems.Select(problem => problem with { Rule = Rules.Config });
    }
}
