using System.Globalization;
using Ten.Benchmarks;

static Func<Workbench, string, Task> Counted(Func<Workbench, int, Task> run) =>
    (bench, count) => run(bench, int.Parse(count, CultureInfo.InvariantCulture));

Mode[] modes =
[
    new("", "PAGES", "times Ten beside Hugo, which has to be on the PATH", Counted(Race.Run)),
    new("--scale", "PAGES", "times Ten alone with its theme, on one section with one tag on every page", Counted(Scale.Run)),
    new("--real", "PAGES or FOLDER", "times a site with the theme, feeds and search", RealShape.Run),
    new("--languages", "PAGES", "compares four languages with one", Counted(LanguageBench.Run)),
    new("--versions", "PAGES", "compares five versions of a manual with one", Counted(VersionBench.Run)),
    new("--git", "PAGES", "shows what dates from git add to an export", Counted(GitBench.Run)),
    new("--data", "ROWS", "shows what a CSV file adds to a build and an export", Counted(DataBench.Run)),
    new("--rows", "PAGES", "compares pages from one CSV file with the same pages as files", Counted(RowBench.Run)),
    new("--api", "TYPES", "times EF Core's reference beside DocFX, and an edit to a library of that many types", Counted(ApiBench.Reference)),
    new("--samples", "COUNT", "shows what checked samples add to a build and to a page", Counted(ApiBench.Samples)),
    new("--search", "PAGES or FOLDER", "measures search beside Pagefind", SearchBench.Run),
    new("--photographs", "COUNT", "times Ten.Images beside Hugo; past 200 photographs, Ten alone", Counted(Photographs.Run)),
    new("--math", "FOLDER", "times a cold export with Node and without, beside KaTeX alone", MathBench.Run),
    new("--diagrams", "COUNT", "shows what one diagram and what many add to an export", Counted(DiagramBench.Run)),
    new("--server", "PAGES", "compares the published server with nginx under wrk, and times the language server", Counted(Servers.Run)),
];

// A flag holds for the subjects after it, so one run, which packs once, can measure everything.
var runs = new List<(Mode Mode, string Subject)>();
var current = modes[0];
foreach (var arg in args)
{
    if (Array.Find(modes, each => each.Flag == arg) is { } named) current = named;
    else runs.Add((current, arg));
}

if (!File.Exists("Ten.sln") || runs.Count == 0 || !runs.TrueForAll(run => run.Mode.Takes(run.Subject)))
{
    Console.Error.WriteLine("From the checkout's root: dotnet run --project benchmarks -- [FLAG] SUBJECT... [FLAG SUBJECT...]...");
    foreach (var each in modes) Console.Error.WriteLine($"  {$"{each.Flag} {each.Subject}".Trim(),-26} {each.Purpose}");
    return 2;
}

using var bench = await Workbench.Create();
foreach (var (mode, subject) in runs)
{
    Console.WriteLine($"\n{mode.Flag} {subject}");
    await mode.Run(bench, subject);
}
return 0;

/// <param name="Subject">What it takes, as the usage shows it.</param>
internal sealed record Mode(string Flag, string Subject, string Purpose, Func<Workbench, string, Task> Run)
{
    public bool Takes(string subject) => int.TryParse(subject, CultureInfo.InvariantCulture, out var count)
        ? count >= 100 && Subject != "FOLDER"
        : Subject.EndsWith("FOLDER", StringComparison.Ordinal) && Directory.Exists(subject);
}
