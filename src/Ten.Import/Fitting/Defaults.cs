using Ten.Content.Schema;

namespace Ten.Import.Fitting;

/// <summary>
/// Turns what pages inherit into <c>[defaults]</c> for the folders in which all pages agree, and into front matter elsewhere.
/// </summary>
internal static class Defaults
{
    /// <summary>These say where one page lies, or are judged page by page.</summary>
    private static readonly string[] OwnKeys = ["path", "slug", "permalink", "aliases", "redirectto", "thumbnailurl", "date"];

    public static void Spread(OldSite site)
    {
        var pages = site.Pages.Where(page => page.Front.Damage is null).ToList();
        var inherited = pages.SelectMany(page => page.Front.Inherited.Select(pair => (Page: page, pair.Key, pair.Value))).ToList();
        foreach (var same in inherited.GroupBy(each => (each.Key, Literals.Yaml(each.Value))))
        {
            var (_, key, value) = same.First();
            var heirs = same.Select(each => each.Page).ToHashSet();
            var others = inherited.Where(each => each.Key == key).Select(each => each.Page)
                .Concat(pages.Where(page => page.Values[key] is null));
            var mixed = others.Where(page => !heirs.Contains(page) && page.Source is not null)
                .SelectMany(page => SitePath.SelfAndAbove(page.Folder)).ToHashSet();
            var isShared = CanBeDefault(key, value);
            foreach (var page in heirs)
            {
                var folder = isShared ? SitePath.SelfAndAbove(page.Folder).LastOrDefault(above => !mixed.Contains(above)) : null;
                if (folder is null || folder.Matches(@"[*?{}]")) page.Front.Set(key, value);
                else site.Settings["defaults"][SitePath.Join(folder, "**")].Set(key, value);
            }
        }
    }

    // A wrong value is easier to take out of one page than out of site.toml.
    private static bool CanBeDefault(string key, Value value)
    {
        var problems = new List<Problem>();
        if (BuiltInKeys.Find(Names.Key(key), isIndex: true) is { } field) new ValueChecker(SiteFile.Config, problems).Check(field, value);
        return problems.Count == 0 && !OwnKeys.Contains(Names.Key(key));
    }
}
