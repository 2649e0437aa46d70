using System.Globalization;
using System.Text.RegularExpressions;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>Finds PostgreSQL's server programs: on the PATH, and then where installers put them, newest first.</summary>
internal static partial class Binaries
{
    private static readonly (string Parent, string Pattern)[] Usual =
    [
        ("/usr/lib/postgresql", "*"), ("/usr", "pgsql-*"), ("/usr/local", "pgsql"), ("/opt/homebrew/opt", "postgresql*"), ("/usr/local/opt", "postgresql*"),
        ("/Applications/Postgres.app/Contents/Versions", "*"), ("/Library/PostgreSQL", "*"),
        (Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.ProgramFiles), "PostgreSQL"), "*"),
    ];

    public static string Program(string folder, string name) => Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name);

    /// <summary>The folders that hold a server. A client package has pg_ctl and initdb, but no postgres.</summary>
    public static IEnumerable<string> Folders() => (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        .Concat(Usual.Where(place => Directory.Exists(place.Parent)).SelectMany(place => Directory.EnumerateDirectories(place.Parent, place.Pattern))
            .OrderByDescending(folder => MajorIn(Path.GetFileName(folder))).Select(folder => Path.Combine(folder, "bin")))
        .Where(folder => Path.IsPathRooted(folder) && File.Exists(Program(folder, "initdb")) && File.Exists(Program(folder, "pg_ctl")) && File.Exists(Program(folder, "postgres")));

    public static async Task<string> FindAsync(int? wanted, RunContext context, CancellationToken cancel)
    {
        var found = new SortedSet<int>();
        foreach (var folder in Folders())
        {
            if (wanted is null) return folder;
            var major = MajorIn((await context.RunProcessAsync(new(Program(folder, "pg_ctl"), ["--version"]), cancel)).Output);
            if (major == wanted) return folder;
            if (major > 0) found.Add(major);
        }
        throw new RunException($"PostgreSQL{(wanted is null ? "" : $" {wanted}")} was not found on the PATH or in the usual folders{(found.Count == 0 ? "" : $", only {string.Join(" and ", found)}")}. "
            + $"Install its server, {(found.Count == 0 ? "" : "change version under [postgres] in site.toml, ")}or set {ServerSettings.From(context).Variable} to a connection string.");
    }

    private static int MajorIn(string text) =>
        Number().Match(text) is { Success: true } number ? int.Parse(number.Value, CultureInfo.InvariantCulture) : 0;

    [GeneratedRegex("[0-9]{1,3}")]
    private static partial Regex Number();
}
