using System.Text.RegularExpressions;
using NetVips;
using static Ten.Tests.Images.Pictures;

namespace Ten.Tests.Images;

public class ResponsiveImageTests
{
    [Fact]
    public async Task A_Markdown_image_gets_its_size_and_a_WebP_of_each_width_that_it_can_fill()
    {
        using var site = ImageSite("![A pot & co](pot.jpg \"Tea\")");
        site.Write("content/pot.jpg", Plain(".jpg"));
        var html = await site.Exported("a.html");
        Assert.StartsWith("<p><img src=\"/pot.jpg\"", html);
        string[] names = ["width", "height", "loading", "sizes", "title"];
        Assert.Equal(["1000", "500", "lazy", "(max-width: 720px) 100vw, 720px", "Tea"], names.Select(name => Attribute(html, name)));
        Assert.Matches(@"^\S+ 480w, \S+ 960w, \S+ 1000w$", Attribute(html, "srcset"));
        var made = Candidates(html).Select(url => site.Open(url)).Select(image => $"{image.Width}x{image.Height} {image.Get("vips-loader")}");
        Assert.Equal(["480x240 webpload_buffer", "960x480 webpload_buffer", "1000x500 webpload_buffer"], made);
        Assert.Equal(Plain(".jpg"), site.BytesAt("/pot.jpg"));
    }

    [Fact]
    public async Task Without_the_package_an_image_is_left_alone()
    {
        using var site = new TestSite { ["content/a.md"] = "![](pot.jpg)", ["templates/page.html"] = "{{ content }}" };
        site.Write("content/pot.jpg", FromPhone(".jpg"));
        Assert.Equal("<p><img src=\"/pot.jpg\" alt=\"\" /></p>\n", await site.Exported("a.html"));
        Assert.True(HoldsPosition(site.BytesAt("/pot.jpg")));
    }

    [Fact]
    public async Task A_photograph_on_its_side_is_turned_upright()
    {
        using var site = ImageSite(settings: "widths = [50]");
        site.Write("content/pot.jpg", FromPhone(".jpg"));
        var html = await site.Exported("a.html");
        Assert.Contains("width=\"100\" height=\"200\"", html);
        var small = site.Open(Assert.Single(Candidates(html)));
        Assert.Equal((50, 100), (small.Width, small.Height));
        AssertColour([200, 30, 30], small.Getpoint(25, 10));
        AssertColour([30, 30, 200], small.Getpoint(25, 90));
    }

    [Theory]
    [InlineData("p3")]
    [InlineData("cmyk")]
    public async Task Colours_are_converted_to_sRGB(string profile)
    {
        var colour = Image.Black(64, 64).NewFromImage(190, 90, 70).Copy(interpretation: Enums.Interpretation.Srgb);
        using var site = ImageSite();
        site.Write("content/pot.jpg", colour.IccTransform(profile, inputProfile: "srgb").JpegsaveBuffer(q: 98));
        var made = site.Open(Candidates(await site.Exported("a.html"))[0]);
        Assert.False(made.Contains("icc-profile-data"));
        AssertColour([190, 90, 70], made.Getpoint(30, 30));
    }

    [Fact]
    public async Task Transparency_and_sixteen_bits_survive()
    {
        using var site = ImageSite("![](pot.png)");
        site.Write("content/pot.png", Halves(64, 64).Bandjoin(128).Colourspace(Enums.Interpretation.Rgb16).PngsaveBuffer(bitdepth: 16));
        AssertColour([200, 30, 30, 128], site.Open(Candidates(await site.Exported("a.html"))[0]).Getpoint(5, 5));
    }

    [Fact]
    public async Task AVIF_on_request_goes_in_a_picture_before_the_WebP()
    {
        using var site = ImageSite("![A & B](pot.jpg)", "formats = ['webp', 'avif']\nwidths = [100]\nsizes = '50vw'");
        site.Write("content/pot.jpg", Plain(".jpg"));
        var html = await site.Exported("a.html");
        Assert.Matches("""^<p><picture><source type="image/avif" srcset="\S+\.avif 100w" sizes="50vw"><img src="/pot.jpg" alt="A &amp; B" """
            + """[^>]*srcset="\S+\.webp 100w" sizes="50vw" /></picture></p>""", html);
        AssertColour([200, 30, 30], site.Open(Candidates(html)[0]).Getpoint(10, 10));
    }

