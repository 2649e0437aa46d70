using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Site.Outputs;

/// <summary>A file that a <c>.scriban</c> template under <c>content/</c> writes.</summary>
internal sealed record OutputRoute(string Url, Document Template, bool InDraft, Language Language) : Route(Url)
{
    public override Language Language { get; } = Language;
    public override string Kind => "output";
    public override SiteFile? Source => Template.File;
    public override bool IsDraft => InDraft;

    public static IEnumerable<Document> TemplatesOf(RouteTable table) =>
        table.Sources.Documents.Where(document => ContentFiles.IsOutput(document.Source));

    /// <summary>Null for an asset that is copied.</summary>
    public static OutputRoute? Of(AssetEntry asset, SiteModel site)
    {
        if (!ContentFiles.IsOutput(asset.Source)) return null;
        if (TemplatesOf(site.Table).FirstOrDefault(each => each.Source == asset.Source) is not { } template) return null;
        return new OutputRoute(asset.Url, template, asset.IsDraft, site.Config.Languages.OfFolder(asset.Url.TrimStart('/')));
    }

    public override RouteContent Write(RenderContext context) =>
        RouteContent.Of(context.Writers.RenderText(TemplateSet.Of(Template) ?? throw new RenderStopped(problem: null)));
}
