namespace Ten.Tests.LanguageServer;

public sealed class TemplateCompletionTests(EditedBlog blog) : IClassFixture<EditedBlog>
{
    private const string Layout = "templates/page.html";

    [Theory]
    [InlineData("{{ pa‸ }}", "page", "{{ page }}")]
    [InlineData("<b>{{ page.ti‸ }}</b>", "title", "<b>{{ page.title }}</b>")]
    [InlineData("{{ site.‸", "pages", "{{ site.pages")]
    [InlineData("{{ page.next?.‸ }}", "url", "{{ page.next?.url }}")]
    [InlineData("{{ for p in site.pages }}{{ if (p.date.‸", "year", "{{ for p in site.pages }}{{ if (p.date.year")]
    [InlineData("{{ for item in nav }}{{ it‸ }}{{ end }}", "item", "{{ for item in nav }}{{ item }}{{ end }}")]
    [InlineData("{{ page.title | string.up‸ }}", "upcase", "{{ page.title | string.upcase }}")]
    [InlineData("{{ page.title | mark‸ }}", "markdown", "{{ page.title | markdown }}")]
    public async Task Variables_members_and_functions_are_completed(string typed, string label, string expected) =>
        Assert.Equal(expected, await blog.Editor.Accept(Layout, typed, label));

    [Theory]
    [InlineData("{{ for g in site.pages | group_by 'tags' }}{{ g.‸ }}{{ end }}", "key,items,size")]
    [InlineData("{{ page.tags.‸ }}", "size")]
    [InlineData("{{ for item in nav }}{{ end }}{{ item‸ }}", "")]
    [InlineData("{{ page.vars.‸ }}", "")]
    [InlineData("{{ 'page.‸' }}", "")]
    [InlineData("{{ page.title }} page.‸", "")]
    public async Task Only_what_fits_is_offered(string typed, string expected) =>
        Assert.Equal(expected, string.Join(',', await blog.Editor.Labels(Layout, typed)));

    [Fact]
    public async Task Data_words_and_a_pages_own_keys_are_completed()
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "---\nrating: 1\n---\n",
            ["data/team.yaml"] = "- {name: Pot, cups: 2}",
            ["data/shop/hours.toml"] = "open = 9",
            ["templates/page.html"] = "{{ for member in site.data.team }}{{ include 'member' }}{{ end }}",
            ["templates/partials/member.html"] = "",
            ["content/all.txt.scriban"] = "",
        };
        site.Compile().Are();
        using var editor = await TestEditor.Start(site);
        Assert.Equal(["cups", "name"], await editor.Labels("templates/partials/member.html", "{{ member.‸"));
        Assert.Equal(["rating"], await editor.Labels("templates/partials/member.html", "{{ page.meta.‸"));
        Assert.Equal(["shop", "team"], await editor.Labels("content/all.txt.scriban", "{{ site.data.‸ }}"));
        Assert.Equal(["open"], await editor.Labels("content/all.txt.scriban", "{{ site.data.shop.hours.‸ }}"));
        Assert.Contains("not_found", await editor.Labels("content/all.txt.scriban", "{{ site.words.‸ }}"));
    }
}
