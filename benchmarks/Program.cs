using System.Globalization;
using Ten.Benchmarks;

if (!File.Exists("Ten.sln") || args.Length == 0 || !args.All(arg => arg is "--scale" or "--server" || int.TryParse(arg, CultureInfo.InvariantCulture, out var pages) && pages >= 100))
{
    Console.Error.WriteLine("""
        From the checkout's root: dotnet run --project benchmarks -- [--scale | --server] PAGES...
          (no flag)  times Ten beside Hugo, which has to be on the PATH
          --scale    times Ten alone with its theme, on one section with one tag on every page
          --server   compares the published server with nginx under wrk, and times the language server
        """);
    return 2;
}

using var bench = await Workbench.Create();
foreach (var pages in args.Where(arg => !arg.StartsWith('-')).Select(arg => int.Parse(arg, CultureInfo.InvariantCulture)))
{
    Console.WriteLine($"\n{pages:N0} pages");
    await (args.Contains("--scale") ? Scale.Run(bench, pages) : args.Contains("--server") ? Servers.Run(bench, pages) : Race.Run(bench, pages));
}
return 0;
