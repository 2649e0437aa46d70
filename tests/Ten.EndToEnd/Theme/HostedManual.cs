namespace Ten.EndToEnd.Theme;

[CollectionDefinition(nameof(HostedManual))]
public sealed class ManualReaders : ICollectionFixture<HostedManual>;

/// <summary>The site in <c>Manual</c>, which uses every part of the theme, exported and on a host of its own.</summary>
public sealed class HostedManual : IAsyncLifetime
{
    private readonly Lazy<Task<(PackedSite Site, StaticHost Host)>> _hosted = new(Start);

    /// <summary>The URL of one of its pages.</summary>
    public async Task<string> Url(string path) => $"{(await _hosted.Value).Host.Origin}/kettle/{path}";

    public Task InitializeAsync() => Task.CompletedTask;

    public async Task DisposeAsync()
    {
        if (!_hosted.IsValueCreated || !_hosted.Value.IsCompletedSuccessfully) return;
        var (site, host) = await _hosted.Value;
        await host.DisposeAsync();
        site.Dispose();
    }

    private static async Task<(PackedSite, StaticHost)> Start()
    {
        var site = await PackedSite.Create();
        site.CopyFrom(Repository.PathOf("tests/Ten.EndToEnd/Theme/Manual"));
        await site.Build();
        await site.Run("export", "--output", "www/kettle");
        return (site, await StaticHost.Start(site.PathOf("www")));
    }
}
