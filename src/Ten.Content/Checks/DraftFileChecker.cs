using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site;

namespace Ten.Content.Checks;

/// <summary>Finds the pictures under <c>static/</c> that only drafts use. That folder is published whole.</summary>
internal static class DraftFileChecker
{
    public static IEnumerable<Problem> Check(SiteModel withDrafts)
    {
        var images =
            from page in withDrafts.Pages
            where page.IsDraft
            from link in page.Document.Links
            where link.Kind is LinkKind.Image or LinkKind.WikiImage
            let file = withDrafts.Links.Resolve(link.Target, page, link.IsWiki).Route?.Source
            where file is { Area: Area.Static }
            select (Draft: page, link.Place, File: file.Value);

        var published = withDrafts.Pages.Where(page => !page.IsDraft).ToList();
        var targets = published.SelectMany(page => DraftAssets.TargetsIn(page.Document));
        var named = new Lazy<HashSet<string>>(() => [.. targets.Select(target => SitePath.Name(Urls.Decode(Urls.Split(target).Path)))]);
        foreach (var (draft, place, file) in images)
        {
            var name = SitePath.Name(file.Path);
            if (named.Value.Contains(name) || DraftAssets.IsNamedByTheSite(name, withDrafts.Table.Sources, published)) continue;
            yield return new Problem(Rules.NoEffect, draft.Document.File, place,
                $"Only drafts use '{file}', but all of static/ is published. Move it under content/, where it waits for the draft.");
        }
    }
}