    [Theory]
    [InlineData("width=\"300\"", "300", "150", "(max-width: 300px) 100vw, 300px")]
    [InlineData("height=\"100\"", "200", "100", "(max-width: 200px) 100vw, 200px")]
    [InlineData("width=\"50%\"", "50%", "", "(max-width: 720px) 100vw, 720px")]
    public async Task A_figure_keeps_what_its_author_wrote(string size, string width, string height, string sizes)
    {
        using var site = ImageSite($"{{{{< figure src=\"pot.jpg\" alt=\"a > b\" loading=\"eager\" {size} >}}}}");
        site.Write("content/pot.jpg", Plain(".jpg"));
        var html = await site.Exported("a.html");
        string[] names = ["width", "height", "sizes", "loading", "alt"];
        Assert.Equal([width, height, sizes, "eager", "a &gt; b"], names.Select(name => Attribute(html, name)));
        Assert.Equal(3, Candidates(html).Length);
    }

    [Fact]
    public async Task The_themes_thumbnails_lists_and_feeds_work_under_a_base_path()
    {
        using var site = new TestSite
        {
            ["site.toml"] = "base_url = 'https://example.org/tea/'\nimages.widths = [100]",
            ["content/blog/_index.md"] = "---\nlayout: grid\n---",
            ["content/blog/a.md"] = "---\ndate: 2024-01-01\nthumbnail_url: Théière, 2 [b].JPG\n---\n![](<Théière, 2 [b].JPG>)",
        }.With("Ten.Images");
        site.Write("content/blog/Théière, 2 [b].JPG", Plain(".jpg"));
        var url = Assert.Single(Candidates(await site.Exported("blog/index.html")));
        Assert.Equal(100, site.Open(url["/tea".Length..]).Width);
        Assert.Equal([url], Candidates(site["build/blog/a.html"]));
        Assert.Contains("https://example.org" + url, site["build/atom.xml"]);
    }

    [Theory]
    [InlineData("a.gif")]
    [InlineData("a.webp")]
    [InlineData("a.svg")]
    public async Task Animations_and_SVG_pass_through_with_their_size(string name)
    {
        var svg = "<!-- <svg width='1' height='1'/> --><svg xmlns='http://www.w3.org/2000/svg' width='30pt' height='20'></svg>"u8.ToArray();
        var bytes = name == "a.svg" ? svg : Animation(Path.GetExtension(name));
        using var site = ImageSite($"![]({name})");
        site.Write("content/" + name, bytes);
        Assert.Equal($"<p><img src=\"/{name}\" width=\"40\" height=\"20\" loading=\"lazy\" alt=\"\" /></p>\n", await site.Exported("a.html"));
        Assert.Equal(bytes, site.BytesAt("/" + name));
    }

    [Fact]
    public async Task An_image_taller_than_WebP_allows_is_shrunk_to_fit()
    {
        using var site = ImageSite("![](pot.png)");
        site.Write("content/pot.png", Plain(".png", width: 20, height: 20_000));
        Assert.Equal(16_383, site.Open(Assert.Single(Candidates(await site.Exported("a.html")))).Height);
    }

    [Fact]
    public async Task A_second_export_encodes_nothing_and_a_replaced_file_is_encoded_anew()
    {
        using var site = ImageSite(settings: "widths = [100]");
        site.Write("content/pot.jpg", Plain(".jpg"));
        var first = Candidates(await site.Exported("a.html"))[0];

        // Only the cache could give these bytes.
        var marker = Plain(".webp", 7, 7);
        site.Write("obj/ten/cache/images/" + Assert.Single(site.Files("obj/ten/cache/images")), marker);
        site.Delete("build");
        await site.Export();
        Assert.Equal(marker, site.BytesAt(first));
        await site.Export("--no-cache");
        Assert.Equal(100, site.Open(first).Width);

        site.Write("content/pot.jpg", Halves(1000, 500).FlipHor().JpegsaveBuffer());
        var second = Candidates(await site.Exported("a.html"))[0];
        AssertColour([30, 30, 200], site.Open(second).Getpoint(5, 5));
        Assert.False(site.Has("build" + first));
    }

    [Fact]
    public async Task A_damaged_cache_is_passed_over()
    {
        using var site = ImageSite(settings: "widths = [100]");
        site.Write("content/pot.jpg", Plain(".jpg"));
        var url = Candidates(await site.Exported("a.html"))[0];
        var whole = site.BytesAt(url);
        site.Write("obj/ten/cache/images/" + Assert.Single(site.Files("obj/ten/cache/images")), whole[..^9]);
        site.Delete("build");
        await site.Export();
        Assert.Equal(whole, site.BytesAt(url));
    }

