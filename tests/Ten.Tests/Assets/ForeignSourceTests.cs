using Jint;
using static Ten.Tests.Assets.AssetUrlTests;

namespace Ten.Tests.Assets;

/// <summary>Scripts and stylesheets that were written for a browser, or for another tool.</summary>
public class ForeignSourceTests
{
    private const string Library = """
        // Use it as require('tea') or in a page.
        (function (global, factory) {
          typeof exports === 'object' && typeof module !== 'undefined' ? module.exports = factory(require('@absent/kettle')) :
          global.brew = factory(global.Kettle);
        })(this, function () { return function () { return 'tea'; }; });
        """;

    [Theory]
    [InlineData("function brew() { const longName = 'tea'; return longName; }", "{}")]
    [InlineData("const brew = () => 'tea', later = () => import('https://example.org/a.js');", "{}")]
    [InlineData("var brew = () => 'tea'; if (typeof module === 'object') module.exports = brew;", "{}")]
    [InlineData(Library, "{}")]
    [InlineData(Library, """{ "type": "module" }""")]
    public async Task A_plain_script_keeps_its_globals(string script, string package)
    {
        using var site = AssetSite("a.js", script).With("Ten.Assets");
        site["package.json"] = package;
        var built = await Built(site);
        Assert.DoesNotContain("longName", built);
        Assert.Equal("tea", new Engine().Execute(built).Evaluate("brew()").AsString());
    }

    [Theory]
    [InlineData("a.js", "import { word } from './b.js'; const own = word; globalThis.made = own;")]
    [InlineData("a.js", "const own = require('./b.js').word; if (typeof module) globalThis.made = own;")]
    [InlineData("a.js", "export const own = 'tea'; globalThis.made = own;")]
    [InlineData("a.ts", "const own: string = 'tea'; globalThis.made = own;")]
    public async Task A_module_is_bundled_and_keeps_its_names_to_itself(string name, string script)
    {
        using var site = AssetSite(name, script).With("Ten.Assets");
        site["templates/assets/b.js"] = "export const word = 'tea';";
        Assert.Equal("tea undefined", new Engine().Execute(await Built(site)).Evaluate("made + ' ' + typeof own").AsString());
    }

    [Fact]
    public async Task A_mistake_in_a_plain_script_has_its_place()
    {
        using var site = AssetSite("a.js", "function a() {}\nlet b = = 1").With("Ten.Assets");
        (await site.Run("export")).Lines.Are("templates/assets/a.js(2,9): error TEN052", "error:");
    }

    [Theory]
    [InlineData("a.module.css", ".leaf { top: 1px }")]
    [InlineData("a.css", "@import 'parts/b.module.css';")]
    public async Task A_stylesheet_that_is_named_as_a_module_keeps_its_classes(string name, string text)
    {
        using var site = AssetSite(name, text).With("Ten.Assets");
        site["templates/assets/parts/b.module.css"] = ".leaf { top: 1px }";
        Assert.Equal(".leaf{top:1px}\n", await Built(site));
    }

    [Theory]
    [InlineData("a.css", "\n@tailwind utilities;", true, "a.css(2,1): warning")]
    [InlineData("a.css", "/* @apply */ a { @apply p-4; }", false, "a.css(1,18): warning")]
    [InlineData("a.scss", "a { b { @apply p-4; } }", true, "a.scss(1,9): warning")]
    [InlineData("a.css", "@import \"tailwindcss\";", true, "a.css(1,10): error")]
    [InlineData("a.css", "@import 'tailwindcss/theme.css' layer(theme);", false, "a.css(1,10): error")]
    public async Task Tailwinds_source_is_not_published_in_silence(string name, string text, bool hasPackage, string expected)
    {
        using var site = AssetSite(name, text);
        if (hasPackage) site.With("Ten.Assets");
        (await site.Run("export")).Lines[..^1].Are($"templates/assets/{expected} TEN052 ... npx @tailwindcss/cli");
    }

    [Fact]
    public async Task What_Tailwind_has_written_is_plain_CSS()
    {
        const string Css = "@layer theme { .\\@theme { content: '@apply'; background: url(data:,a@source) } }";
        using var site = AssetSite("a.css", Css);
        Assert.Equal(Css, await Built(site));
    }
}
