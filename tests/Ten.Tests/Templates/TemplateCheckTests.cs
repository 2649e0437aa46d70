using Ten.Content.Schema;
using Ten.Content.Templates.Views;

namespace Ten.Tests.Templates;

public class TemplateCheckTests
{
    private static TestSite Site(string template) => new()
    {
        ["site.toml"] = "[extra]\nshop = 'x'\n[diagnostics]\nTEN017 = 'none'",
        ["templates/content/default.html"] = template,
        ["templates/partials/card.html"] = "{{ p.title }}",
        ["content/d/a.md"] = "---\nrating: 4\nshop: {city: Oslo}\n---\n",
        ["content/d/b.md"] = "---\nlinks: [{href: x}]\n---\n",
        ["content/top.md"] = "---\nelsewhere: 1\n---\n",
        ["Words.cs"] = "static class Words { [TemplateHelper] static string Cut(string text, int length = 3) => text[..length]; }",
    };

    [Theory]
    [InlineData("{{ if }}", "(1,7): error TEN020")]
    [InlineData("a {% block content %}", "(1,3): warning TEN020 ... Scriban")]
    [InlineData("{{ if true }}", "(1, ... error TEN020")]
    [InlineData("{{ pgae.title }}", "(1,4): error TEN022 ... 'page'")]
    [InlineData("{{ title }}", "(1,4): error TEN022 ... 'page.title'")]
    [InlineData("\n{{ page.titel }}", "(2,9): error TEN022 ... 'title'")]
    [InlineData("{{ page.rating }}", "(1,9): error TEN022 ... 'meta.rating'")]
    [InlineData("{{ page.meta.ratng }}", "(1,14): error TEN022 ... 'rating'")]
    [InlineData("{{ page.meta.elsewhere }}", "(1,14): error TEN022 ... No page that uses this template")]
    [InlineData("{{ page.meta.shop?.cty }}", "(1,20): error TEN022 ... 'city'")]
    [InlineData("{{ for l in page.meta.links }}{{ l.hraf }}{{ end }}", "(1,36): error TEN022")]
    [InlineData("{{ config.extra.shpo }}", "(1,17): error TEN022")]
    [InlineData("{{ for p in section.pages }}{{ for t in p.tags }}{{ t.ulr }}{{ end }}{{ end }}", "(1,55): error TEN022")]
    [InlineData("{{ for t in page.tags }}{{ end }}{{ t }}", "(1,37): error TEN022")]
    [InlineData("{{ n = site.pages | array.reverse | array.first }}{{ n.ulr }}", "(1,56): error TEN022")]
    [InlineData("{{ site.pages | array.sort 'dat' }}", "(1,28): error TEN022")]
    [InlineData("{{ page.title.length }}", "(1,15): error TEN022")]
    [InlineData("{{ page.title | string.upcas }}", "(1,24): error TEN022 ... 'upcase'")]
    [InlineData("{{ page.title | cutt }}", "(1,17): error TEN022 ... 'cut'")]
    [InlineData("{{ page.title | cut 1 2 }}", "(1,17): error TEN023")]
    [InlineData("{{ cut }}", "(1,4): error TEN023")]
    [InlineData("{{ include 'crad' }}", "(1,12): error TEN021 ... 'card'")]
    [InlineData("{{ extends 'bsae' }}", "(1,12): error TEN021 ... 'base'")]
    [InlineData("x{{ extends 'base' }}", "(1,5): error TEN020")]
    [InlineData("{{ get_url '/gone.css' }}", "(1,12): error TEN001")]
    [InlineData("{{ page.date | date '%Y' }}", "(1,16): error TEN023 ... date.to_string")]
    [InlineData("{{ page.title | string }}", "(1,17): error TEN023 ... downcase")]
    [InlineData("{{ page.date | date.to_string '2006-01-02' }}", "(1,31): warning TEN023 ... %Y-%m-%d")]
    [InlineData("{{ page.date | date.to_string '%Y %q' }}", "(1,31): warning TEN023 ... '%q'")]
    [InlineData("{{ page | array.limit 1 }}", "(1,11): warning TEN023 ... works on a list")]
    [InlineData("{{ page.date | math.plus 1 }}", "(1,16): warning TEN023 ... is given a date")]
    [InlineData("{{ .Title }}", "(1,1): error TEN020 ... page.title")]
    [InlineData("a\n{{- .Site.Params.author -}}", "(2,1): error TEN020 ... config.extra.author")]
    [InlineData("{{ .Date.Format \"2006\" }}", "(1,1): error TEN020 ... page.date | date.to_string")]
    [InlineData("{{ range .Pages }}\n{{ .Title }}{{ end }}", "(1,1): error TEN020 ... for p in")]
    [InlineData("{{ partial \"a.html\" . }}", "(1,1): error TEN020 ... include")]
    [InlineData("{{ define \"main\" }}\nText\n{{ end }}", "(1,1): error TEN020 ... extends")]
    [InlineData("{{ with .Params.x }}{{ . }}{{ end }}", "(1,1): error TEN020 ... if page.x")]
    [InlineData("{{ $x := 1 }}", "(1,1): error TEN020 ... x = ")]
    [InlineData("{{/* note */}}", "(1,1): error TEN020 ... # a comment")]
    [InlineData("{{ page.title | markdownify }}", "(1,17): error TEN022 ... x | markdown")]
    [InlineData("{{ page.title | upcase }}", "(1,17): error TEN022 ... string.upcase")]
    [InlineData("{{ page.date | date: '%Y' }}", "(1, ... date.to_string")]
    [InlineData("{{ get_url(path='a.md') }}", "(1, ... error TEN02")]
    [InlineData("{{ site.Params.x }}", "(1,9): error TEN022 ... config.extra")]
    [InlineData("{{ page.RelPermalink }}", "(1,9): error TEN022 ... 'url'")]
    public void A_mistake_is_a_compiler_error(string template, string expected)
    {
        using var site = Site(template);
        site.Compile().Are("templates/content/default.html" + expected);
    }

