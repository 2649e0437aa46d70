namespace Ten.Import.Tests;

public sealed class DocusaurusTests : IDisposable
{
    private readonly OldSiteFiles _old = new() { ["docusaurus.config.js"] = Settings(""), ["docs/intro.md"] = "# Intro\n" };

    public void Dispose() => _old.Dispose();

    [Theory]
    [InlineData("", "", "docs/01-basics/02 - Setup.mdx", "", "/docs/basics/Setup/")]
    [InlineData("", "", "docs/1.2-notes.md", "", "/docs/1.2-notes/")]
    [InlineData("", "", "docs/a/b.md", "id: c", "/docs/a/c/")]
    [InlineData("", "", "docs/a/b.md", "slug: /c", "/docs/c/")]
    [InlineData("", "", "docs/a/b.md", "slug: ../c/d", "/docs/c/d/")]
    [InlineData("", "", "docs/a/README.md", "", "/docs/a/")]
    [InlineData("", "", "docs/a/A.md", "", "/docs/a/")]
    [InlineData("", "docs: {routeBasePath: '/'}", "docs/a.md", "", "/a/")]
    [InlineData("trailingSlash: false", "", "docs/a.md", "", "/docs/a.html")]
    [InlineData("plugins: [['@docusaurus/plugin-content-docs', {id: 'x', path: 'x', routeBasePath: 'y'}]]", "", "x/a.md", "", "/y/a/")]
    [InlineData(
        "i18n: {defaultLocale: 'en', locales: ['en', 'fr']}",
        "",
        "i18n/fr/docusaurus-plugin-content-docs/current/intro.md",
        "",
        "/fr/docs/intro/")]
    [InlineData("", "", "blog/2020-01-02-a/index.md", "", "/blog/2020/01/02/a/")]
    [InlineData("", "", "blog/2020-01-02-a.md", "slug: b", "/blog/b/")]
    [InlineData("", "", "src/pages/a.mdx", "", "/a/")]
    public void A_page_keeps_its_url(string settings, string preset, string file, string front, string url)
    {
        _old["docusaurus.config.js"] = Settings(settings, preset);
        _old[file] = $"---\n{front}\n---\nText\n";
        using var site = _old.Import();

        Assert.EndsWith("Text\n", site[site.SourceOf(url) ?? ""]);
        Assert.Contains(url, site.Locked);
    }

    [Fact]
    public void Versions_categories_tags_and_redirects_keep_their_urls()
    {
        _old["docusaurus.config.js"] = Settings("""
            plugins: [['client-redirects', {
              redirects: [{from: '/old', to: '/docs/a'}],
              createRedirects: (path) => path.startsWith('/docs/next/i') ? path.replace('/docs/next', '/new') : undefined,
            }]]
            """);
        _old["versions.json"] = "[\"2.0\", \"1.0\"]";
        _old["versioned_docs/version-2.0/a.md"] = "---\ntags: [Green Tea]\n---\n";
        _old["versioned_docs/version-1.0/a.md"] = _old["docs/x/a.md"] = "Text\n";
        _old["docs/x/_category_.yml"] = "label: The X\nlink: {type: generated-index}";
        using var site = _old.Import();

        string[] urls =
        [
            "/docs/1.0/a/", "/docs/a/", "/docs/next/category/the-x/", "/docs/next/intro/", "/docs/next/x/a/",
            "/docs/tags/", "/docs/tags/green-tea/", "/new/intro/", "/old/",
        ];
        Assert.Equal(urls, site.Locked);
    }

    [Fact]
    public void Settings_in_TypeScript_are_read_and_never_run()
    {
        _old.Delete("docusaurus.config.js");
        _old["names.ts"] = "export const shop = 'shop' as const;";
        _old["docusaurus.config.ts"] = """
            import type {Config} from '@docusaurus/types';
            import {shop, type Other} from './names';
            import fs from 'fs';
            fs.writeFileSync('ran.txt', '');
            while (true) {}
            interface Link { label: string; href?: string }
            function link(label: string, href?: string): Link { return {label, href: href!}; }
            export default async function (): Promise<Config> {
              const config: Config = {
                url: process.env.HOST ?? 'https://example.org',
                baseUrl: `/${shop}/`,
                trailingSlash: fs.existsSync('x'),
                presets: [['classic', {} satisfies Preset.Options]],
                themeConfig: {navbar: {items: [link('Source', 'https://example.com/') as Item<Link>]}},
              };
              return config;
            }
            """;
        using var site = _old.Import();

        Assert.Contains("base_url = \"https://example.org/shop/\"", site["site.toml"]);
        Assert.Contains("[[menu]]\ntitle = \"Source\"\nurl = \"https://example.com/\"", site["site.toml"]);
        Assert.Contains("`(old) docusaurus.config.ts:12`: `trailingSlash` is not known", site.Report);
        Assert.False(_old.Has("ran.txt"));
    }

    [Fact]
    public void What_was_private_stays_private()
    {
        _old["docs/_part.md"] = _old["docs/_notes/a.md"] = _old["docs/unused.png"] = _old["docs/secret.png"] = _old["docs/pot.png"] = "";
        _old["docs/draft.mdx"] = "---\ndraft: true\n---\n![](./secret.png)\n";
        _old["docs/intro.md"] = "![](./pot.png)\n\n{/* Secret */}\n\n<!-- Secret -->\n\nText\n";
        using var site = _old.Import();

        Assert.Equal(["content/docs/_index.md", "content/docs/intro.md", "content/docs/pot.png"], site.Published);
        Assert.EndsWith("![](./pot.png)\n\nText\n", site["content/docs/intro.md"]);
    }

