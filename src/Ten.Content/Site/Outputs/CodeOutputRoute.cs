using Ten.Content.Declarations;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Outputs;

/// <summary>A file that an <c>[Output]</c> method writes.</summary>
internal sealed record CodeOutputRoute(CodeOutput Output) : Route(Output.Url)
{
    public override string Kind => "output";
    public override SiteFile? Source => new SiteFile(Area.Project, Output.File);

    public static void AddAll(SiteModel site, RouteSet routes)
    {
        foreach (var output in site.Table.Sources.Code.Outputs) routes.Add(new CodeOutputRoute(output));
    }

    public override RouteContent Write(RenderContext context) => context.Writers.RunOutput(Output);
}
