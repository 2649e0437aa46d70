using System.Globalization;
using Microsoft.AspNetCore.WebUtilities;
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
            if (Connection?.Split("://") is not ["postgres" or "postgresql", _, ..])
                return new NpgsqlConnectionStringBuilder(Connection) is { Host.Length: > 0 } named ? named : throw new FormatException();
            var url = new Uri(Connection);
            var user = url.UserInfo.Split(':', 2).Select(Uri.UnescapeDataString).ToArray();
            var builder = new NpgsqlConnectionStringBuilder { Host = Uri.UnescapeDataString(url.DnsSafeHost), Port = url.Port < 0 ? NpgsqlConnection.DefaultPort : url.Port };
            if (user[0].Length > 0) builder.Username = user[0];
            if (user.Length > 1) builder.Password = user[1];
            if (url.AbsolutePath.Length > 1) builder.Database = Uri.UnescapeDataString(url.AbsolutePath[1..]);
            foreach (var (key, value) in QueryHelpers.ParseQuery(url.Query))
                builder[key] = key == "sslmode" ? value.ToString().Replace("-", "", StringComparison.Ordinal) : value.ToString();
            return builder.Host is { Length: > 0 } ? builder : throw new FormatException();
        }
        catch (Exception fault) when (fault is ArgumentException or FormatException or KeyNotFoundException)
        {
            // The value may hold a password, so neither it nor the parser's message is shown.
            throw new RunException($"The environment variable {Variable} holds no connection string that can be read. Set it to one such as Host=localhost;Username=me;Password=secret, or postgres://me:secret@localhost/postgres.");
        }
    }
}