    [Fact]
    public async Task Serve_encodes_only_what_is_asked_for_and_agrees_with_export()
    {
        using var site = ImageSite();
        site.Write("content/pot.jpg", Plain(".jpg"));
        await site.Export("--no-cache");
        await using var served = await site.Serve();
        var urls = Candidates(await served.Text("/a.html"));
        Assert.Empty(site.Files("obj/ten/cache/images"));

        using var response = await served.Client.GetAsync(urls[1]);
        Assert.Equal(site.BytesAt(urls[1]), await response.Content.ReadAsByteArrayAsync());
        Assert.Equal("image/webp", response.Content.Headers.ContentType?.MediaType);
        Assert.Contains("immutable", response.Headers.CacheControl?.ToString());
        Assert.Single(site.Files("obj/ten/cache/images"));

        site.Write("content/pot.jpg", Plain(".jpg", 600, 200));
        await Eventually.Holds(async () => Assert.Equal("600", Attribute(await served.Text("/a.html"), "width")));
        Assert.Equal(404, await served.Status(urls[0]));
    }

    [Theory]
    [InlineData("width: 400", 400, 200, "webp")]
    [InlineData("height: 100 format: \"jpeg\"", 200, 100, "jpg")]
    [InlineData("width: 400 height: 300", 400, 200, "webp")]
    [InlineData("width: 400 height: 300 fit: \"cover\"", 400, 300, "webp")]
    [InlineData("width: 2000 height: 2000 fit: \"cover\" format: \"png\"", 500, 500, "png")]
    [InlineData("width: 4000", 1000, 500, "webp")]
    public async Task The_image_function_fits_a_box_and_never_enlarges(string box, int width, int height, string extension)
    {
        using var site = ImageSite("A");
        site["templates/page.html"] = $"{{{{ $pot = image \"pot.jpg\" {box}; $pot.url }}}} {{{{ $pot.width }}}}x{{{{ $pot.height }}}}";
        site.Write("content/pot.jpg", Plain(".jpg"));
        var words = (await site.Exported("a.html")).Split(' ');
        var made = site.Open(words[0]);
        Assert.Equal(($"{width}x{height}", width, height), (words[1], made.Width, made.Height));
        Assert.EndsWith("." + extension, words[0]);
    }

    [Theory]
    [InlineData("\"pto.jpg\"", "templates/page.html(1,10): error TEN001 ... 'pot.jpg'")]
    [InlineData("\"/blog/pto.jpg\"", "templates/page.html(1,10): error TEN001")]
    [InlineData("\"a.md\"", "templates/page.html(1,10): error TEN023 ... JPEG")]
    [InlineData("\"pot.jpg\" width: 0", "templates/page.html(1, ... error TEN023 ... 1 or more")]
    [InlineData("\"pot.jpg\" width: 9 fit: \"cover\"", "templates/page.html(1, ... error TEN023 ... both")]
    public void The_compiler_checks_a_call_of_image(string arguments, string expected)
    {
        using var site = ImageSite("A");
        site["templates/page.html"] = $"{{{{ image {arguments} }}}}";
        site.Write("content/blog/pot.jpg", Plain(".jpg"));
        site.Compile().Are(expected);
    }

    [Fact]
    public async Task A_layout_finds_an_image_beside_its_page_before_one_at_the_root()
    {
        using var site = ImageSite("A");
        site["templates/page.html"] = "{{ (image \"cover.jpg\").width }}";
        (site["content/trips/hills/walk.md"], site["content/trips/home.md"]) = ("Hills", "Home");
        site.Write("content/trips/hills/cover.jpg", Plain(".jpg", 30, 10));
        site.Write("content/cover.jpg", Plain(".jpg", 20, 10));
        await site.Export();
        Assert.Equal(("30", "20"), (site["build/trips/hills/walk.html"], site["build/trips/home.html"]));
    }

    [Fact]
    public void The_image_function_asks_for_its_package()
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["templates/page.html"] = "{{ image page.thumbnail_url }}" };
        site.Compile().Are("templates/page.html(1, ... error TEN052 ... Ten.Images");
    }

    [Fact]
    public async Task CSharp_resizes_too_and_a_list_that_shows_the_page_gets_the_file()
    {
        using var site = ImageSite("{{< small >}}");
        site["templates/section/default.html"] = "{{ for each in section.pages }}{{ each.content }}{{ end }}";
        site["Small.cs"] = """
            static class Codes
            {
                [Shortcode] static Html Small(Page page)
                {
                    var pot = page.Image("pot.jpg", width: 30, height: 30, cover: true);
                    return Html.Format($"<img src=\"{pot.Url}\" width=\"{pot.Width}\">");
                }
            }
            """;
        site.Write("content/pot.jpg", Plain(".jpg"));
        var html = await site.Exported("index.html");
        Assert.Equal(("30", 30), (Attribute(html, "width"), site.Open(Attribute(html, "src")).Height));
    }

    [Fact]
    public void Mistakes_in_the_settings_have_their_places()
    {
        using var site = ImageSite("A", "widths = [0]\nformats = []\nquality = 101");
        Assert.Equal(["site.toml(2,11)", "site.toml(3,11)", "site.toml(4,11)"], site.Compile().Select(line => Regex.Match(line, @"^\S+\)").Value));
    }
}
