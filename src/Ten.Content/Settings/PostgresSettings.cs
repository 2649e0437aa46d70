using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>The part of <c>[postgres]</c> that names a result. The <c>Ten.Postgres</c> package reads the rest.</summary>
internal sealed record PostgresSettings(Scalar? Seed, string? Version)
{
    public static readonly Field Schema = new("postgres", FieldType.RecordOf(
        new("seed", FieldType.Text, "The SQL script that fills each page's database, from the folder of site.toml."),
        new("version", FieldType.Int with { Min = 10, Max = 999 }, "The major version that the server must have."),
        new("connection_env", FieldType.Text, "The environment variable that may hold a server's connection string; TEN_POSTGRES by default."),
        new("start", FieldType.Texts, "The command that starts that server."),
        new("stop", FieldType.Texts, "The command that stops it.")), "SQL run blocks, with the Ten.Postgres package.");

    public static PostgresSettings Read(MapValue table, List<Mistake> mistakes)
    {
        foreach (var entry in table.Entries.Where(entry => entry.Name is "start" or "stop")) RunSettings.CheckCommand(entry, mistakes);
        return new PostgresSettings(Seed: table["seed"] as Scalar, Version: table.Text("version"));
    }
}
