using Ten.Content.Site;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;

namespace Ten.Engines.Formulas;

/// <summary>One of KaTeX's stylesheet and fonts, which a site gets only if it has math.</summary>
internal sealed record KatexFileRoute(string Url, string Name) : Route(Url)
{
    public const string Stylesheet = Folder + "katex.min.css";

    private const string Folder = FileRoute.ThemeFolder + AssetFolder;
    private const string AssetFolder = "katex/";

    /// <summary>The stylesheet and the fonts that it refers to, by their paths within one folder.</summary>
    public static IReadOnlyList<string> Files => field ??= EmbeddedAssets.List(AssetFolder);

    public override string Kind => "theme";

    public static byte[] Read(string name) => EmbeddedAssets.ReadBytes(AssetFolder + name);

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        if (site.Config.Markdown.MathMlOnly || !site.Pages.Any(page => page.Document.HasMath)) return;
        foreach (var name in Files) routes.Add(new KatexFileRoute(Folder + name, name));
    }

    public override RouteContent Write(RenderContext context) => new(Bytes: Read(Name));
}
