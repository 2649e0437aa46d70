using System.Text.RegularExpressions;

namespace Ten.Tests.Theme;

public class ManualTests
{
    private static string Page(string keys, string text = "") => $"---\n{keys.Replace("; ", "\n")}\n---\n{text}";

    private static string FileOf(string url) => "build" + (url.EndsWith('/') ? url + "index.html" : url);

    private static TestSite Manual() => new()
    {
        ["content/docs/_index.md"] = "# Guide",
        ["content/docs/start.md"] = Page("weight: 1", "## Water"),
        ["content/docs/brew/_index.md"] = Page("weight: 2"),
        ["content/docs/brew/green.md"] = Page("weight: 1"),
        ["content/docs/brew/aged/puer.md"] = "",
        ["content/docs/store.md"] = Page("weight: 3; date: 2024-03-01; toc: false", "## Tins"),
        ["content/docs/pin.md"] = Page("pinned: true"),
        ["content/docs/extra/x.md"] = "",
        ["content/docs/about.md"] = "",
        ["content/docs/quiet.md"] = Page("unlisted: true"),
    };

    private static List<string> Walk(TestSite site, string from, string rel)
    {
        var visited = new List<string> { from };
        while (Regex.Match(site[FileOf(visited[^1])], $"<a rel=\"{rel}\" href=\"([^\"]*)\"><small>") is { Success: true } link)
        {
            Assert.DoesNotContain(link.Groups[1].Value, visited);
            visited.Add(link.Groups[1].Value);
        }
        return visited;
    }

    [Fact]
    public async Task The_sidebar_the_lists_and_previous_and_next_have_one_order()
    {
        using var site = Manual();
        string[] names = ["", "pin.html", "start.html", "brew/", "brew/green.html", "brew/aged/", "brew/aged/puer.html",
            "store.html", "extra/", "extra/x.html", "about.html"];
        var order = names.Select(name => "/docs/" + name).ToList();

        await site.Export();

        Assert.All(order, url => Assert.Equal(order, site[FileOf(url)].Sidebar().Links()));
        Assert.Equal(order, Walk(site, order[0], "next"));
        Assert.Equal(order.AsEnumerable().Reverse(), Walk(site, order[^1], "prev"));
        var listed = site["build/docs/index.html"].Between("class=\"page-list\"", "</ul>").Links();
        Assert.Equal(order.Where(url => Regex.IsMatch(url, "^/docs/[^/]+/?$")), listed);
    }

    [Fact]
    public async Task A_paginated_list_has_each_subsection_once_at_its_place()
    {
        using var site = Manual();
        site["content/docs/_index.md"] = Page("paginate: 1");
        site["templates/section/default.html"] = "{{ section.list | array.join ' ' }}";

        await site.Export();

        string[] folders = ["", "page/2/", "page/3/", "page/4/"];
        Assert.Equal(["pin", "start brew", "store extra", "about"], folders.Select(folder => site[$"build/docs/{folder}index.html"]));
    }

    [Fact]
    public async Task Previous_and_next_pass_over_a_redirect()
    {
        using var site = Manual();
        site["content/docs/start.md"] = Page("weight: 1; redirect_to: https://example.org/");

        Assert.Contains("rel=\"next\" href=\"/docs/brew/\"", await site.Exported("docs/pin.html"));
    }

    [Theory]
    [InlineData(1, true)]
    [InlineData(3, false)]
    public async Task A_section_is_a_journal_only_if_most_of_its_pages_are_dated(int dated, bool hasSidebar)
    {
        using var site = new TestSite { ["content/docs/a.md"] = "", ["content/docs/deep/b.md"] = "" };
        for (var day = 1; day <= dated; day++) site[$"content/docs/2024-03-0{day}-news{day}.md"] = "";

        var html = await site.Exported("docs/news1.html");

        Assert.Equal((hasSidebar, !hasSidebar), (html.Contains("class=\"sidebar\""), html.Contains("<small>Newer")));
    }

