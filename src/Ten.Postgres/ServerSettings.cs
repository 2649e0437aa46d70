using System.Globalization;
using Npgsql;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>Which server a site asks for.</summary>
/// <param name="Connection">What the variable holds; null for a throwaway cluster.</param>
internal sealed record ServerSettings(int? Version, string Variable, string? Connection)
{
    public static ServerSettings From(RunContext context)
    {
        var variable = context.Setting("postgres.connection_env") is [var name] ? name : "TEN_POSTGRES";
        return new(
            context.Setting("postgres.version") is [var typed] && int.TryParse(typed, CultureInfo.InvariantCulture, out var version) ? version : null,
            variable,
            Environment.GetEnvironmentVariable(variable) is { Length: > 0 } connection ? connection : null);
    }

    /// <summary>Reads Npgsql's form, or a URL as other tools take it.</summary>
    public NpgsqlConnectionStringBuilder ParseConnection()
    {
        try
        {
            var builder = ConnectionUrl.Read(Connection ?? "", Variable) ?? new NpgsqlConnectionStringBuilder(Connection);
            return builder.Host is { Length: > 0 } ? builder : throw new FormatException();
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException or OverflowException)
        {
            // The value may hold a password, so neither it nor the parser's message is shown.
            throw new RunException($"The environment variable {Variable} holds no connection string that can be read. "
                + "Set it to one such as Host=localhost;Username=me;Password=secret, or postgres://me:secret@localhost/postgres.");
        }
    }
}
