namespace Ten.Tests.Templates;

public class FunctionTests
{
    private static TestSite Site(string template) => new()
    {
        ["site.toml"] = "base_url = 'https://example.org/shop/'",
        ["templates/page.html"] = template,
        ["content/d/a.md"] = "---\ntitle: \"</script> & 'é'\"\ndate: 2024-03-07T23:30:00+09:00\ntags: [Tea, pots]\n---\n*R*",
        ["content/d/b.md"] = "---\ndate: 2024-01-02\ntags: [tea]\n---\n",
        ["content/d/c.md"] = "---\ndate: 2023-05-06\n---\n",
        ["static/img/pot.svg"] = "",
    };

    [Theory]
    [InlineData("{{ '*a* < [b](b.md)' | markdown }}", "<p><em>a</em> &lt; <a href=\"/shop/d/b.html\">b</a></p>")]
    [InlineData("{{ markdown '*a*' inline: true }}|{{ markdown \"a\\n\\nb\" inline: true }}|{{ null | markdown }}", "<em>a</em>|<p>a</p>\n<p>b</p>|")]
    [InlineData("{{ markdown '{{< include file=x >}}' true }}", "{{&lt; include file=x &gt;}}")]
    [InlineData("<script>a<b; t = {{ page.title | json }}</script>", "<script>a<b; t = \"\\u003c/script\\u003e \\u0026 \\u0027é\\u0027\"</script>")]
    [InlineData("<p id=\"a\" title=\"f({{ ['b'] | json }})\">", "<p id=\"a\" title=\"f([&quot;b&quot;])\">")]
    [InlineData("{{ json { d: page.date, t: page.tags, n: 1..2, x: null } }}", """{"d":"2024-03-07T23:30:00+09:00","t":["Tea","pots"],"n":[1,2],"x":null}""")]
    [InlineData(
        "{{ get_page '/d/c.html' | json }}",
        """{"title":"c","url":"/shop/d/c.html","permalink":"https://example.org/shop/d/c.html","description":null,"date":"2023-05-06","""
            + "\"updated\":null,\"authors\":[],\"tags\":[],\"categories\":[],\"meta\":{}}")]
    [InlineData("{{ for g in site.pages | group_by 'date.year' }}{{ g.key }}:{{ for p in g }}{{ p.slug }}{{ end }}{{ g.size }} {{ end }}", "2024:ab2 2023:c1 ")]
    [InlineData("{{ for g in site.pages | group_by 'tags' }}{{ g.key }}:{{ g.items | array.map 'slug' | array.join '' }} {{ end }}", "Tea:ab pots:a :c ")]
    [InlineData("{{ [1, 2, 3] | group_by @(do; ret $0 % 2; end) | json }}", """[{"key":1,"items":[1,3]},{"key":0,"items":[2]}]""")]
    [InlineData("{{ get_url 'img/' }}pot.svg", "/shop/img/pot.svg")]
    public async Task A_function_gives(string template, string expected)
    {
        using var site = Site(template);
        Assert.Equal(expected, await site.Exported("d/a.html"));
    }

    [Fact]
    public async Task Markdown_in_a_value_draws_math_and_runs_no_code()
    {
        using var site = Site("<head></head>{{ \"$x^2$\\n\\n```sh run\\necho $((6*7))\\n```\" | markdown }}");
        var html = await site.Exported("d/a.html");
        Assert.Matches("(?s)katex.*</head>.*<math.*echo", html);
        Assert.DoesNotContain("run-output", html);
        Assert.Contains("ten/katex/katex.min.css", site.Files("build"));
    }

    [Theory]
    [InlineData("{{ markdown 'a' inlin: true }}", "(1,17): error TEN023 ... 'inline'")]
    [InlineData("{{ markdown 'a' inline: 'perhaps' }}", "(1,25): error TEN023 ... true or false")]
    [InlineData("{{ markdown 'a' text: 'b' }}", "(1,17): error TEN023 ... twice")]
    [InlineData("{{ markdown inline: true }}", "(1,4): error TEN023 ... needs 'text'")]
    [InlineData("{{ json }}", "(1,4): error TEN023")]
    [InlineData("{{ site.pages | group_by 'date.yaer' }}", "(1,26): error TEN022 ... 'year'")]
    [InlineData("{{ for g in site.pages | group_by 'date' }}{{ g.key.yaer }}{{ end }}", "(1,53): error TEN022 ... 'year'")]
    [InlineData("{{ for g in site.pages | group_by 'tags' }}{{ for p in g }}{{ p.ulr }}{{ end }}{{ end }}", "(1,65): error TEN022 ... 'url'")]
    [InlineData("<meta content=\"{{ get_url 'img/pto.svg' }}\">", "(1,27): warning TEN001 ... pot.svg")]
    public void A_wrong_call_is_found_by_the_compiler(string template, string expected)
    {
        using var site = Site(template);
        site.Compile().Are("templates/page.html" + expected);
    }

    [Theory]
    [InlineData("<meta content=\"{{ get_url ('gone' + '.svg') }}\">", "templates/page.html(1, ... warning TEN001 ... 'gone.svg'")]
    [InlineData("{{ if page.slug == 'a' }}{{ page.description | get_url }}{{ end }}", "content/d/a.md(1,1): warning TEN001 ... null")]
    [InlineData("{{ '$\\\\nope$' | markdown }}", "templates/page.html(1, ... TEN050")]
    public async Task What_only_rendering_shows_is_reported_once(string template, string expected)
    {
        using var site = Site(template);
        (await site.Run("export")).Lines.SkipLast(1).Are(expected);
    }

    [Theory]
    [InlineData("{{ page.slug | json }}", "own a")]
    [InlineData("{{ func markdown(a, b, c) }}{{ c }}{{ end }}{{ markdown 1 2 3 }}", "3")]
    [InlineData("{{ if false; markdown = 1; end }}[{{ markdown }}{{ markdown?.size }}]", "[]")]
    [InlineData("{{ for group_by in [1] }}{{ group_by }}{{ end }}", "1")]
    [InlineData("{{ include 'p' }}{{ include 'p' markdown: 'x' }}{{ include 'p' }}{{ markdown '*b*' true }}", "-x-<em>b</em>")]
    public async Task A_sites_own_name_wins_over_a_function_added_since_the_release(string template, string expected)
    {
        using var site = Site(template + "{{ if false; include 'p' markdown: 1; end }}");
        site["Own.cs"] = "static class Own { [TemplateHelper] static string Json(string text) => \"own \" + text; }";
        site["templates/partials/p.html"] = "{{ markdown ?? '-' }}";
        Assert.Equal(expected, await site.Exported("d/a.html"));
    }
}
