using System.Collections.Concurrent;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;
using Ten.Rendering;

namespace Ten.Export;

/// <summary>
/// Checks the links in rendered pages as a browser would follow them. It finds those that templates, shortcodes and C# made, which the
/// compiler cannot see.
/// </summary>
internal sealed class OutputLinks(SiteModel site, HostRedirects redirects)
{
    private readonly string _basePath = Urls.Decode(site.BaseUrl.Path);
    private readonly ConcurrentDictionary<string, string[]> _ids = new();
    private readonly ConcurrentDictionary<string, bool> _asTyped = new();
    private readonly ConcurrentBag<(Use Use, Route Target, string Anchor)> _fragments = [];
    private readonly ConcurrentBag<(Use Use, Rule Rule, string Reason)> _broken = [];

    private sealed record Use(string Href, Route Page, IReadOnlyCollection<SiteTemplate> Templates);

    /// <returns>The anchors in pages' text that it links to; null if a link has a fault, or awaits its target's HTML.</returns>
    public List<AnchorUse>? Add(Route page, Rendered rendered)
    {
        foreach (var link in rendered.Record.LinksAsTyped) _asTyped[link] = true;
        if (!page.IsPage || rendered.Text is not { } html) return [];

        var attributes = HtmlScanner.Scan(html);
        var ids = _ids[page.Url] = IdsAmong(attributes);
        var (anchors, isSettled) = (new List<AnchorUse>(), true);
        foreach (var (role, href, _, _, _) in attributes)
        {
            if (role == HtmlAttributeRole.Id || Urls.IsExternal(href)) continue;
            var (path, _, fragment) = Urls.Split(href);
            if (IsPublishedBy(rendered, path)) continue;

            var use = new Use(href, page, rendered.Record.Templates);
            var target = path.Length == 0 ? page : Find(Urls.Decode(path), use, ref isSettled);
            var anchor = Urls.AnchorOf(fragment ?? "");
            if (target is null || LinkChecker.AlwaysPasses(anchor) || site.Config.Links.IgnoresAnchor(target.Url, anchor)) continue;
            if (!target.IsPage || (ReferenceEquals(target, page) && HasAnchor(target, ids, anchor))) continue;

            var isInText = HasAnchor(target, ids: [], anchor);
            if (isInText) anchors.Add(new AnchorUse(target.Url, anchor));
            else _fragments.Add((use, target, anchor));
            isSettled &= isInText;
        }
        return isSettled ? anchors : null;
    }

    /// <summary>Call it once every page has been scanned. A link that a template puts on every page is one problem.</summary>
    /// <param name="keptHtml">Gives the HTML of a page that did not need rendering.</param>
    public IEnumerable<Problem> Problems(Func<Route, string?> keptHtml)
    {
        foreach (var target in _fragments.Select(each => each.Target).Where(target => !_ids.ContainsKey(target.Url)))
            if (keptHtml(target) is { } html) _ids[target.Url] = IdsAmong(HtmlScanner.Scan(html));

        var missing = _fragments.Where(each => _ids.TryGetValue(each.Target.Url, out var ids) && !HasAnchor(each.Target, ids, each.Anchor))
            .Select(each => (each.Use, Rule: Rules.MissingAnchor, Reason: $"names an anchor that '{each.Target.Url}' does not have. Add the id, or correct the link."));
        return _broken.Concat(missing).Where(each => !_asTyped.ContainsKey(Urls.Decode(each.Use.Href)))
            .GroupBy(each => (each.Use.Href, each.Rule, each.Use.Page.IsDraft)).Select(same =>
            {
                var (use, rule, reason) = same.MinBy(each => each.Use.Page.Url, StringComparer.Ordinal);
                var others = same.Select(each => each.Use.Page.Url).Distinct().Count() - 1;
                var (file, place) = Blame(use);
                return site.Config.Rate(new(rule, file, place,
                    $"The link '{use.Href}' in the rendered page '{use.Page.Url}'{(others > 0 ? $" (and {others} more)" : "")} {reason}"), use.Page.IsDraft);
            });
    }

    private static string[] IdsAmong(List<HtmlAttribute> attributes) =>
        [.. attributes.Where(each => each.Role == HtmlAttributeRole.Id).Select(each => Names.Nfc(each.Value)).Order(StringComparer.Ordinal)];

    // A title that was left out of the text keeps its id, which leads to the top of the page.
    private static bool HasAnchor(Route target, string[] ids, string anchor) =>
        target.Page?.Document.HasAnchor(anchor) == true || Array.BinarySearch(ids, anchor, StringComparer.Ordinal) >= 0;

    private bool IsPublishedBy(Rendered rendered, string path) => rendered.Record.Published.Count > 0
        && path.StartsWith(site.BaseUrl.Path, Ordinal)
        && rendered.Record.Published.ContainsKey(Urls.Decode(path[site.BaseUrl.Path.Length..]));

    private Route? Find(string path, Use use, ref bool isSettled)
    {
        var isPlain = path[0] == '/' && !path.Contains("/.");
        var whole = isPlain ? path : Urls.Resolve(_basePath + use.Page.Url, path);
        var url = whole.StartsWith(_basePath, Ordinal) && whole.AsSpan(_basePath.Length) is [] or ['/', ..] ? whole[_basePath.Length..] : null;
        if (url is not null && site.Routes.Find(url) is { } found) return found;
        if (site.Config.Links.Ignores(whole) || (url is not null && site.Config.Links.Ignores(url)) || redirects.Answer(whole)) return null;

        isSettled = false;
        if (url is not null && site.Routes.Find(url + "/") is { } folder)
        {
            _broken.Add((use, Rules.MissingSlash, "is a folder's URL and lacks its trailing slash. Add it."));
            return folder;
        }
        _broken.Add((use, Rules.BrokenLink, url is null
            ? $"lacks the base path '{_basePath}'. In a template, write {{{{ get_url \"{whole}\" }}}}."
            : "leads nowhere. Correct the template, shortcode or C# that makes it; if something else serves it, list it under [links] ignore in site.toml."));
        return null;
    }

    // The template that spells the link out is the place to mend it. Failing that, the page is where to look.
    private static (SiteFile, Place) Blame(Use use)
    {
        var templates = use.Templates.OrderBy(template => template.File.Path, StringComparer.Ordinal).ToList();
        foreach (var template in templates)
        {
            foreach (var quote in "\"'")
                if (template.Text.IndexOf($"{quote}{use.Href}{quote}", Ordinal) is >= 0 and var at) return (template.File, new LineMap(template.Text).At(at + 1, use.Href.Length));
        }
        return (use.Page.Source ?? templates.FirstOrDefault()?.File ?? SiteFile.Config, Place.Start);
    }
}
