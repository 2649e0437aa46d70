namespace Ten.Tests.Generator;

public class EmissionTests
{
    private static TestSite Large(string code)
    {
        var site = new TestSite { ["Code.cs"] = code, ["content/_soon.md"] = "", ["content/about/about.md"] = "" };
        for (var i = 0; i < 501; i++) site[$"content/blog/p{i}.md"] = $"---\nrating: {i}\n---\n";
        return site;
    }

    private static int Classes(TestSite site, params (string Name, string Value)[] properties) =>
        SiteCompiler.Driver(site, SiteCompiler.Inputs(site), properties).RunGenerators(SiteCompiler.Compilation(site)).GetRunResult().GeneratedTrees
            .Sum(tree => tree.ToString().Split("internal sealed partial class").Length - 1);

    [Fact]
    public void A_large_site_gets_only_the_classes_that_its_code_names_and_behaves_the_same()
    {
        using var site = Large("""
            static class Probe
            {
                public static string Run() => $"{Pages.Blog.P7.Meta.Rating} {Routes.Blog.P8} {Pages.About.About.Url} {Pages.Blog.All.Sum(page => page.Meta.Rating)}"
                    + $" {Pages.Blog.All.OfType<BlogP9Page>().Count()} {Pages.Blog.All.Contains(Pages.Blog.P7)}";
            }
            """);
        Assert.Equal(4, Classes(site));
        Assert.Equal("7 /blog/p8.html /about/ 125250 1 True", site.Probe());
    }

    [Theory]
    [InlineData("class C { object A => typeof(Pages.Blog); }", "", "", 502)]
    [InlineData("using B = Ten.Generated.Routes.Blog; class C { object A => typeof(B); }", "", "", 502)]
    [InlineData("using static Ten.Generated.Pages; class C { object A => typeof(Blog); }", "", "", 502)]
    [InlineData("class C { object A => typeof(C).Assembly.ExportedTypes; }", "", "", 502)]
    [InlineData("class C { object A => typeof(C); }", "", "", 0)]
    [InlineData("class C { object A => GetType(); }", "", "", 502)]
    [InlineData("[assembly: System.Runtime.CompilerServices.InternalsVisibleTo(\"T\")]", "", "", 503)]
    [InlineData("", "OutputType", "Library", 502)]
    [InlineData("", "EmitAll", "true", 503)]
    [InlineData("", "Host", "editor", 503)]
    public void Editors_and_code_that_could_reach_any_page_get_them_all(string code, string property, string value, int classes)
    {
        using var site = Large(code);
        Assert.Equal(classes, Classes(site, (property, value)));
    }

    [Theory]
    [InlineData("<a href=\"@Routes.किताब\">", 1)]
    [InlineData("@using B = Ten.Generated.Routes.Blog\n@typeof (B).Name", 503)]
    public void Razor_names_pages_in_any_script(string razor, int classes)
    {
        using var site = Large("");
        (site["content/किताब.md"], site["Menu.razor"]) = ("", razor);
        var inputs = SiteCompiler.Inputs(site).Append(SiteCompiler.Input(site, "Menu.razor"));
        var trees = SiteCompiler.Driver(site, inputs).RunGenerators(SiteCompiler.Compilation(site)).GetRunResult().GeneratedTrees;
        Assert.Equal(classes, trees.Sum(tree => tree.ToString().Split("internal sealed partial class").Length - 1));
    }
}
