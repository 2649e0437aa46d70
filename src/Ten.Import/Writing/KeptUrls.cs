using Ten.Content.Site;
using Ten.Content.Site.Links;

namespace Ten.Import.Writing;

/// <summary>The URLs of the old site's pages, lists, redirects and feeds, by whether the new site serves them.</summary>
internal sealed record KeptUrls(IReadOnlyList<string> Kept, IReadOnlyList<string> Lost)
{
    public int Total => Kept.Count + Lost.Count;

    public static KeptUrls Of(OldSite site, SiteModel model)
    {
        var pages = site.Pages.Where(page => page.IsPublished && !page.IsNew).SelectMany(page => page.Aliases.Append(page.Url));
        var files = site.Copies.Where(copy => !copy.IsPrivate && SitePath.Extension(copy.Source) is ".html" or ".htm")
            .Select(copy => copy.Url);
        var old = pages.Concat(files).Concat(site.MadeUrls.Select(made => made.Url)).Concat(site.OtherUrls).OfType<string>()
            .Select(Urls.Canonical).Where(url => !url.EndsWith("/404.html", Ordinal)).Distinct().Order(StringComparer.Ordinal)
            .ToLookup(url => model.Routes.Find(url) is not null);
        return new KeptUrls(Kept: [.. old[true]], Lost: [.. old[false]]);
    }

    public string ToLockFile() => string.Concat(Kept.Select(UrlLock.LineOf).Prepend(UrlLock.Header).Select(line => line + "\n"));
}
