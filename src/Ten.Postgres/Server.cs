using System.Diagnostics;
using Npgsql;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>A server that is ready for queries: a throwaway cluster, or the one that the environment names.</summary>
internal sealed class Server(ServerSettings settings, RunContext context) : IAsyncDisposable
{
    /// <summary>A start command may have to fetch an image.</summary>
    private static readonly TimeSpan StartLimit = TimeSpan.FromMinutes(10);

    /// <summary>Within the time that Ten has to end in after Ctrl+C.</summary>
    private static readonly TimeSpan StopLimit = TimeSpan.FromSeconds(15);

    private string _connection = "";
    private Cluster? _cluster;
    private bool _wasStarted;

    public ServerSettings Settings => settings;

    public static async Task<Server> StartAsync(ServerSettings settings, RunContext context, CancellationToken cancel)
    {
        var server = new Server(settings, context);
        try
        {
            await server.StartAsync(cancel);
            return server;
        }
        catch
        {
            await server.DisposeAsync();
            throw;
        }
    }

    /// <param name="database">Null for the one that the connection string names, which is used only to create and drop others.</param>
    public async Task<NpgsqlConnection> ConnectAsync(string? database, CancellationToken cancel)
    {
        var builder = new NpgsqlConnectionStringBuilder(_connection) { Pooling = false, CommandTimeout = 0, IncludeErrorDetail = true, Timezone = "UTC" };
        builder.Database = database ?? builder.Database ?? "postgres";
        // Otherwise Npgsql looks for a Kerberos library, and complains on the terminal where there is none.
        if (!builder.ContainsKey("GSS Encryption Mode") || builder.GssEncryptionMode == GssEncryptionMode.Prefer)
            builder.GssEncryptionMode = GssEncryptionMode.Disable;
        var connection = new NpgsqlConnection(builder.ConnectionString);
        try
        {
            await connection.OpenAsync(cancel);
            return connection;
        }
        catch
        {
            await connection.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        if (_cluster is not null) await _cluster.DisposeAsync();
        if (_wasStarted && await RunCommandAsync("stop", StopLimit, CancellationToken.None) is { } failure)
            throw new RunException($"{failure} The server may still be running.");
    }

    private async Task StartAsync(CancellationToken cancel)
    {
        var hasStart = context.Setting("postgres.start").Count > 0;
        if (settings.Connection is null)
        {
            if (hasStart) throw new RunException($"[postgres] in site.toml has a start command, but {settings.Variable} is not set. Set that environment variable to the server's connection string.");
            _cluster = new(await Binaries.FindAsync(settings.Version, context, cancel), context);
            _connection = await _cluster.StartAsync(cancel);
        }
        else
        {
            _connection = settings.ParseConnection().ConnectionString;
            // A start that is interrupted may have got half way; one that refuses has perhaps met a server that is not Ten's to stop.
            _wasStarted = hasStart;
            if (await RunCommandAsync("start", StartLimit, cancel) is { } failure)
            {
                _wasStarted = false;
                throw new RunException(failure);
            }
        }
        await using var connection = await FirstConnectionAsync(hasStart ? context.Timeout : TimeSpan.Zero, cancel);
        if (settings.Version is { } wanted && connection.PostgreSqlVersion.Major != wanted)
            throw new RunException($"The server in {settings.Variable} is PostgreSQL {connection.PostgreSqlVersion.Major}, but site.toml asks for {wanted}. Use another server, or change version under [postgres].");
    }

    private async Task<NpgsqlConnection> FirstConnectionAsync(TimeSpan patience, CancellationToken cancel)
    {
        for (var clock = Stopwatch.StartNew(); ; await Task.Delay(200, cancel))
        {
            try
            {
                return await ConnectAsync(null, cancel);
            }
            catch (Exception fault) when (fault is NpgsqlException or System.Net.Sockets.SocketException)
            {
                if (fault is NpgsqlException { IsTransient: true } && clock.Elapsed < patience) continue;
                throw new RunException($"Ten cannot connect to PostgreSQL: {fault.Message.TrimEnd('.')}.{(_cluster is null ? $" Check that the server is up, and what {settings.Variable} holds." : "")}");
            }
        }
    }

    /// <returns>What went wrong, if the command ran and failed.</returns>
    private async Task<string?> RunCommandAsync(string key, TimeSpan limit, CancellationToken cancel)
    {
        if (context.Setting("postgres." + key) is not [var program, ..] command) return null;
        using var limited = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        limited.CancelAfter(limit);
        try
        {
            var result = await context.RunProcessAsync(new(program, command.Skip(1)) { WorkingDirectory = context.Folder }, limited.Token);
            return result.ExitCode == 0 ? null : $"The {key} command under [postgres] in site.toml failed with exit code {result.ExitCode}: {$"{result.Errors} {result.Output}".Trim()}";
        }
        catch (RunException fault)
        {
            return $"The {key} command under [postgres] in site.toml failed. {fault.Message}";
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            throw new RunException($"The {key} command under [postgres] in site.toml did not end within {limit.TotalSeconds} s. It has to return once its work is done.");
        }
    }
}
