using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;
using Ten.Content.Values;

namespace Ten.Content.Site.Redirects;

/// <summary>An alias of <paramref name="Owner"/>, or its own URL when it has <c>redirect_to</c>.</summary>
/// <param name="Place">The value that asks for it.</param>
internal sealed record RedirectRoute(string Url, PageEntry Owner, bool IsAlias, Place Place) : Route(Url)
{
    public override string Kind => IsAlias ? "alias" : "redirect";
    public override Document SourceDocument => Owner.Document;
    public override bool IsDraft => Owner.IsDraft;

    public static void AddAliases(PageEntry page, SiteModel site, RouteSet routes)
    {
        if (page.Fields.Find("aliases") is not { } aliases) return;
        foreach (var alias in aliases.Value.AsList().OfType<Scalar>().Where(alias => !alias.IsNull && alias.Text.Trim().Length > 0))
        {
            if (WikiIndex.IsName(alias.Text, site.Config)) continue;
            var (url, fault) = AuthoredUrl.Read(FromRoot(alias.Text.Trim(), page));
            if (fault is not null)
            {
                var message = AuthoredUrl.Refusal(aliases.Key, alias.Text, fault);
                routes.Report(new Problem(Rules.LeavesSite, page.Document.File, alias.Place, message), page.IsDraft);
            }
            else if (url != page.Url && (routes.Find(url) as RedirectRoute)?.Owner != page)
            {
                routes.Add(new RedirectRoute(url, page, IsAlias: true, alias.Place));
            }
        }
    }

    // As in Hugo, ./ and ../ start from the folder that the page's URL lies in. One that climbs past the root is left to be refused.
    private static string FromRoot(string alias, PageEntry page)
    {
        if (!alias.StartsWith("../", Ordinal) && !alias.StartsWith("./", Ordinal)) return alias;
        var folder = AuthoredUrl.Literal(SitePath.Folder(page.Url.TrimEnd('/')));
        return SitePath.Resolve(folder, alias) is { } path ? "/" + path : alias;
    }

    public override RouteContent Write(RenderContext context)
    {
        var target = RedirectPage.Target(this, context.Site) ?? throw new RenderStopped(problem: null);
        return RouteContent.Of(RedirectPage.Write(target, Owner.Language, context.Site));
    }
}