    [Fact]
    public void A_sidebar_gives_the_order_and_the_sections()
    {
        _old["docusaurus.config.js"] = Settings("", "docs: {sidebarPath: require.resolve('./sidebars.js')}");
        _old["sidebars.js"] = "module.exports = {main: [{Guide: [{type: 'autogenerated', dirName: 'x'}]}, 'intro']};";
        _old["docs/x/a.md"] = "---\nsidebar_position: 2\n---\n# A\n";
        _old["docs/x/01-b.md"] = "# B\n";
        using var site = _old.Import();

        var byWeight = site.Model.Pages.Where(page => page.Fields.Number("weight") is not null)
            .OrderBy(page => page.Fields.Number("weight"));
        Assert.Equal(["Guide", "B", "A", "Intro"], byWeight.Select(page => page.Title));
    }

    [Theory]
    [InlineData("::::info[Outer]\na\n\n:::tip Inner\nb\n:::\n::::", "> [!info] Outer\n> a\n>\n> > [!tip] Inner\n> > b")]
    [InlineData(
        "<Tabs>\n  <TabItem value=\"a\" label=\"A\">\n\n        ```\n        a\n        ```\n\n  </TabItem>\n</Tabs>",
        "{{< tabs >}}\n{{< tab title=\"A\" >}}\n```\na\n```\n{{< /tab >}}\n{{< /tabs >}}")]
    [InlineData("<details>\n  <summary>More</summary>\n  **a**\n</details>", "{{< details summary=\"More\" >}}\n**a**\n{{< /details >}}")]
    [InlineData("```js\na\n// highlight-start\nb\nc\n// highlight-end\n```", "```js {2-3}\na\nb\nc\n```")]
    [InlineData(
        "import Pot from '!!raw-loader!./Pot.cs';\n\n<CodeBlock language=\"cs\">{Pot}</CodeBlock>",
        "{{< include file=\"@/includes_/docs/Pot.cs\" lang=\"cs\" >}}")]
    [InlineData("import Part from './_part.mdx';\n\n<Part />", "{{< include file=\"@/includes_/docs/_part.md\" as=\"markdown\" >}}")]
    [InlineData(
        "export const v = '1.2';\n\nVersion {v} of <Badge big>Tea</Badge>",
        "Version 1.2 of {{< Badge big=\"true\" >}}Tea{{< /Badge >}}")]
    [InlineData(
        "<img src={require('@site/static/pot.png').default} style={{maxWidth: 9}} />",
        "<img src=\"/pot.png\" style=\"max-width: 9px\" />")]
    [InlineData("[b](./01-x/b.mdx#top) [c](pathname:///pot.png)", "[b](x/b.md#top) [c](/pot.png)")]
    [InlineData("Text\n\n    indented\n\n<!--truncate-->", "Text\n\nindented\n\n<!-- more -->")]
    [InlineData(
        "```jsx\nimport A from 'a';\n\n<Tabs>{/* c */}</Tabs>\n:::note\n```\n`<Tabs>`",
        "```jsx\nimport A from 'a';\n\n<Tabs>{/* c */}</Tabs>\n:::note\n```\n`<Tabs>`")]
    [InlineData("# A\nimport Link from '@docusaurus/Link';\n\nText", "# A\n\nText")]
    [InlineData("<table><tr><td>`a`</td></tr></table>", "<table><tr><td><code>a</code></td></tr></table>")]
    public void Markup_becomes_Tens(string before, string after)
    {
        _old["docs/Pot.cs"] = _old["docs/_part.mdx"] = _old["docs/01-x/b.mdx"] = _old["static/pot.png"] = "Text\n";

        Assert.Equal(after, _old.Converted("docs/a.mdx", before, "content/docs/a.md").Split("---\n", 3)[2]);
    }

    [Fact]
    public void Paths_and_redirects_are_worked_out_from_TypeScript()
    {
        _old.Delete("docusaurus.config.js");
        _old["docusaurus.config.ts"] = """
            import path from 'path';
            enum Kind { A = 'a' }
            const same = <T,>(value: T): T => value;
            const moved: Record<string, string> = {'/old': '/team/a'};
            export default {
              plugins: [
                ['content-docs', {path: path.join(__dirname, 'people'), routeBasePath: same(['x', 'team'].find(name => name !== 'x'))}],
                ['client-redirects', {
                  redirects: Object.entries(moved).map(([from, to]) => ({from, to})),
                  createRedirects: (url: string) => /^\/team/.test(url) ? [url.replace(/^\/t(\w+)/, '/b$1')] : undefined,
                }],
              ],
            };
            """;
        _old["people/a.md"] = "Text\n";
        using var site = _old.Import();

        Assert.Equal(["/beam/a/", "/old/", "/team/a/"], site.Locked);
    }

    private static string Settings(string settings, string preset = "") =>
        $"module.exports = {{url: 'https://example.org', presets: [['classic', {{{preset}}}]], {settings}}};";
}
