using Ten.Composition;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Reporting;

namespace Ten.Commands;

internal static class RoutesCommand
{
    public static int Run(SiteApp app, Terminal terminal)
    {
        var sources = app.Reader.Scan(app.Table.Sources);
        var table = Schedule.At(app.Clock.GetUtcNow(), app.Table.Update(sources));
        var snapshot = Snapshot.Create(app.OpenResources(cacheOnDisk: false), table, new ModelOptions());
        app.Current = snapshot;
        var rows = snapshot.Model.Routes.All.OrderBy(route => route.Url, StringComparer.Ordinal)
            .Select(route => (Url: snapshot.Model.Href(route.Url), route.Kind,
                Source: route.Source is { } file ? app.Layout.Folders.PathOf(file) : "(generated)")).ToList();
        var width = Math.Min(60, rows.Max(row => row.Url.Length));
        terminal.Say(string.Join(Environment.NewLine, rows.Select(row => $"{row.Url.PadRight(width)}  {row.Kind,-8}  {row.Source}")));

        var problems = snapshot.Check();
        terminal.Report(problems, app.Layout);
        return problems.Any(problem => problem.IsError) ? ExitCode.SiteHasErrors : ExitCode.Done;
    }
}
