using Ten.Content.Problems;
using Ten.Content.Routing;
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
    public override PageEntry? Page => Text;

    private PageEntry? Text { get; init; }

    /// <summary>The route of a page whose role is <see cref="PageRole.Term"/>.</summary>
    public static Route Of(PageEntry text, SiteModel site)
    {
        var taxonomy = site.EditionOf(text.Language).Taxonomies.First(each => text.Url.StartsWith(each.Url, Ordinal));
        return text.Url != taxonomy.Url && taxonomy.WithSlug(SitePath.Name(text.Url.TrimEnd('/'))) is { } own
            ? new TermRoute(text.Url, own, Number: 1) { Text = text }
            : new TaxonomyRoute(text.Url, taxonomy) { Text = text };
    }

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        foreach (var taxonomy in site.Editions.SelectMany(edition => edition.Taxonomies).Where(taxonomy => taxonomy.Terms.Count > 0))
        {
            Add(new TaxonomyRoute(taxonomy.Url, taxonomy), routes);
            foreach (var term in taxonomy.Terms)
                for (var number = 1; number <= term.PagerCount; number++) Add(new TermRoute(term.PagerUrl(number), term, number), routes);
        }
    }

    private static void Add(TemplatedRoute list, RouteSet routes)
    {
        if (routes.Add(list) || routes.Find(list.Url) is not TemplatedRoute other || other.Page?.Role == PageRole.Term) return;

        // A page with a template of its own may well write the list itself, and so may an index file for all the terms.
        var (page, what) = (list, other) switch
        {
            (TermRoute, { Page: { Document.IsMarkdown: true, TemplateEntry: null } own }) => (own, "This page"),
            (_, SectionRoute { Page: null, Section.Members: [var member, ..] }) => (member, "The list of this page's folder"),
            _ => (null, ""),
        };
        if (page is null) return;

        var lost = list is TermRoute term ? $"the pages that have the term '{term.Title}'" : $"the terms of '{list.Title.ToLowerInvariant()}'";
        var message = $"{what} is published as '{list.Url}', in place of the list of {lost}. "
            + "Move the page to another folder, or give the taxonomy 'pages = true' in site.toml to show both.";
        routes.Report(new Problem(Rules.NoEffect, page.Document.File, page.Document.Place, message), page.IsDraft);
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
    public override PageEntry? Page => Text;

    /// <summary>Only the first list page has it.</summary>
    public PageEntry? Text { get; init; }

    public override SiteTemplate? DefaultTemplate(SiteModel site) => site.Templates.First("taxonomy/term.html");
}
