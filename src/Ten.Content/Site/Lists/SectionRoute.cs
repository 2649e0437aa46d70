using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Lists;

/// <param name="Number">Which of the section's list pages, from 1.</param>
internal sealed record SectionRoute(string Url, Section Section, int Number) : TemplatedRoute(Url)
{
    public override string Kind => "section";
    public override PageEntry? Page => Section.Index;
    public override Language Language => Section.Language;
    public override string Title => Section.Title;
    public override bool IsGenerated => Number > 1 || Page is null;
    public override bool IsInSitemap => Number == 1;

    /// <summary>Adds the lists of folders that have no index file, and every list's later pages.</summary>
    public static void AddAll(SiteModel site, RouteSet routes)
    {
        foreach (var section in site.Sections.Where(section => section.HasPage))
        {
            if (section.Index is null) routes.Add(new SectionRoute(section.Url, section, Number: 1));
            if ((routes.Find(section.Url) as SectionRoute)?.Section != section) continue;
            for (var number = 2; number <= section.Paged.PagerCount; number++)
                routes.Add(new SectionRoute(section.PagerUrl(number), section, number));
        }
    }

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Choice.DefaultFor(Section);
}
