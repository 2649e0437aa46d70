using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Ten.Assets;
using static Ten.Tests.Assets.AssetUrlTests;

namespace Ten.Tests.Assets;

public class BundleTests
{
    private static TestSite Bundling(string name, string text) => AssetSite(name, text).With("Ten.Assets");

    private static TestSite WithPartial()
    {
        var site = Bundling("site.scss", "@use 'parts/colours';\nmain { a { color: colours.$leaf } }");
        site["templates/assets/parts/_colours.scss"] = "$leaf: #1c6b4a;";
        return site;
    }

    [Fact]
    public async Task Sass_is_compiled_and_minified_and_its_sources_are_not_published()
    {
        using var site = WithPartial();
        Assert.Equal("main a{color:#1c6b4a}\n", await Built(site));
        Assert.DoesNotContain(site.Files("build"), path => path.EndsWith(".scss", StringComparison.Ordinal));

        site["templates/assets/parts/_colours.scss"] = "$leaf: #123456;";
        Assert.Equal("main a{color:#123456}\n", await Built(site));
    }

    [Fact]
    public async Task The_theme_links_a_sites_Sass_and_CSS_after_its_own()
    {
        using var site = WithPartial();
        site.Delete("templates/page.html");
        site["templates/assets/own.css"] = "p { color: red }";
        var sheets = Regex.Matches(await site.Exported("a.html"), "stylesheet\" href=\"([^\"]*)").Select(match => match.Groups[1].Value);
        Assert.Matches(@"/ten/theme\.css.* /ten/own\.\w{12}\.css /ten/site\.\w{12}\.css$", string.Join(' ', sheets));
    }

    [Fact]
    public async Task TypeScript_is_bundled_with_its_packages_and_pictures()
    {
        using var site = Bundling("js/app.ts", "import { sum } from 'sums';\nimport pot from './pot.svg';\nconsole.log(sum(1, 2) as number, pot);");
        site["templates/assets/js/pot.svg"] = "<svg/>";
        site["node_modules/sums/index.js"] = "export const sum = (first, second) => first + second; export const unused = 'UNUSED';";
        site["site.toml"] = "base_url = '/tea/'";
        var script = await Built(site, "/tea");
        Assert.Matches(@"^\(\(\)=>\{.*console\.log\(\w\(1,2\),\w\);\}\)\(\);\n$", script);
        Assert.DoesNotContain("UNUSED", script);
        Assert.Equal("<svg/>", site["build" + Regex.Match(script, "\"/tea(/ten/js/pot[^\"]*)").Groups[1].Value]);
    }

    [Theory]
    [InlineData("site.css", "@import 'fonts/face.css';")]
    [InlineData("site.scss", "@use 'pkg:grid'; @use 'grid/more'; @import 'fonts/face.css';")]
    public async Task A_stylesheet_takes_in_packages_with_their_fonts_and_links_to_the_site(string name, string imports)
    {
        using var site = Bundling(name, imports + " a { background: url(/pot.png), url('../cup.png#a') }");
        site["node_modules/fonts/face.css"] = "@font-face { src: url(files/f.woff2?#iefix) }";
        site["node_modules/fonts/files/f.woff2"] = "font";
        site["node_modules/grid/package.json"] = """{ "name": "grid", "sass": "main.scss" }""";
        site["node_modules/grid/main.scss"] = "@import 'more';";
        site["node_modules/grid/_more.scss"] = "$unused: 1;";
        (site["static/pot.png"], site["content/cup.png"], site["site.toml"]) = ("", "", "base_url = '/tea/'");

        var result = await site.Run("export");
        Assert.True(result.Code == 0, result.Output);
        Assert.DoesNotContain("node_modules", result.Output);
        var css = site["build" + UrlIn(site["build/a.html"])["/tea".Length..]];
        Assert.Matches("""url\(/tea/pot\.png\),url\(/tea/cup\.png#a\)""", css);
        Assert.Equal("font", site["build/ten/" + Regex.Match(css, @"\./(f\.\w+\.woff2)\?#iefix").Groups[1].Value]);
    }

    [Theory]
    [InlineData("a.scss", "@use 'b';", "_b.scss", "\n$leaf: $missing;", "_b.scss(2,8): error TEN052: Undefined variable")]
    [InlineData("a.scss", "@use 'b';", "_b.scss", "\r\n/* é😀 */ @use 'gone';", "_b.scss(2,11): error TEN052: Can't find ... Correct the path")]
    [InlineData("a.scss", "@use 'b';", "_b.scss", "a {\n b: url('/gone.png') }", "_b.scss(2,10): error TEN001")]
    [InlineData("a.scss", "@use 'b';", "_b.scss", "\n @warn 'Mind the step';", "_b.scss(2,2): warning TEN052: Mind the step")]
    [InlineData("a.ts", "import './b';", "b.ts", "\r\n/* é😀 */ let x: = 1", "b.ts(2,18): error TEN052: Unexpected \"=\"")]
    [InlineData("a.ts", "import './b';", "b.ts", "import './gone';", "b.ts(1,8): error TEN052: Could not resolve \"./gone\"")]
    [InlineData("a.ts", "import './b.css';", "b.css", "a { color: red }", "a.ts(1,1): error TEN052 ... asset_url")]
    [InlineData("a.css", "@import 'b.css';", "b.css", "a { colour red }", "b.css(1,11): error TEN052: Expected \":\"")]
    [InlineData("a.css", "@import 'b.css';", "b.css", "a { *zoom: 1 }", "b.css(1,5): warning TEN052")]
    [InlineData("a.css", "@import 'b.css';", "b.css", "\n@import 'gone.css';", "b.css(2,10): error TEN001")]
    public async Task A_mistake_stands_in_its_own_file(string entry, string import, string name, string text, string expected)
    {
        using var site = Bundling(entry, import);
        site["templates/assets/" + name] = text;
        site["templates/404.html"] = site["templates/section/default.html"] = "";
        (await site.Run("export")).Lines[..^1].Are("templates/assets/" + expected);
    }

