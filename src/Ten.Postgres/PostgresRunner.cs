using System.Collections.Concurrent;
using Ten.Running;

namespace Ten.Postgres;

/// <summary>Gives each page a fresh database, on a server that starts with the first and lasts until the command ends.</summary>
internal sealed class PostgresRunner : IRunner, IAsyncDisposable
{
    private readonly SemaphoreSlim _gate = new(1);
    private readonly ConcurrentDictionary<ScratchDatabase, bool> _databases = new();
    private Server? _server;

    public async Task<IRunSession> StartAsync(RunContext context, CancellationToken cancellationToken) =>
        await OpenAsync(context, cancellationToken);

    public async Task<ScratchDatabase> OpenAsync(RunContext context, CancellationToken cancel)
    {
        var database = new ScratchDatabase(await ServerAsync(context, cancel), context, closed => _databases.TryRemove(closed, out _));
        _databases[database] = true;
        try
        {
            await database.CreateAsync(cancel);
            return database;
        }
        catch
        {
            await database.DisposeAsync();
            throw;
        }
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var database in _databases.Keys) await database.DisposeAsync();
        if (Interlocked.Exchange(ref _server, null) is { } server) await server.DisposeAsync();
    }

    private async Task<Server> ServerAsync(RunContext context, CancellationToken cancel)
    {
        var settings = ServerSettings.From(context);
        await _gate.WaitAsync(cancel);
        try
        {
            // site.toml can change under `serve`.
            if (_server is not null && _server.Settings != settings) await DisposeAsync();
            return _server ??= await Server.StartAsync(settings, context, cancel);
        }
        finally
        {
            _gate.Release();
        }
    }
}
