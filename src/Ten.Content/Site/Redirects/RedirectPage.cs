using System.Text.RegularExpressions;
using Ten.Content.Settings;

namespace Ten.Content.Site.Redirects;

/// <summary>The page that stands in for a redirect on a host that serves only files.</summary>
internal static class RedirectPage
{
    /// <summary>Where a redirect leads, in ASCII, so that it is also fit for a header. Null if that is no page or web address.</summary>
    public static string? Target(RedirectRoute route, SiteModel site)
    {
        if (route.IsAlias) return site.Href(route.Owner.Url);
        var href = site.Links.Resolve(route.Owner.Fields.Text("redirect_to")?.Trim() ?? "/", route.Owner).Href;
        if (!Urls.IsExternal(href)) return Regex.Replace(href, @"(?:[^!-~]|\\)+", unfit => Urls.Encode(unfit.Value));
        if (!Urls.IsWeb(href)) return null;
        return Hosts.InAscii(new Uri(href))?.AbsoluteUri;
    }

    /// <summary>A reader's query goes along within the site, to a target that has nothing after its path.</summary>
    public static bool KeepsQuery(string target) => target.StartsWith('/') && target.IndexOfAny(['?', '#']) < 0;

    // The script keeps the query and the fragment, which a meta refresh would drop.
    // It reads the target from the link, so no author's text is ever script.
    public static string Write(string target, Language language, SiteModel site)
    {
        var (href, canonical) = (Markup.Escape(target), Markup.Escape(target.StartsWith('/') ? site.BaseUrl.Origin + target : target));
        var rest = KeepsQuery(target) ? "location.search + location.hash" : "(to.hash ? \"\" : location.hash)";
        return $$"""
            <!doctype html>
            <html lang="{{Markup.Escape(language.Tag)}}">
            <meta charset="utf-8">
            <title>Redirecting</title>
            <link rel="canonical" href="{{canonical}}">
            <meta name="robots" content="noindex">
            <noscript><meta http-equiv="refresh" content="0; url={{href}}"></noscript>
            <p>This page has moved to <a href="{{href}}">{{href}}</a>.</p>
            <script>const to = document.links[0]; location.replace(to.href + {{rest}});</script>
            </html>

            """;
    }
}
