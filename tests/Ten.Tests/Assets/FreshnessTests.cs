using static Ten.Tests.Assets.AssetUrlTests;
using static Ten.Tests.Images.Pictures;

namespace Ten.Tests.Assets;

/// <summary>An export that keeps the last one's files gives what an export from nothing would.</summary>
public class FreshnessTests
{
    private const string Paths = """{ "compilerOptions": { "paths": { "name": ["./lib/other.js"] } } }""";

    [Theory]
    [InlineData("templates/assets/_near.scss", "b { top: 2px }")]
    [InlineData("styles/_far.scss", "i { top: 2px }")]
    [InlineData("styles/_folder.scss", "u { top: 2px }")]
    [InlineData("styles/plain.scss", "s { top: 2px }")]
    [InlineData("node_modules/grid/_index.scss", "q { top: 2px }")]
    [InlineData("templates/assets/face.woff2", "other font")]
    [InlineData("lib/sum.js", "console.log(2)")]
    [InlineData("lib/sum.ts", "console.log(2)")]
    [InlineData("node_modules/name/index.js", "console.log(2)")]
    [InlineData("node_modules/name/package.json", """{ "main": "other.js" }""")]
    [InlineData("node_modules/@tea/pot/package.json", """{ "exports": "./dist/two.js" }""")]
    [InlineData("config/base.json", """{ "compilerOptions": { "paths": { "name": ["../lib/other.js"] } } }""")]
    [InlineData("tsconfig.json", Paths)]
    [InlineData("site.toml", "base_url = '/tea/'")]
    public async Task After_a_change_to_what_a_bundle_is_made_from(string path, string text)
    {
        using var site = new TestSite
        {
            ["content/a.md"] = "A",
            ["templates/partials/footer.html"] = "<script src=\"{{ asset_url \"app.ts\" }}\"></script>",
            ["templates/assets/site.scss"] = """
                @use 'near'; @use '../../styles/far'; @use '../../styles/folder'; @use '../../styles/plain'; @use 'grid';
                @font-face { src: url(face.woff2) }
                """,
            ["templates/assets/_near.scss"] = "b { top: 1px }",
            ["templates/assets/face.woff2"] = "font",
            ["templates/assets/app.ts"] = "import '../../lib/sum'; import 'name'; import '@tea/pot';",
            ["tsconfig.json"] = """{ "extends": "./config/base", "include": [] }""",
            ["config/base.json"] = "{}",
            ["node_modules/name/other.js"] = "console.log('other')",
            ["node_modules/@tea/pot/package.json"] = """{ "exports": "./dist/one.js" }""",
            ["node_modules/@tea/pot/dist/one.js"] = "console.log('one')",
            ["node_modules/@tea/pot/dist/two.js"] = "console.log('two')",
            ["styles/_far.scss"] = "i { top: 1px }",
            ["styles/folder/_index.scss"] = "u { top: 1px }",
            ["styles/plain.css"] = "s { top: 1px }",
            ["lib/sum.js"] = "console.log(1)",
            ["lib/other.js"] = "console.log('other')",
            ["node_modules/grid/_index.scss"] = "q { top: 1px }",
            ["node_modules/name/index.js"] = "console.log(1)",
        }.With("Ten.Assets");
        await AssertFreshAfter(site, () =>
        {
            if (site.Has(path)) site.ReplaceUnseen(path, text);
            else site[path] = text;
        });
    }

    [Theory]
    [InlineData("![](/pot.jpg)", "")]
    [InlineData("{{< figure src=\"/pot.jpg\" alt=\"\" >}}", "")]
    [InlineData("---\nthumbnail_url: /pot.jpg\n---\n", "{{ for p in site.pages }}{{ p.thumbnail_html }}{{ end }}")]
    [InlineData("![](/pot.jpg)", "{{ for p in site.pages }}{{ p.summary }}{{ p.content }}{{ end }}")]
    [InlineData("A", "{{ (image \"/pot.jpg\" width: 50).height }}")]
    public async Task After_an_image_is_replaced(string page, string footer)
    {
        using var site = new TestSite
        {
            ["content/blog/2025-01-01-a.md"] = page,
            ["content/b.md"] = "B",
            ["templates/partials/footer.html"] = footer,
            ["site.toml"] = "base_url = 'https://example.org/'\nimages.widths = [50]",
        }.With("Ten.Images");
        site.Write("static/pot.jpg", Plain(".jpg"));
        await AssertFreshAfter(site, () => site.Write("static/pot.jpg", Plain(".jpg", 300, 100)));
    }