    [Fact]
    public async Task Only_the_groups_above_the_reader_start_open()
    {
        using var site = Manual();

        var groups = Regex.Matches((await site.Exported("docs/brew/green.html")).Sidebar(),
            "<details( open)?><summary aria-label=\"Pages in (\\w+)");

        Assert.Equal(["brew open", "aged", "extra"], groups.Select(group => group.Groups[2].Value + group.Groups[1].Value));
    }

    [Fact]
    public async Task In_a_large_manual_the_nearest_groups_open_in_place_and_a_cut_list_says_so()
    {
        using var site = new TestSite();
        for (var group = 0; group < 6; group++)
            for (var page = 0; page < 45; page++) site[$"content/docs/g{group}/p{page:00}.md"] = "";

        var sidebar = (await site.Exported("docs/g3/p44.html")).Sidebar();

        int PagesOf(int group) => sidebar.Links().Count(url => url.StartsWith($"/docs/g{group}/p", StringComparison.Ordinal));
        Assert.Equal([0, 0, 30, 30, 30, 0], Enumerable.Range(0, 6).Select(PagesOf));
        Assert.Contains("/docs/g3/p44.html\" aria-current", sidebar);
        Assert.Equal(3, Regex.Count(sidebar, "<p><a href=\"/docs/g./\">and 15 more</a></p>"));
    }

    [Fact]
    public async Task A_whole_site_can_be_one_manual()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "nav.manual = true",
            ["content/_index.md"] = "# Kettle",
            ["content/z.md"] = Page("weight: 1"),
            ["content/more/a.md"] = "",
        };
        string[] order = ["/", "/z.html", "/more/", "/more/a.html"];

        var html = await site.Exported("z.html");

        Assert.Equal(order, html.Sidebar().Links());
        Assert.Equal(order, Walk(site, "/", "next"));
        Assert.Equal(["/"], html.Header().Links());
    }

    [Fact]
    public async Task Beside_a_sidebar_a_page_has_its_contents_unless_it_says_no()
    {
        using var site = Manual();

        Assert.Equal(["#water"], (await site.Exported("docs/start.html")).Between("class=\"toc\"", "</nav>").Links());
        Assert.DoesNotContain("class=\"toc\"", site["build/docs/store.html"] + site["build/docs/about.html"]);
    }

    [Fact]
    public async Task Breadcrumbs_start_with_Home()
    {
        using var site = Manual();
        site["content/_index.md"] = "# A long welcome to the world of tea";

        Assert.Contains("<a href=\"/\">Home</a> <a href=\"/docs/\">Guide</a>", await site.Exported("docs/start.html"));
    }

    [Fact]
    public async Task The_theme_links_every_heading_and_leaves_content_as_it_was()
    {
        const string Text = "## Tea & \"cake\"\n\n> ### Thé\n\n```html\n<h2 id=\"thé\">x</h2>\n```";
        using var site = new TestSite
        {
            ["content/a.md"] = Text,
            ["content/own.md"] = Page("template: own", Text),
            ["content/wrapped.md"] = Page("template: wrapped", Text),
            ["templates/own.html"] = "{{ extends 'base' }}{{ content }}",
            ["templates/wrapped.html"] = "{{ extends 'page' }}<p>Mine</p>{{ content }}",
        };

        var html = (await site.Exported("a.html")).MainPart();

        Assert.Equal(["#tea--cake", "#th%C3%A9"], html.Links());
        Assert.Contains("</h2><a href=\"#tea--cake\" aria-label=\"Link to Tea &amp; &quot;cake&quot;\">", html);
        Assert.Empty(site["build/own.html"].MainPart().Links());
        Assert.Equal(html.Links(), site["build/wrapped.html"].Between("<p>Mine</p>", "</main>").Links());
    }

    [Fact]
    public async Task A_heading_in_a_log_leads_to_its_own_page()
    {
        using var site = new TestSite { ["content/log/_index.md"] = Page("layout: log"), ["content/log/a.md"] = "## Water" };

        Assert.Contains("/log/a.html#water", (await site.Exported("log/index.html")).Links());
    }
}
