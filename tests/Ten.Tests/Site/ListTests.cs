namespace Ten.Tests.Site;

public class ListTests
{
    private const string Titles = "{{ for p in section.pages }}[{{ p.title }}]{{ end }}";

    private static string Page(string keys) => $"---\n{keys.Replace("; ", "\n")}\n---\n";

    [Theory]
    [InlineData("s", "", "[pin][b][Éa][c][none]")]
    [InlineData("blog", "", "[pin][c][Éa][b][none]")]
    [InlineData("s", "section_type: blog", "[pin][c][Éa][b][none]")]
    [InlineData("s", "sort_by: date; reverse: true", "[pin][b][Éa][c][none]")]
    [InlineData("s", "sort_by: updated", "[pin][b][c][Éa][none]")]
    [InlineData("s", "sort_by: title", "[pin][b][c][Éa][none]")]
    [InlineData("s", "sort_by: slug", "[pin][Éa][b][none][c]")]
    [InlineData("s", "sort_by: permalink; reverse: true", "[pin][c][none][b][Éa]")]
    [InlineData("s", "sort_by: none", "[pin][c][Éa][b][none]")]
    public async Task Pages_are_ordered_with_pinned_first_and_keyless_last(string folder, string keys, string expected)
    {
        using var site = new TestSite
        {
            ["templates/section/default.html"] = Titles,
            [$"content/{folder}/_index.md"] = Page(keys),
            [$"content/{folder}/a.md"] = Page("title: Éa; date: 2024-01-02; weight: 10"),
            [$"content/{folder}/b.md"] = Page("date: 2024-01-02T01:00+02:00; lastmod: 2025-01-01; weight: 2"),
            [$"content/{folder}/2024/c.md"] = Page("date: 2024-01-03; slug: z; path: /z; weight: 11"),
            [$"content/{folder}/none.md"] = "",
            [$"content/{folder}/pin.md"] = Page("pinned: true"),
            [$"content/{folder}/quiet.md"] = Page("unlisted: true"),
        };
        Assert.Equal(expected, await site.Exported($"{folder}/index.html"));
    }

    [Fact]
    public async Task A_list_has_pinned_pages_then_subsections_and_a_transparent_sections_pages()
    {
        using var site = new TestSite
        {
            ["templates/section/default.html"] = "{{ content }}{{ for p in section.list }}[{{ p.title }}]{{ end }}{{ section.pages_count }}",
            ["content/s/index.md"] = "Text",
            ["content/s/a/index.md"] = "",
            ["content/s/z.md"] = Page("pinned: true"),
            ["content/s/sub/x.md"] = "",
            ["content/s/clear/_index.md"] = Page("transparent: true"),
            ["content/s/clear/c.md"] = "",
        };
        Assert.Equal("<p>Text</p>\n[z][sub][a][c]3", await site.Exported("s/index.html"));
        Assert.Equal("[c]1", site["build/s/clear/index.html"]);
    }

    [Fact]
    public async Task Sections_and_terms_are_paginated()
    {
        const string Pager = "{{ paginator.previous }} {{ paginator.current_index }}/{{ paginator.number_pagers }} {{ paginator.next }}" + Titles;
        using var site = new TestSite
        {
            ["site.toml"] = "taxonomies = [{ name = 'tags', paginate = 2 }]",
            ["templates/section/default.html"] = Pager,
            ["templates/taxonomy/term.html"] = Pager,
            ["content/n/_index.md"] = Page("paginate_by: 2; paginate_path: p"),
            ["content/empty/_index.md"] = Page("paginate: 2"),
            ["content/x.md"] = "[more](/n/p/2/) [more](/tags/t/page/2/)",
        };
        foreach (var name in "abc") site[$"content/n/{name}.md"] = Page("tags: t");
        Assert.Equal(" 1/2 /n/p/2/[a][b]", await site.Exported("n/index.html"));
        Assert.Equal(["/n/ 2/2 [c]", "/tags/t/ 2/2 [c]", " 1/1 "], [site["build/n/p/2/index.html"], site["build/tags/t/page/2/index.html"], site["build/empty/index.html"]]);
    }

