using Ten.Content.Checks;
using Ten.Hosting;

namespace Ten.Commands;

internal static class RoutesCommand
{
    public static int Run(SiteApp app, Terminal terminal)
    {
        var sources = app.Reader.Scan(app.Table.Sources, distrust: _ => true);
        var isAsCompiled = sources == app.Table.Sources;
        var snapshot = app.Current = Snapshot.Create(app, isAsCompiled ? app.Table : app.Table.Update(sources), new(), app.OpenCache(onDisk: false));
        var rows = snapshot.Model.Routes.All.OrderBy(route => route.Url, StringComparer.Ordinal)
            .Select(route => (Url: snapshot.Model.Href(route.Url), route.Kind, Source: route.Source is { } file ? app.Layout.Folders.PathOf(file) : "(generated)")).ToList();
        var width = Math.Min(60, rows.Max(row => row.Url.Length));
        terminal.Say(string.Join(Environment.NewLine, rows.Select(row => $"{row.Url.PadRight(width)}  {row.Kind,-8}  {row.Source}")));

        var problems = SiteChecker.Tidy([.. isAsCompiled ? [] : snapshot.CheckAsCompiler(), .. snapshot.CheckWithCode()]);
        terminal.Report(problems, app.Layout);
        return problems.Any(problem => problem.Severity == Severity.Error) ? ExitCode.SiteHasErrors : ExitCode.Done;
    }
}
