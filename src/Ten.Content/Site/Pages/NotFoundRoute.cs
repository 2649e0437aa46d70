using Ten.Content.TemplateFiles;

namespace Ten.Content.Site;

/// <summary>The theme's page for unknown URLs, in a site with no <c>404.md</c>.</summary>
internal sealed record NotFoundRoute() : TemplatedRoute(Address)
{
    public const string Address = "/404.html";

    public override string Kind => "page";
    public override string Title => "Page not found";

    public static void AddAll(SiteModel site, RouteSet routes) => routes.Add(new NotFoundRoute());

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Templates.First("404.html");
}
