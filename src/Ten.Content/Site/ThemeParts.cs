using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Includes;

namespace Ten.Content.Site;

/// <summary>Tells whether a site needs the theme's stylesheet for tabs, cards and their like.</summary>
internal static class ThemeParts
{
    public static bool AreUsed(SiteModel site)
    {
        var names = new HashSet<string>(Part.All.Select(part => part.Name).Where(name => !HasOwn(name, site)));
        bool Needs(ShortcodeCall call) => names.Contains(call.Name) || Inclusion.IsMarkdown(call);
        bool Uses(PageEntry page) => page.Document.UsesParts || page.Document.Shortcodes.Any(Needs);
        return site.Pages.Any(Uses);
    }

    private static bool HasOwn(string name, SiteModel site) => site.Templates.Shortcode(name) is not null
        || site.Table.Sources.Code.Shortcodes.Any(method => Names.Key(method.Name) == name);
}
