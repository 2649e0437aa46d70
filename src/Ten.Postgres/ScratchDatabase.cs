using System.Data;
using System.Security.Cryptography;
using Npgsql;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>A database of Ten's own, filled from the seed and dropped afterwards, with one connection to it.</summary>
internal sealed class ScratchDatabase(Server server, RunContext context, Action<ScratchDatabase> closed) : IRunSession
{
    /// <summary>How values are spelled must not depend on the server's configuration.</summary>
    private const string Spelling = "SET datestyle = 'ISO, MDY'; SET intervalstyle = postgres; SET bytea_output = hex; SET extra_float_digits = 1";

    private readonly string _name = "ten_scratch_" + RandomNumberGenerator.GetHexString(16, lowercase: true);
    private NpgsqlConnection? _connection;
    private int _isClosed;

    public bool IsOpen => _connection?.State == ConnectionState.Open;

    public async Task CreateAsync(CancellationToken cancel)
    {
        try
        {
            // Not cancelled, or the database could appear after it had been dropped.
            await using (var admin = await server.ConnectAsync(null, cancel))
                await ExecuteAsync(admin, Creation(admin.PostgreSqlVersion), CancellationToken.None);
            if (context.Setting("postgres.seed") is [var seed]) await SeedAsync(seed, cancel);
            _connection = await server.ConnectAsync(_name, cancel);
            await ExecuteAsync(_connection, Spelling, cancel);
        }
        catch (NpgsqlException fault)
        {
            var advice = fault.SqlState == PostgresErrorCodes.InsufficientPrivilege ? " Give the role CREATEDB." : "";
            throw new RunException($"Ten could not make its scratch database: {fault.Message.TrimEnd('.')}.{advice}");
        }
    }

    public async Task<RunResult> RunAsync(string code, CancellationToken cancellationToken)
    {
        if (_connection is not { State: ConnectionState.Open } connection)
            throw new RunException("An earlier query closed the connection to PostgreSQL.");
        return await Query.RunAsync(connection, code, context.MaxOutput, cancellationToken);
    }

    public async ValueTask DisposeAsync()
    {
        if (Interlocked.Exchange(ref _isClosed, 1) == 1) return;
        closed(this);
        if (_connection is not null) await _connection.DisposeAsync();
        try
        {
            using var limit = new CancellationTokenSource(TimeSpan.FromSeconds(15));
            await using var admin = await server.ConnectAsync(null, limit.Token);
            await ExecuteAsync(admin, $"DROP DATABASE IF EXISTS {_name}{(admin.PostgreSqlVersion.Major >= 13 ? " WITH (FORCE)" : "")}", limit.Token);
        }
        catch (Exception fault) when (fault is NpgsqlException or OperationCanceledException)
        {
            // The server has gone. Failing here would hide why, and keep it from being stopped.
        }
    }

    // Since version 15 the server's default provider may be ICU, which would take the place of the C locale.
    private string Creation(Version version) =>
        $"CREATE DATABASE {_name} TEMPLATE template0 ENCODING 'UTF8' LC_COLLATE 'C' LC_CTYPE 'C'"
        + (version.Major >= 15 ? " LOCALE_PROVIDER libc" : "");

    private static async Task ExecuteAsync(NpgsqlConnection connection, string sql, CancellationToken cancel)
    {
        await using var command = new NpgsqlCommand(sql, connection);
        await command.ExecuteNonQueryAsync(cancel);
    }

    // On a connection of its own, because a dump changes settings such as search_path.
    private async Task SeedAsync(string path, CancellationToken cancel)
    {
        var script = context.ReadFile(path);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        await using var connection = await server.ConnectAsync(_name, cancel);
        limit.CancelAfter(context.Timeout);
        try
        {
            if (await Query.RunAsync(connection, script, limit: 0, limit.Token) is { ExitCode: not 0 } failed)
                throw new RunException(failed.Errors);
        }
        catch (RunException fault)
        {
            throw new RunException($"The seed '{path}' failed. Mend it; it must be plain SQL, with no psql commands or COPY FROM stdin. {fault.Message}");
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw new RunException($"The seed '{path}' was ended at the time limit of {context.Timeout.TotalSeconds} s. Raise timeout under [run] in site.toml.");
        }
    }
}
