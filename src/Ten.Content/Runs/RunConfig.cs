using Ten.Content.Config;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Runs;

/// <summary>
/// The tables <c>[run]</c> and <c>[postgres]</c>. All that decides a result's name is here or in the page, never in C#,
/// so that the build knows which results a published site needs.
/// </summary>
internal sealed class RunConfig(SiteConfig config)
{
    public const int LongestTimeout = 86_400;
    private const int LargestOutput = 4_000_000;

    public static readonly Field RunTable = new("run", FieldType.RecordOf(
        new("allow", FieldType.Texts, "The languages whose run blocks may run, such as [\"python\"]. This is no sandbox."),
        new("timeout", FieldType.Int with { Min = 1, Max = LongestTimeout }, "The seconds that a block may take; 30 by default."),
        new("max_output", FieldType.Int with { Min = 1, Max = LargestOutput }, "The characters of a block's output that are kept; 100000 by default."),
        new("commands", FieldType.MapOf(FieldType.Texts), "A command for each other language, such as ruby = [\"ruby\", \"{file}\"]."),
        new("stateful", FieldType.Texts, "Languages with a runner in C# whose blocks on one page build on one another, as those of sql do.")), "Run blocks.");

    public static readonly Field PostgresTable = new("postgres", FieldType.RecordOf(
        new("seed", FieldType.Text, "The SQL script that fills each page's database, from the folder of site.toml."),
        new("version", FieldType.Int with { Min = 10, Max = 999 }, "The major version that the server must have."),
        new("connection_env", FieldType.Text, "The environment variable that may hold a server's connection string; TEN_POSTGRES by default."),
        new("start", FieldType.Texts, "The command that starts that server."),
        new("stop", FieldType.Texts, "The command that stops it.")), "SQL run blocks, with the Ten.Postgres package.");

    private readonly MapValue _run = config.Values.Map("run");
    private readonly MapValue _postgres = config.Values.Map("postgres");

    public int Timeout => _run.Whole("timeout") is >= 1 and <= LongestTimeout and var seconds ? (int)seconds : 30;

    public int MaxOutput => _run.Whole("max_output") is >= 1 and <= LargestOutput and var count ? (int)count : 100_000;

    public Scalar? Seed => _postgres["seed"] as Scalar;

    public string? PostgresVersion => _postgres.Text("version");

    public bool Allows(string language) => Lists("allow", language);

    /// <summary>Empty when <c>site.toml</c> gives none.</summary>
    public IReadOnlyList<string> CommandFor(string language) =>
        _run.Map("commands").Entries.FirstOrDefault(entry => RunLanguages.NameOf(entry.Key) == language) is { } found ? _run.Map("commands").Texts(found.Key) : [];

    public bool UsesPostgres(string language) => language == RunLanguages.Sql && CommandFor(language).Count == 0;

    public bool IsStateful(string language) => UsesPostgres(language) || Lists("stateful", language);

    public string HowToAllow(string language) =>
        $"To let it run, with all your rights, put allow = [{string.Join(", ", _run.Texts("allow").Append(language).Select(name => $"\"{name}\""))}] under [run] in site.toml.";

    /// <summary>The commands that are not a list of a program and its arguments.</summary>
    public IEnumerable<Entry> MalformedCommands() => _run.Map("commands").Entries.Concat(_postgres.Entries.Where(entry => entry.Name is "start" or "stop"))
        .Where(entry => entry.Value is Scalar or ListValue { Items: [] or [Scalar { Text: "" }, ..] });

    private bool Lists(string key, string language) => _run.Texts(key).Any(name => RunLanguages.NameOf(name) == language);
}
