namespace Ten.Tests.Rendering;

public class RenderingTests
{
    private static TestSite Site(string template) => new()
    {
        ["site.toml"] = "title = 'T'\nbase_url = 'https://example.org/shop/'\n[extra]\nshop = { city = 'Oslo' }\n[diagnostics]\nTEN017 = 'none'",
        ["templates/page.html"] = template,
        ["templates/partials/t.html"] = "<i>{{ page.title }}</i>",
        ["templates/partials/item.html"] = "{{ item }}",
        ["content/d/a.md"] = "---\ntitle: A<b> & 'c'\ndate: 2024-03-01 23:30:00 -0400\nrating: 4\nseen: 2024-01-05\ncover-image: x\n---\n*R* & D",
        ["static/logo.svg"] = "",
    };

    [Theory]
    [InlineData("{{ page.title }}", "A&lt;b&gt; &amp; &#39;c&#39;")]
    [InlineData("{{ capture c }}<p>{{ '<' }}{{ end }}{{ c }}", "<p>&lt;")]
    [InlineData("{{ include 't' }}", "<i>A&lt;b&gt; &amp; &#39;c&#39;</i>")]
    [InlineData("{{ for item in ['<'] }}{{ include 'item' }}{{ end }}{{ include 'item' item: '>' }}", "&lt;&gt;")]
    [InlineData("{{ '<b>' | raw }}{{ '<b>' | safe }}{{ '<' | html.escape }}", "<b><b>&lt;")]
    [InlineData("{{ content | html.strip | string.strip }}", "R &amp; D")]
    [InlineData("{{ x = '<' + (raw '<b>'); x += '>'; x }}", "&lt;<b>&gt;")]
    [InlineData("{{ item = 1 }}{{ include 'item' item: 2 }}{{ item }}", "21")]
    [InlineData("{{ $\"<{'&'}\" }}", "&lt;&amp;")]
    [InlineData("{{ func f(x) }}<u>{{ x }}{{ end }}{{ f '<' }}", "<u>&lt;")]
    [InlineData("{{ ['<'] }}", "[&quot;&lt;&quot;]")]
    public async Task A_value_is_escaped_exactly_once(string template, string expected)
    {
        using var site = Site(template);
        Assert.Equal(expected, await site.Exported("d/a.html"));
    }

    [Theory]
    [InlineData("{{ page.date }} {{ page.date.year }}", "2024-03-01T23:30:00-04:00 2024")]
    [InlineData("{{ page.date | date.to_string '%d %B %Y %H:%M %z %s' }}", "01 March 2024 23:30 -0400 1709350200")]
    [InlineData("{{ page.meta.seen | date.add_days 1 | date.to_string '%F' }} {{ page.meta.seen < page.date }}", "2024-01-06 true")]
    [InlineData("{{ page.meta.rating + 1 }} {{ page.meta.cover_image }} {{ page.showHeader }}", "5 x true")]
    [InlineData("{{ config.title }} {{ config.extra.shop.city }} {{ config.urls }} {{ config.extra.twitter ?? '-' }}", "T Oslo flat -")]
    [InlineData("{{ base_url }} {{ prefix }} {{ page.url }} {{ page.permalink }}", "https://example.org/shop ../ /shop/d/a.html https://example.org/shop/d/a.html")]
    [InlineData("{{ get_url 'logo.svg' }} {{ get_url '@/d/a.md' }} {{ get_url page.url }} {{ (get_section '/d/').pages_count }}", "/shop/logo.svg /shop/d/a.html /shop/d/a.html 1")]
    [InlineData("{{ if page.tags || '' || page.description }}some{{ else }}none{{ end }} {{ page.tags.size }} {{ page.tags.empty? }}", "none 0 true")]
    [InlineData("{{ (site.pages | array.sort 'date' | array.limit 1 | array.map 'slug')[0] }} {{ section.pages[0] == page }}", "a true")]
    [InlineData("{{ { n: page.meta.rating, u: page.url } | object.to_json | raw }}", "{\"n\":4,\"u\":\"/shop/d/a.html\"}")]
    public async Task The_model_gives(string template, string expected)
    {
        using var site = Site(template);
        Assert.Equal(expected, await site.Exported("d/a.html"));
    }

    [Fact]
    public async Task A_template_becomes_its_bases_content_and_the_innermost_fills_a_slot()
    {
        using var site = Site("\n{{- extends 'mid' }}{{ capture a }}A{{ end }}{{ capture b }}B{{ end }}page");
        site["templates/mid.html"] = "{{ extends 'outer' }}{{ capture a }}unused{{ end }}{{ capture b }}({{ slot 'b' }}){{ end }}[{{ content }}]";
        site["templates/outer.html"] = "{{ slot 'a' }}{{ slot 'b' }}{{ (slot 'c') ?? 'default' }}<{{ content }}>";
        Assert.Equal("A(B)default<[page]>", await site.Exported("d/a.html"));
    }

    [Fact]
    public async Task A_base_can_extend_the_themes_base()
    {
        using var site = new TestSite { ["content/a.md"] = "Text", ["templates/base.html"] = "{{ extends 'base' }}{{ capture head }}<meta name=\"x\">{{ end }}{{ content }}" };
        Assert.Matches("(?s)<meta name=\"x\">.*</head>.*<p>Text</p>", await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("{{ page.previous.title }}", "templates/partials/t.html(2, ... error TEN024 ... content/d/a.md")]
    [InlineData("{{ x = page; x = section; x.titel }}", "templates/partials/t.html(2, ... error TEN022 ... /d/a.html ... 'title'")]
    [InlineData("{{ include page.slug }}", "templates/partials/t.html(2, ... error TEN021")]
    public async Task A_failure_at_run_time_names_template_line_and_page(string partial, string expected)
    {
        using var site = Site("{{ include 't' }}");
        site["templates/partials/t.html"] = "\n" + partial;
        (await site.Run("export")).Lines.Are(expected, "error:");
    }
}
