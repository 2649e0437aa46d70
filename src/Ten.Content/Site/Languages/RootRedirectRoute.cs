using Ten.Content.Settings;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Languages;

/// <summary>The root of a site whose default language has a prefix. It sends readers to that language's home page.</summary>
internal sealed record RootRedirectRoute(Language Target) : Route("/")
{
    public override string Kind => "redirect";

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        var language = site.Config.Languages.Default;
        if (language.HasPrefix && routes.Find(language.Url) is not null) routes.Add(new RootRedirectRoute(language));
    }

    public override RouteContent Write(RenderContext context) =>
        RouteContent.Of(RedirectPage.Write(context.Site.Href(Target.Url), Target, context.Site));
}
