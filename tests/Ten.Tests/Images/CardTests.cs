using System.Security.Cryptography;
using System.Text.RegularExpressions;
using static Ten.Tests.Images.Pictures;

namespace Ten.Tests.Images;

public class CardTests
{
    private static TestSite WithCards(string title) => new TestSite
    {
        ["site.toml"] = "title = 'Tea notes'\nbase_url = 'https://example.org/'\nimages.cards = true",
        ["content/a.md"] = $"---\ntitle: '{title}'\n---",
    }.With("Ten.Images");

    private static string CardOf(string html) => Regex.Match(html, "og:image\" content=\"https://example.org([^\"]*)").Groups[1].Value;

    [Fact]
    public async Task A_page_without_a_thumbnail_gets_the_same_card_on_every_machine()
    {
        using var site = WithCards("Łódź <b>&</b> чай");
        site["content/b.md"] = "---\nthumbnail_url: pot.jpg\n---";
        site.Write("content/pot.jpg", Plain(".jpg"));
        var card = site.Open(CardOf(await site.Exported("a.html")));
        Assert.Equal((1200, 630), (card.Width, card.Height));
        Assert.Equal("f033f6c01b6d2e8f", Convert.ToHexStringLower(SHA256.HashData(card.WriteToMemory<byte>()))[..16]);
        Assert.Equal("/pot.jpg", CardOf(site["build/b.html"]));
    }

    [Fact]
    public async Task A_card_has_the_sites_colours_and_logo_and_follows_them()
    {
        static string Logo(string colour) =>
            $"<svg xmlns='http://www.w3.org/2000/svg' width='8' height='8'><rect width='8' height='8' fill='{colour}'/></svg>";
        using var site = WithCards("Tea");
        site["site.toml"] += "\n[theme]\nlogo = '/logo.svg'\nlogo_dark = '/dark.svg'";
        (site["static/logo.svg"], site["static/dark.svg"]) = (Logo("#ff0000"), Logo("#00ff00"));
        site["templates/assets/site.css"] = """
            :root { --ten-accent: #1c6b4a; /* --ten-accent: red; */ --ten-background: rgb(250, 240, 230) }
            @media (prefers-color-scheme: dark) { :root { --ten-accent: #86d3ab; } }
            .note { --ten-accent: blue; }
            """;
        async Task<string> Colours()
        {
            var card = site.Open(CardOf(await site.Exported("a.html")));
            return string.Join(" | ", new[] { card[5, 5], card[5, 625], card[120, 520] }.Select(pixel => string.Join(' ', pixel)));
        }

        Assert.Equal("250 240 230 | 28 107 74 | 255 0 0", await Colours());
        site["templates/assets/site.css"] += ":root { --ten-card-background: #102030; }";
        Assert.Equal("16 32 48 | 28 107 74 | 0 255 0", await Colours());
    }

    [Fact]
    public async Task Cards_without_the_package_get_one_warning()
    {
        using var site = new TestSite { ["content/a.md"] = "A", ["content/b.md"] = "B", ["site.toml"] = "[images]\ncards = true" };
        (await site.Run("export")).Lines.Are("site.toml(2,9): warning TEN052 ... Ten.Images", "Exported");
    }

    [Theory]
    [InlineData("word ")]
    [InlineData("W")]
    public async Task A_long_title_stays_inside_the_margins(string part)
    {
        using var site = WithCards(string.Concat(Enumerable.Repeat(part, 400)));
        var ink = site.Open(CardOf(await site.Exported("a.html")))[0] < 60;
        Assert.True(ink.Crop(80, 80, 1040, 380).Avg() > 10);
        Assert.Equal(0, ink.Insert(NetVips.Image.Black(1040, 380), 80, 80).Crop(0, 0, 1200, 490).Max());
    }

    [Fact]
    public async Task An_emoji_is_left_out_but_letters_that_no_font_has_get_one_warning_and_no_card()
    {
        using var site = WithCards("Tea");
        site["content/emoji.md"] = "---\ntitle: Tea 🍵\n---";
        site["content/ja.md"] = "---\ntitle: お茶\n---";
        site["content/zh.md"] = "---\ntitle: 茶\n---";
        (await site.Run("export")).Lines.Are("site.toml(1,1): warning TEN052: '/ja.html' gets no card ... templates/cards/ ... 1 more", "Exported");
        Assert.Equal(CardOf(site["build/a.html"]), CardOf(site["build/emoji.html"]));
        Assert.DoesNotContain("og:image", site["build/ja.html"]);
    }

    [Fact]
    public async Task A_font_of_the_sites_own_comes_first()
    {
        using var site = WithCards("Tea");
        site["content/math.md"] = "$x$";
        var before = site.BytesAt(CardOf(await site.Exported("a.html")));
        var font = site.Files("build").First(path => path.EndsWith("KaTeX_Main-Regular.woff2", StringComparison.Ordinal));
        site.Write("templates/cards/own.woff2", site.BytesAt("/" + font));
        Assert.NotEqual(before, site.BytesAt(CardOf(await site.Exported("a.html"))));

        site["templates/cards/own.woff2"] = "no font";
        (await site.Run("export")).Lines.Are("templates/cards/own.woff2(1,1): error TEN052: This font cannot be read", "error:");
    }
}