    [Fact]
    public async Task Terms_merge_by_case_and_keep_every_script()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "taxonomies = ['tags', 'series']",
            ["templates/taxonomy/list.html"] = "{{ for t in taxonomy.terms }}[{{ t }} {{ t.url }} {{ t.pages_count }}]{{ end }}",
            ["templates/page.html"] = "{{ page.taxonomies.series[0]?.url }} {{ page.tags | array.contains 'C' }} {{ page.tags[0] == 'C' }}",
            ["content/a.md"] = Page("tags: [C, 'C#', C++, お茶]; series: Long Read"),
            ["content/b.md"] = Page("tags: [c, C]"),
        };
        Assert.Equal("[C /tags/c/ 2][C# /tags/c-sharp/ 1][C++ /tags/c-plus-plus/ 1][お茶 /tags/%E3%81%8A%E8%8C%B6/ 1]", await site.Exported("tags/index.html"));
        Assert.Equal("/series/long-read/ true true", site["build/a.html"]);
    }

    [Theory]
    [InlineData(false, "[Zed][about][Docs*]")]
    [InlineData(true, "[Zed][about][Docs*(one*)(two)]")]
    public async Task Navigation_has_top_level_pages_and_indexed_sections(bool nested, string expected)
    {
        using var site = new TestSite
        {
            ["site.toml"] = $"nav.nested = {(nested ? "true" : "false")}",
            ["templates/page.html"] = "{{ for n in nav }}[{{ n.title }}{{ n.active ? '*' : '' }}{{ for c in n.children }}({{ c }}{{ c.active ? '*' : '' }}){{ end }}]{{ end }}",
            ["content/z.md"] = Page("nav_label: Zed; weight: 1"),
            ["content/about/index.md"] = "",
            ["content/quiet.md"] = Page("unlisted: true"),
            ["content/404.md"] = "",
            ["content/bare/x.md"] = "",
            ["content/docs/_index.md"] = "# Docs",
            ["content/docs/one.md"] = "",
            ["content/docs/two.md"] = "",
        };
        Assert.Equal(expected, await site.Exported("docs/one.html"));
    }

    [Fact]
    public async Task A_page_knows_its_neighbours()
    {
        using var site = new TestSite
        {
            ["templates/page.html"] = "{{ page.ancestors | array.join '>' }}|{{ page.previous }}|{{ page.next }}|{{ page.backlinks | array.join ',' }}|{{ page.related | array.join ',' }}"
                + "|{{ for h in page.headings }}{{ h.level }}{{ h.id }}{{ end }}|{{ page.word_count }}|{{ page.reading_time }}|{{ page.assets | array.join ',' }}",
            ["content/d/a.md"] = Page("tags: [x]") + "[1](b) [2](b/index.md)",
            ["content/d/b/index.md"] = Page("tags: [x, y]") + "# b\n\n## One\n\n[Two](index.md) words",
            ["content/d/b/pot.png"] = "",
            ["content/d/c.md"] = Page("tags: [x, y]"),
            ["content/quiet.md"] = Page("unlisted: true; tags: [x, y]") + "[b](d/b/)",
        };
        Assert.Equal("Home&gt;d|a|c|a|c,a|2one|4|1|/d/b/pot.png", await site.Exported("d/b/index.html"));
    }

    [Theory]
    [InlineData("index.html", "homepage", "section/default")]
    [InlineData("blog/index.html", "section/blog", "section/default")]
    [InlineData("blog/a.html", "content/post", "content/default")]
    [InlineData("docs/a.html", "content/default", "page")]
    [InlineData("docs/own.html", "page/special", "content/default")]
    [InlineData("kept/in/a.html", "inherited", "content/default")]
    [InlineData("top.html", "page", "content/default")]
    public async Task The_first_template_of_a_row_is_chosen(string output, string first, string later)
    {
        using var site = new TestSite
        {
            ["content/top.md"] = "",
            ["content/blog/a.md"] = "",
            ["content/docs/a.md"] = "",
            ["content/docs/own.md"] = Page("template: special"),
            ["content/kept/_index.md"] = Page("page_template: inherited.html"),
            ["content/kept/in/a.md"] = "",
        };
        foreach (var name in new[] { first, later, "page/special", "inherited" }) site[$"templates/{name}.html"] = name;
        Assert.Equal(first, await site.Exported(output));
    }

    [Fact]
    public void A_page_that_takes_the_place_of_a_terms_list_is_reported()
    {
        using var site = new TestSite { ["site.toml"] = "urls = 'pretty'\ntaxonomies = ['authors']", ["content/authors/green.md"] = "" };
        site["content/one.md"] = "---\nauthors: [Green, Black]\n---";
        site.Compile().Are("content/authors/green.md(1,1): warning ... the terms of 'authors'", "content/authors/green.md( ... the term 'Green'");

        site["content/authors/_index.md"] = "";
        site["content/authors/green.md"] = "---\ntemplate: page\n---";
        site.Compile().Are();
    }
}