    [UnixFact]
    public async Task After_a_symlinked_partial_is_pointed_elsewhere()
    {
        using var site = AssetSite("site.scss", "@use 'look';").With("Ten.Assets");
        (site["styles/light.scss"], site["styles/dark.scss"]) = ("a { top: 1px }", "a { top: 2px }");
        File.CreateSymbolicLink(site.PathOf("templates/assets/_look.scss"), "../../styles/light.scss");
        await AssertFreshAfter(site, () =>
        {
            File.Delete(site.PathOf("templates/assets/_look.scss"));
            File.CreateSymbolicLink(site.PathOf("templates/assets/_look.scss"), "../../styles/dark.scss");
        });
    }

    [Fact]
    public async Task A_partial_that_breaks_stops_an_export_that_would_have_kept_every_page()
    {
        using var site = AssetSite("site.scss", "@use '../../styles/far';").With("Ten.Assets");
        site["styles/_far.scss"] = "i { top: 1px }";
        await site.Export();
        site["styles/_far.scss"] = "i { top: $gone }";
        (await site.Run("export")).Lines.Are("styles/_far.scss(1,10): error TEN052", "error:");
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2 << 20)]
    public async Task A_photograph_that_is_turned_and_keeps_its_size_and_time_is_seen_by_export_and_by_serve(int padding)
    {
        byte[] Turned(int orientation) =>
            [.. Halves(200, 100).Mutate(image => image.Set(NetVips.GValue.GIntType, "orientation", orientation)).JpegsaveBuffer(), .. new byte[padding]];
        using var site = ImageSite();
        site.Write("content/pot.jpg", Turned(1));
        var (file, written) = (site.PathOf("content/pot.jpg"), DateTime.UtcNow.AddDays(-1));
        File.SetLastWriteTimeUtc(file, written);
        await using var served = await site.Serve();
        Assert.Equal("200", Attribute(await served.Text("/a.html"), "width"));

        await AssertFreshAfter(site, () =>
        {
            Assert.Equal(Turned(1).Length, Turned(6).Length);
            File.WriteAllBytes(file, Turned(6));
            File.SetLastWriteTimeUtc(file, written);
        });
        await Eventually.Holds(async () => Assert.Equal("100", Attribute(await served.Text("/a.html"), "width")));
    }

    [Fact]
    public async Task A_later_export_takes_a_bundle_and_its_warnings_from_the_cache_unless_that_is_damaged()
    {
        using var site = AssetSite("site.scss", "@use 'sass:math';\n@warn 'Mind'; a { b: math.random(1000000000) }").With("Ten.Assets");
        async Task<string> Export()
        {
            (await site.Run("export")).Lines.Are("templates/assets/site.scss(2,1): warning TEN052: Mind", "Exported");
            return UrlIn(site["build/a.html"]);
        }

        var first = await Export();
        site.Delete("build");
        Assert.Equal(first, await Export());

        var entry = "obj/ten/cache/bundles/" + Assert.Single(site.Files("obj/ten/cache/bundles"));
        site.Write(entry, File.ReadAllBytes(site.PathOf(entry))[..^20]);
        site.Delete("build");
        Assert.NotEqual(first, await Export());
    }

    private static async Task AssertFreshAfter(TestSite site, Action change)
    {
        List<string> Contents(string folder) =>
            site.Files(folder).ConvertAll(path => $"{path} {Convert.ToBase64String(File.ReadAllBytes(site.PathOf($"{folder}/{path}")))}");
        List<string> Pages() => Contents("build").FindAll(file => file.Contains(".html ", StringComparison.Ordinal));

        await site.Export();
        Assert.EndsWith("Rendered 0.", (await site.Export()).Trim());
        var before = Pages();

        change();
        await site.Export();
        await site.Export("--no-cache", "--output", site.PathOf("fresh"));
        Assert.Equal(Contents("fresh"), Contents("build"));
        Assert.NotEqual(before, Pages());
    }
}
