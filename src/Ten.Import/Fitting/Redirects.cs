using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Redirects;
using Ten.Import.Markup;

namespace Ten.Import.Fitting;

/// <summary>Keeps an old URL at which Ten has nothing: as an alias if it leads to a page, or else as a page that only redirects.</summary>
internal static class Redirects
{
    private const string Folder = "redirects";
    private const int MaxNameLength = 60;

    public static void WriteAliases(Page page)
    {
        var wanted = page.Aliases.Where(Addresses.SuitsPage).Distinct().ToList();
        var typed = page.Values.Texts("aliases");
        if (typed.All(alias => !alias.StartsWith('.')) && typed.Select(alias => AuthoredUrl.Read(alias).Url).SequenceEqual(wanted)) return;
        if (wanted.Count > 0) page.Front.Set("aliases", Data.Texts(wanted.Select(AuthoredUrl.Literal)));
        else page.Front.Disable("aliases");
    }

    public static void Add(OldSite site, SiteModel model, IEnumerable<MadeUrl> missing)
    {
        var pages = site.Pages.ToDictionary(page => page.Target, StringComparer.OrdinalIgnoreCase);
        foreach (var made in missing.Where(made => Urls.Escapes(made.Url) is null))
        {
            var destination = Destination(made, model);
            var source = model.Routes.Find(destination) is PageRoute or SectionRoute { Number: 1 }
                ? model.Routes.Find(destination)?.Page?.Source
                : null;
            if (!Addresses.SuitsPage(made.Url))
            {
                site.Made["static/" + Urls.OutputPath(made.Url)] = StaticRedirect(made.Url, destination);
            }
            else if (source is not null && pages[source] is { Front.Damage: null } page)
            {
                page.Aliases.Add(made.Url);
                WriteAliases(page);
            }
            else
            {
                site.Pages.Add(RedirectPage(made.Url, destination, pages));
            }
        }
    }

    private static string Destination(MadeUrl made, SiteModel model)
    {
        var prefix = made.Language.Length == 0 ? "" : "/" + made.Language;
        var list = made.Taxonomy is null ? null : $"/{Names.TermSlug(made.Taxonomy)}/";
        var term = made.Term is null ? null : $"{list}{Names.TermSlug(made.Term)}/";
        string?[] choices = [term is null ? null : prefix + term, term, list is null ? null : prefix + list, made.Fallback];
        return choices.OfType<string>().FirstOrDefault(url => Urls.IsWeb(url) || model.Routes.Find(Urls.Split(url).Path) is not null)
            ?? "/";
    }

    private static Page RedirectPage(string url, string destination, Dictionary<string, Page> pages)
    {
        var words = url.Swap(@"[^\p{L}\p{N}]+", "-").Trim('-');
        var stem = $"{Folder}/from-{words[..Math.Min(words.Length, MaxNameLength)]}";
        var page = new Page { Target = stem + ".md", Url = url };
        for (var number = 2; !pages.TryAdd(page.Target, page); number++) page.Target = $"{stem}-{number}.md";
        page.Front.Set("path", AuthoredUrl.Literal(url));
        page.Front.Set("redirect_to", Urls.IsWeb(destination) || destination.Contains('#')
            ? destination
            : AuthoredUrl.Literal(destination));
        page.Front.Set("unlisted", true);
        return page;
    }

    // No page can have white space in its URL, or an ending such as .php, but a static file can.
    private static string StaticRedirect(string url, string destination)
    {
        var toRoot = string.Concat(Enumerable.Repeat("../", url.Count('/') - 1));
        var href = Forms.Escape(Urls.IsWeb(destination) ? destination : $"./{toRoot}{Urls.Encode(destination[1..])}");
        return $"""
            <!doctype html>
            <meta charset="utf-8">
            <meta http-equiv="refresh" content="0; url={href}">
            <title>Moved</title>
            <a href="{href}">Moved</a>

            """;
    }
}