    [Theory]
    [InlineData("{{ for p in section.pages limit: 2 reversed }}{{ for.index }}{{ include 'card' }}{{ p.meta.any }}{{ end }}")]
    [InlineData("{{ last = null; for p in site.pages; last?.title; last = p; end }}")]
    [InlineData("{{ x = ''; if true; x = page; end; x.title }}")]
    [InlineData("{{ func show(p) }}{{ p.anything }}{{ later }}{{ $0 }}{{ end }}{{ later = 1 }}")]
    [InlineData("{{ o = { a: 1, page: 2 }; o.a; o.b = 2; with o; a; end; o['a'] }}")]
    [InlineData("{{ page.vars.anything.at_all }}{{ page.meta.Rating }}{{ page['title'] }}")]
    [InlineData("{{ if config.extra.optional }}{{ config.extra.optional }}{{ end }}")]
    [InlineData("{{ site.pages | array.filter @(do; ret $0.pinned; end) | array.each @string.upcase }}")]
    [InlineData("{{ case page.slug }}{{ when 'a', 'b' }}{{ cut page.title length: 1 }}{{ else }}{{ date.now.year }}{{ end }}{{ i = 0; while i < 2; i += 1; while.index; end }}")]
    [InlineData("{{ page.title | string.truncate 10 | string.append '!' }}{{ page.tags | array.size }}{{ empty }}{{ $x = 1; $x }}")]
    public void What_is_right_or_cannot_be_known_passes(string template)
    {
        using var site = Site(template);
        site.Compile().Are();
    }

    [Fact]
    public void Partials_and_bases_are_checked_with_what_reaches_them()
    {
        using var site = Site("{{ extends 'shell' }}{{ chosen = page.next }}{{ for p in page.tags }}{{ include 'card' }}{{ end }}");
        site["templates/shell.html"] = "{{ chosen.ulr }}{{ page.meta.rating }}{{ page.meta.elsewhere }}{{ page.meta.nowhere }}";
        site["templates/page.html"] = "{{ extends 'shell' }}";
        site["templates/by-code.html"] = "{{ page.meta.anything }}{{ page.titel }}";
        site["templates/partials/unused.html"] = "{{ given }}{{ site.titel }}";
        site.Compile().Are("templates/by-code.html(1,33): error TEN022", "templates/partials/card.html(1,6): error TEN022", "templates/partials/unused.html(1,20): error TEN022",
            "templates/shell.html(1,11): error TEN022", "templates/shell.html(1,77): error TEN022");
    }

    [Fact]
    public async Task A_text_output_is_checked_like_a_layout_and_its_json_is_plain()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "",
            ["content/a.json.scriban"] = "{{ include 'titles' }}{{ site.titel }}",
            ["content/b.txt.scriban"] = "{{ if }}",
            ["templates/partials/titles.html"] = "{{ ['<b> & c'] | json }}",
        };
        site.Compile().Are("content/a.json.scriban(1,31): error TEN022", "content/b.txt.scriban(1,7): error TEN020");

        (site["content/a.json.scriban"], site["content/b.txt.scriban"]) = ("{{ include 'titles' }}", "");
        Assert.Equal("[\"<b> & c\"]", await site.Exported("a.json"));
    }

    [Fact]
    public void Every_built_in_key_is_a_member_of_page() =>
        Assert.All(BuiltInKeys.Section.Fields, field => Assert.NotNull(ViewMembers.Of(typeof(PageView)).Find(field.Key)));

    [Theory]
    [InlineData("IEnumerable<Page> Best() => Pages.Blog.All", "{{ for p in best }}{{ p.title }}{{ p.titel }}{{ end }}", "(1,38)")]
    [InlineData("Page? Best() => null", "{{ best?.titel }}", "(1,10)")]
    [InlineData("Tea[] Best() => []", "{{ best[0]?.unit_price }}{{ best[0]?.prise }}{{ best.count }}", "(1,38)")]
    [InlineData("Drink Best() => new Tea(1)", "{{ best.unit_price }}", null)]
    public void What_a_helper_returns_is_checked(string helper, string template, string? place)
    {
        using var site = new TestSite { ["content/blog/a.md"] = "", ["content/best.html"] = template };
        site["H.cs"] = $"record Drink; record Tea(int UnitPrice) : Drink; static class H {{ [TemplateHelper] static {helper}; }}";
        site.Compile().Are(place is null ? [] : [$"content/best.html{place}: error TEN022"]);
    }

    [Fact]
    public async Task A_helper_takes_a_page_that_has_no_file()
    {
        using var site = new TestSite { ["content/a.md"] = "---\ntags: [tea]\n---\nA", ["templates/base.html"] = "{{ about page }}" };
        site["H.cs"] = "static class H { [TemplateHelper] static string About(Page p) => $\"{p.Url} {p.Title} [{p.Source}{p.Text}]\"; }";
        Assert.Equal("/tags/tea/ tea []", await site.Exported("tags/tea/index.html"));
        Assert.Equal("/404.html Page not found []", site["build/404.html"]);
    }
}
