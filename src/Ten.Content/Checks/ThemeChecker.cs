using Ten.Content.Markdown;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Checks what <c>site.toml</c> and the word files give the theme.</summary>
internal static class ThemeChecker
{
    public static IEnumerable<Problem> Check(SiteModel site, LinkChecker links)
    {
        var theme = site.Config.Theme;
        var problems = new List<Problem?>(new WordChecker(site.Words(), site.Templates, site.Config).Check());
        foreach (var logo in new[] { theme.Logo, theme.DarkLogo }.OfType<Scalar>())
            problems.Add(links.Check(Link.From(logo) with { Kind = LinkKind.Image }, from: null, SiteFile.Config));

        // A link that several languages share is reported once, by the first that cannot follow it.
        var uses =
            from language in site.Config.Languages.All
            from item in language.Menu.Concat(theme.Links).SelectMany(item => item.SelfAndBeneath())
            where item.Url is not null
            select (item, language);
        foreach (var readers in uses.GroupBy(use => use.item, use => use.language))
            problems.Add(readers.Select(language => CheckItem(readers.Key, language, site, links)).FirstOrDefault(found => found is not null));
        return problems.OfType<Problem>();
    }

    private static Problem? CheckItem(MenuItem item, Language language, SiteModel site, LinkChecker links)
    {
        if (item.Url is not Scalar url) return null;
        var link = Link.From(url);
        var reached = site.Links.Resolve(url.Text, from: null, reader: language);
        if (reached.Route is not { } route || route == site.Links.Resolve(url.Text, from: null).Route)
            return links.Check(link, from: null, SiteFile.Config);

        // The checker reads as the default language does, so it is given the URL that this language reaches.
        var target = Urls.Encode(route.Url) + (reached.Anchor is { } anchor ? "#" + Urls.Encode(anchor) : "");
        return links.Check(link with { Target = target }, from: null, SiteFile.Config) is { } problem ? problem with { Fix = null } : null;
    }
}
