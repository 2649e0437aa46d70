using Ten.Content.Routing;

namespace Ten.Content.Site.Lists;

/// <summary>What <c>layout: blog</c> lists: every dated page beneath a section, the pinned ones and then the newest first.</summary>
/// <param name="pageSize">Null where the section does not say.</param>
internal sealed class Posts(Section section, int? pageSize, SiteModel site) : Listing
{
    private const int UsualPageSize = 10;

    public override string Url => section.Url;

    public override string Title => section.Title;

    public override IReadOnlyList<PageEntry> Pages => field ??=
        Ordering.Sort(site.Relations.Beneath(section).Where(page => page.Date is not null), "date", section.Flag("reverse"));

    public override int Count => Pages.Count;

    public override int PageSize => pageSize ?? UsualPageSize;

    public override string PagerFolder => section.PagerFolder;
}
