namespace Ten.Tests.Templates;

public class UnusedTemplateTests
{
    [Theory]
    [InlineData("pgae.html", "'templates/page.html'")]
    [InlineData("post.html", "'templates/content/post.html'")]
    [InlineData("_default/single.html", "'templates/page.html'")]
    [InlineData("section/defualt.html", "'templates/section/default.html'")]
    [InlineData("partials/fotoer.html", "'templates/partials/footer.html'")]
    [InlineData("wide.html", "'template' key")]
    [InlineData("page.html.j2", "'page.html'")]
    public void A_template_that_nothing_uses_is_a_warning(string path, string advice)
    {
        using var site = new TestSite { ["content/a.md"] = "", ["templates/" + path] = "" };
        site.Compile().Are($"templates/{path}(1,1): warning TEN017 ... {advice}");
    }

    [Theory]
    [InlineData("content/post.html", "content/b.md", "")]
    [InlineData("shortcodes/later.html", "content/b.md", "")]
    [InlineData("wide.html", "content/b.md", "---\ndraft: true\ntemplate: wide\n---\n")]
    [InlineData("wide.html", "content/d/_index.md", "---\npage_template: wide\n---\n")]
    [InlineData("wide.html", "content/b.html", "{{ extends 'wide' }}")]
    [InlineData("section/d.html", "content/d/b.md", "")]
    [InlineData("wide.html", "Hook.cs", "static class Hook { static void Set(TenOptions options) => options.DecideLayout = _ => null; }")]
    [InlineData("wide.html", "content/a.ten.cs", "namespace Ten.Generated; partial class APage { protected override async Task<string?> Layout(string? slug) => null; }")]
    [InlineData("partials/a.html", "templates/page.html", "{{ include page.slug }}")]
    [InlineData("partials/a.html", "templates/page.html", "{{ 'a' | include }}")]
    [InlineData("partials/a.html", "templates/shortcodes/b.html", "{{ include 'a' }}")]
    public void One_that_something_may_use_is_not(string path, string other, string text)
    {
        using var site = new TestSite { ["content/a.md"] = "", ["templates/" + path] = "", [other] = text };
        site.Compile().Are();
    }
}
