namespace Ten.Tests.Theme;

public class LayerTests
{
    private static TestSite Layered() => new TestSite { ["content/a.md"] = "Tea." }.WithThemes("top", "brand");

    [Fact]
    public async Task Each_file_comes_from_the_highest_layer_that_has_it()
    {
        using var site = Layered();
        site["content/a.md"] = "{{< badge >}} [File](/brand.txt)";
        site["content/both.txt"] = "content";
        site["static/own.txt"] = "site";
        site["templates/404.html"] = "site";
        site["templates/assets/a.css"] = "";
        site["templates/words/en.toml"] = "first = 'site'";
        site["themes/top/templates/404.html"] = "top";
        site["themes/top/templates/partials/footer.html"] = "[{{ site.words.first }} {{ site.words.second }} {{ site.words.third }}]";
        site["themes/top/templates/words/en.toml"] = "first = 'top'\nsecond = 'top'";
        site["themes/top/templates/assets/m.css"] = "";
        site["themes/top/static/shared.txt"] = "top";
        site["themes/brand/templates/partials/footer.html"] = "{{ replaced and never read";
        site["themes/brand/templates/shortcodes/badge.html"] = "<b>brand</b>";
        site["themes/brand/templates/wide.html"] = "Unused, and no fault.";
        site["themes/brand/templates/words/en.toml"] = "second = 'brand'\nthird = 'brand'";
        site["themes/brand/templates/words/nl.toml"] = "third = 'merk'";
        site["themes/brand/templates/assets/z.css"] = "";
        site["themes/brand/templates/assets/theme.js"] = "// Only with scripts = true.";
        foreach (var name in (string[])["brand", "shared", "own", "both"]) site[$"themes/brand/static/{name}.txt"] = "brand";

        Assert.Matches(@"(?s)theme\.css.*z\.css.*m\.css.*a\.css.*<b>brand</b>.*\[site top brand\]", await site.Exported("a.html"));
        Assert.Equal(["site", "brand", "top", "site", "content"],
            ((string[])["404.html", "brand.txt", "shared.txt", "own.txt", "both.txt"]).Select(name => site["build/" + name]));
        Assert.False(site.Has("build/ten/theme.js"));
    }

    [Fact]
    public async Task A_template_that_extends_its_own_name_extends_the_next_layers()
    {
        using var site = Layered();
        foreach (var (folder, name) in ((string, string)[])[("", "site"), ("themes/top/", "top"), ("themes/brand/", "brand")])
            site[folder + "templates/page.html"] = $"{{{{ extends \"page\" }}}}<{name}>{{{{ content }}}}</{name}>";

        Assert.Matches(@"(?s)<article>.*<brand><top><site><p>Tea.</p>\s*</site></top></brand>", await site.Exported("a.html"));
    }

    [Theory]
    [InlineData("<meta name=\"brand\" content=\"x\">")]
    [InlineData("{{ content }}")]
    public async Task A_template_that_only_fills_a_slot_shows_the_text_once(string head)
    {
        using var site = Layered();
        site["themes/brand/templates/page.html"] = "{{ extends \"page\" }}\n{{ capture head }}" + head + "{{ end }}\n";

        Assert.Equal(2, (await site.Exported("a.html")).Split("<p>Tea.</p>").Length);
    }

    [Fact]
    public void A_theme_is_checked_at_its_own_files_and_what_no_page_uses_is_only_a_warning()
    {
        using var site = Layered();
        site["templates/page.html"] = "{{ extends \"page\" }}";
        site["themes/brand/templates/page.html"] = "\n{{ page.titel }}";
        site["themes/top/templates/team.html"] = "{{ site.titel }}";

        site.Compile().Order(StringComparer.Ordinal).Are(
            "themes/brand/templates/page.html(2, ... error ... 'title'",
            "themes/top/templates/team.html(1, ... warning ... 'title'");
    }

    [Fact]
    public async Task A_fault_while_rendering_names_the_themes_file()
    {
        using var site = Layered();
        site["themes/brand/templates/page.html"] = "{{ $name = page.title + '.gone'; get_url $name }}";

        Assert.Contains("themes/brand/templates/page.html(1,", (await site.Run("export")).Output);
    }

    [Fact]
    public async Task An_export_follows_an_edit_to_a_theme_and_never_writes_into_one()
    {
        using var site = Layered();
        (site["themes/brand/templates/page.html"], site["themes/brand/static/a.txt"]) = ("one", "one");
        Assert.Equal("one", await site.Exported("a.html"));

        (site["themes/brand/templates/page.html"], site["themes/brand/static/a.txt"]) = ("two", "two");
        Assert.Equal("twotwo", await site.Exported("a.html") + site["build/a.txt"]);
        Assert.Contains("themes/top/static", (await site.Run("export", "--output", site.PathOf("themes/top/static"))).Output);
    }

    [Fact]
    public async Task The_theme_command_copies_from_the_layer_that_wins()
    {
        using var site = Layered();
        (site["themes/top/templates/partials/footer.html"], site["themes/brand/templates/partials/footer.html"]) = ("top", "brand");
        site.Write("themes/brand/templates/assets/font.woff2", [0, 0xFF, 0xC0]);

        Assert.Equal(0, (await site.Run("theme", "footer", "font.woff2", "header")).Code);

        Assert.Equal("top", site["templates/partials/footer.html"]);
        Assert.Equal([0, 0xFF, 0xC0], File.ReadAllBytes(site.PathOf("templates/assets/font.woff2")));
        Assert.Contains("site-header", site["templates/partials/header.html"]);
    }
}
