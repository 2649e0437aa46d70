using System.Net;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.FileProviders;
using Microsoft.Extensions.Logging;

namespace Ten.Tests.Support;

/// <summary>Serves a folder on a free loopback port, as a host that knows nothing of Ten would.</summary>
internal sealed class StaticHost(WebApplication app, PhysicalFileProvider files) : IAsyncDisposable
{
    /// <summary>Scheme, host and port.</summary>
    public string Origin => app.Urls.Single();

    public static async Task<StaticHost> Start(string folder)
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        builder.WebHost.ConfigureKestrel(server => server.Listen(IPAddress.Loopback, 0));
        var (app, files) = (builder.Build(), new PhysicalFileProvider(folder));
        app.UseFileServer(new FileServerOptions { FileProvider = files });
        await app.StartAsync();
        return new(app, files);
    }

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        files.Dispose();
    }
}
