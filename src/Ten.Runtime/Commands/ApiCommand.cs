using Ten.Commands;
using Ten.Composition;
using Ten.Content.Api;
using Ten.Content.Files;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Lists the symbols of the reference that have no summary.</summary>
internal static class ApiCommand
{
    public static int Run(SiteApp app, Terminal terminal)
    {
        var reference = app.Current.Model.References.Usual;
        var symbols = reference.Index.Symbols.Where(symbol => symbol.Kind != ApiKind.Namespace).ToList();
        if (symbols.Count == 0)
        {
            terminal.Say($"This site documents no library. Add the package {ApiFiles.Package} and a TenApi item to its project.");
            return ExitCode.Done;
        }

        var bare = symbols.FindAll(symbol => !symbol.HasSummary);
        var all = Terminal.Count(symbols.Count, "symbol");
        terminal.Say(bare.Count == 0 ? $"All {all} have a summary." : $"{bare.Count:N0} of {all} have no summary:");
        foreach (var symbol in bare) terminal.Say("  " + reference.Index.FullNameOf(symbol));
        return ExitCode.Done;
    }
}
