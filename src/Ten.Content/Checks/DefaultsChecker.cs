using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Site;

namespace Ten.Content.Checks;

/// <summary>Checks each <c>[defaults."glob"]</c> against the pages that it matches.</summary>
internal static class DefaultsChecker
{
    public static IEnumerable<Problem> Check(SiteModel withDrafts)
    {
        var settings = withDrafts.Config.Defaults;
        var problems = new List<Problem>();
        foreach (var defaults in settings.ByGlob)
        {
            var pages = withDrafts.Pages.Where(page => settings.Matches(defaults, page.Source)).ToList();
            if (pages.Count == 0)
                problems.Add(new Problem(Rules.NoEffect, SiteFile.Config, defaults.Place, IdleGlobs.Explain(defaults.Glob, withDrafts.Table)));

            // A key is unknown only if no matching page has a use for it.
            var plain = pages.Where(page => page.Role != PageRole.Section);
            var declared = plain.Select(page => withDrafts.Meta.DeclaredFor(page)?.Type).Distinct().ToList();
            var keys = declared.DefaultIfEmpty()
                .SelectMany(type => MetaTypes.KeysOf(type, withDrafts.Table.Sources, isIndex: true).Fields).ToList();
            foreach (var entry in defaults.Values.Entries.Where(entry => !keys.Exists(key => key.Matches(entry.Name))))
            {
                if (declared.Count > 0 && !declared.Contains(null)) new ValueChecker(SiteFile.Config, problems).ReportUnknown(entry, keys);
                else if (NearMisses.Of(entry, BuiltInKeys.Section.Fields) is { } meant)
                    problems.Add(NearMisses.Report(entry, meant, SiteFile.Config));
            }
        }
        return problems;
    }
}
