namespace Ten.Tests.Site;

public class PortabilityTests
{
    [Theory]
    [InlineData("a.md", "title: con\ntags: [tea, CON]", "a.md(3,13): warning TEN009 ... /tags/con/ ... device")]
    [InlineData("a.md", "slug: 'Part-1:-intro'", "a.md(2,7): warning TEN009 ... ':'")]
    [InlineData("a.md", "slug: aux", "a.md(2,7): warning TEN009 ... 'aux.html'")]
    [InlineData("a.md", "path: /etc./a/", "a.md(2,7): warning TEN009 ... dot")]
    [InlineData("a.md", "aliases: [/old/, '/a*b/']", "a.md(2,18): warning TEN009 ... '*'")]
    [InlineData("d/_index.md", "slug: nul", "d/_index.md(2,7): warning TEN009")]
    [InlineData("a.md", "path: /D/a/", "a.md(2,7): warning TEN009 ... 'D' ... 'd'")]
    public void A_url_that_another_system_cannot_hold_is_reported_at_its_value(string path, string keys, string expected)
    {
        using var site = new TestSite { ["content/d/b.md"] = "", ["content/" + path] = $"---\n{keys}\n---\n" };
        site.Compile().Are("content/" + expected);
    }

    [Fact]
    public void A_folder_is_reported_once_however_much_it_holds()
    {
        using var site = new TestSite { ["static/Images/a.svg"] = "", ["content/images/b.svg"] = "", ["content/images/c.svg"] = "" };
        site.Compile().Are("content/images/b.svg(1,1): warning TEN009 ... 'Images'");
    }

    [Fact]
    public void A_source_that_could_not_be_checked_out_is_reported_once()
    {
        // Windows itself could not write these files.
        if (OperatingSystem.IsWindows()) return;
        using var site = new TestSite { ["content/a|b/c.md"] = "", ["content/a|b/d.md"] = "", ["content/why: not.md"] = "---\nslug: why\n---\n" };
        site.Compile().Are("content/a|b/c.md(1,1): warning TEN009 ... '|'", "content/why: not.md(1,1): warning TEN009 ... ':'");
    }

    [Fact]
    public void Names_that_only_resemble_such_pass()
    {
        using var site = new TestSite { ["content/console/com10.md"] = "---\ntags: ['a: b?', con-man]\nslug: v1.0\n---\n", ["static/a.con"] = "" };
        site.Compile().Are();
    }
}