    [Theory]
    [InlineData("a.scss", "\n@use '{0}/beyond';", "_beyond.scss", "$private: 1;")]
    [InlineData("a.scss", "\n@use '{0}/beyond';", "_beyond.scss", "a { b: $private }")]
    [InlineData("a.ts", "\nimport '{0}/beyond';", "beyond.ts", "console.log('private')")]
    [InlineData("a.css", "\na {{ b: url({0}/beyond.png) }}", "beyond.png", "private")]
    public async Task An_import_that_leaves_the_project_is_refused(string entry, string import, string name, string text)
    {
        using var outside = new ScratchFolder { [name] = text };
        using var site = Bundling(entry, string.Format(null, import, "../../../" + Path.GetFileName(outside.Root)));
        var result = await site.Run("export");
        result.Lines.Are($"templates/assets/{entry}(2, ... error TEN052 ... outside the project", "error:");
        Assert.False(site.Has("build"));
    }

    [Fact]
    public async Task Serve_has_source_maps_that_name_the_sites_files()
    {
        using var site = WithPartial();
        await using var served = await site.Serve();
        var css = await served.Text(UrlIn(await served.Text("/a.html")));
        Assert.Contains("main a {\n", css);
        var map = JsonNode.Parse(Encoding.UTF8.GetString(Convert.FromBase64String(Regex.Match(css, @"base64,(\S+)").Groups[1].Value)));
        Assert.Contains("/templates/assets/site.scss", map?["sources"]?.AsArray().Select(source => (string?)source) ?? []);
        Assert.Contains("colours.$leaf", map?["sourcesContent"]?.ToJsonString());
    }

    [Fact]
    public async Task Saving_a_partial_restyles_the_open_page_and_a_mistake_in_it_reaches_the_overlay()
    {
        using var site = WithPartial();
        await using var served = await site.Serve();
        async Task<string> Version() => Regex.Match(await served.Text("/a.html"), "data-version=\"(\\d+)").Groups[1].Value;
        var (url, version) = (UrlIn(await served.Text("/a.html")), await Version());

        site["templates/assets/parts/_colours.scss"] = "$leaf: #123456;";
        await Eventually.Holds(async () => Assert.Contains("#123456", await served.Text(url + "?ten=1")));
        Assert.Equal("no-cache", (await served.Client.GetAsync(url)).Headers.CacheControl?.ToString());
        Assert.NotEqual(url, UrlIn(await served.Text("/a.html")));
        Assert.Equal(version, await Version());

        site["templates/assets/parts/_colours.scss"] = "\n$leaf: $missing;";
        await Eventually.Holds(async () => Assert.Equal(500, await served.Status(url + "?ten=2")));
        Assert.Contains("templates/assets/parts/_colours.scss(2,8): TEN052", await served.Text("/a.html"));
        Assert.Contains("_colours.scss(2,8): error TEN052", served.Output);
        var failed = await Version();
        Assert.NotEqual(version, failed);

        site["templates/assets/parts/_colours.scss"] = "$leaf: red;";
        await Eventually.Holds(async () => Assert.DoesNotContain("TEN052", await served.Text("/a.html")));
        Assert.NotEqual(failed, await Version());
    }

    [Fact]
    public async Task Serve_follows_what_is_imported_from_beyond_the_sites_folders()
    {
        using var site = Bundling("site.scss", "@use '../../styles/deep/far';");
        site["styles/deep/_far.scss"] = "a { top: 1px }";
        await using var served = await site.Serve();
        var url = UrlIn(await served.Text("/a.html"));

        site["styles/deep/_far.scss"] = "a { top: 2px }";
        await Eventually.Holds(async () => Assert.Contains("top: 2px", await served.Text(url + "?ten=1")));
    }

    [UnixFact]
    public void A_stylesheets_own_files_may_be_written_beneath_a_backslash()
    {
        using var scratch = new ScratchFolder { ["a.css"] = "a { b: url(f.woff2) }", ["f.woff2"] = "font" };
        var output = scratch.PathOf("C:\\Users/a.css");
        string[] arguments = ["a.css", "--bundle", "--loader:.woff2=file", "--abs-paths=metafile", $"--outfile={output}", "--metafile=meta"];
        using var esbuild = new NativeTool(NativeTool.Find("esbuild", AppContext.BaseDirectory), scratch.Root, arguments);
        Assert.True(esbuild.Finish().Succeeded);
        Assert.Equal(["a.css", "f.woff2"], Metafile.Inputs(scratch.PathOf("meta")).Select(input => Path.GetFileName(input.Key)).Order());
    }

    [Fact]
    public void An_app_without_this_platforms_tools_says_so()
    {
        using var app = new ScratchFolder { ["ten-assets/plan9-mips/esbuild"] = "" };
        Assert.Contains("publish it with --runtime", Assert.Throws<ToolFailure>(() => NativeTool.Find("esbuild", app.Root)).Message);
    }

    [Fact]
    public void A_tool_that_has_lost_its_right_to_run_is_run_from_a_copy()
    {
        using var app = new ScratchFolder();
        var tool = NativeTool.Find("esbuild", AppContext.BaseDirectory);
        app.Write(Path.GetFileName(tool), File.ReadAllBytes(tool));
        using var run = new NativeTool(app.PathOf(Path.GetFileName(tool)), app.Root, ["--version"]);
        Assert.Matches(@"^\d+\.\d+", new StreamReader(run.Output).ReadToEnd());
    }
}
