using Ten.Content.Markdown;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>
/// <c>[run]</c>. All that decides a result's name is in <c>site.toml</c> or in the page, never in C#,
/// so that the build knows which results a published site needs.
/// </summary>
/// <param name="Allow">As they are spelled in the file.</param>
/// <param name="Commands">By the language's one name.</param>
internal sealed record RunSettings(
    IReadOnlyList<string> Allow,
    int Timeout,
    int MaxOutput,
    IReadOnlyDictionary<string, string[]> Commands,
    IReadOnlyList<string> Stateful)
{
    private const int LargestOutput = 4_000_000;

    public static readonly Field Schema = new("run", FieldType.RecordOf(
        new("allow", FieldType.Texts, "The languages whose run blocks may run, such as [\"python\"]. This is no sandbox."),
        new("timeout", FieldType.Int with { Min = 1, Max = RunOptions.LongestTimeout }, "The seconds that a block may take; 30 by default."),
        new("max_output", FieldType.Int with { Min = 1, Max = LargestOutput }, "The characters of a block's output that are kept; 100000 by default."),
        new("commands", FieldType.MapOf(FieldType.Texts), "A command for each other language, such as ruby = [\"ruby\", \"{file}\"]."),
        new("stateful", FieldType.Texts, "Languages with a runner in C# whose blocks on one page build on one another, as those of sql do.")),
        "Run blocks.");

    public static RunSettings Read(MapValue table, List<Mistake> mistakes)
    {
        var commands = new Dictionary<string, string[]>();
        foreach (var entry in table.Map("commands").Entries)
        {
            CheckCommand(entry, mistakes);
            commands.TryAdd(RunLanguages.NameOf(entry.Key), table.Map("commands").Texts(entry.Key));
        }
        return new RunSettings(
            Allow: table.Texts("allow"),
            Timeout: table.Count("timeout") is { } seconds and >= 1 and <= RunOptions.LongestTimeout ? seconds : 30,
            MaxOutput: table.Count("max_output") is { } length and >= 1 and <= LargestOutput ? length : 100_000,
            commands,
            Stateful: table.Texts("stateful"));
    }

    public static void CheckCommand(Entry command, List<Mistake> mistakes)
    {
        if (command.Value is not (Scalar or ListValue { Items: [] or [Scalar { Text: "" }, ..] })) return;
        mistakes.Add(new Mistake(command.Value.Place,
            $"'{command.Key}' must be a list of a program and its arguments, such as [\"program\", \"argument\"]. No shell reads it."));
    }

    public bool Allows(string language) => Lists(Allow, language);

    /// <summary>Empty when <c>site.toml</c> gives none.</summary>
    public IReadOnlyList<string> CommandFor(string language) => Commands.GetValueOrDefault(language) ?? [];

    public bool UsesPostgres(string language) => language == RunLanguages.Sql && CommandFor(language).Count == 0;

    public bool IsStateful(string language) => UsesPostgres(language) || Lists(Stateful, language);

    public string HowToAllow(string language)
    {
        var list = string.Join(", ", Allow.Append(language).Select(name => $"\"{name}\""));
        return $"To let it run, with all your rights, put allow = [{list}] under [run] in site.toml.";
    }

    private static bool Lists(IReadOnlyList<string> names, string language) => names.Any(name => RunLanguages.NameOf(name) == language);
}
