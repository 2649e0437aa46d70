using Ten.Content.Settings;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Lists;

/// <summary>The list of a taxonomy's terms.</summary>
internal sealed record TaxonomyRoute(string Url, Taxonomy Taxonomy) : TemplatedRoute(Url)
{
    public override string Kind => "taxonomy";
    public override Language Language => Taxonomy.Language;
    public override string Title => Taxonomy.Title;
    public override bool IsInSitemap => true;

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        foreach (var taxonomy in site.Editions.SelectMany(edition => edition.Taxonomies).Where(taxonomy => taxonomy.Terms.Count > 0))
        {
            routes.Add(new TaxonomyRoute(taxonomy.Url, taxonomy));
            foreach (var term in taxonomy.Terms)
                for (var number = 1; number <= term.PagerCount; number++) routes.Add(new TermRoute(term.PagerUrl(number), term, number));
        }
    }

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Templates.First("taxonomy/list.html");
}

/// <summary>One list page of a term.</summary>
internal sealed record TermRoute(string Url, Term Term, int Number) : TemplatedRoute(Url)
{
    public override string Kind => "term";
    public override Language Language => Term.Taxonomy.Language;
    public override string Title => Term.Title;
    public override bool IsInSitemap => Number == 1;

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Templates.First("taxonomy/term.html");
}
