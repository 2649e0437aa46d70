using Ten.Content.Settings;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site;

/// <summary>The way from a site to its words.</summary>
internal static class SiteModelWords
{
    public static SiteWords Words(this SiteModel site) => site.Templates.WordsFor(site.Config.Languages);

    /// <param name="language">Null for the default one.</param>
    public static Words WordsOf(this SiteModel site, Language? language) => site.Words().In(language ?? site.Config.Languages.Default);
}
