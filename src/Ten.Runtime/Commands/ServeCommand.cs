using System.ComponentModel;
using System.Diagnostics;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Ten.Composition;
using Ten.Reporting;

namespace Ten.Commands;

internal sealed record ServeOptions(int? Port, string? Urls, bool Drafts, bool Open);

internal sealed class ServeCommand(SiteApp app, Terminal terminal)
{
    private const int DefaultPort = 5010;

    public async Task<int> RunAsync(ServeOptions options, CancellationToken cancel)
    {
        var addresses = AddressesOf(options);
        var mode = new ServerMode(IsDevelopment: !app.Layout.IsPublished, options.Drafts, addresses);

        // The site loads while Kestrel starts.
        var loading = Task.Run(() => new SiteHost(app, terminal, mode), CancellationToken.None);
        var builder = WebApplication.CreateEmptyBuilder(new() { ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.AddServerHeader = false).UseUrls(addresses);
        builder.Services.Configure<HostOptions>(host => host.ShutdownTimeout = TimeSpan.FromSeconds(10));
        if (addresses.Any(address => address.StartsWith("https:", OrdinalIgnoreCase)))
        {
            var settings = builder.Configuration.AddEnvironmentVariables().AddEnvironmentVariables("ASPNETCORE_").Build();
            builder.WebHost.UseKestrelHttpsConfiguration().ConfigureKestrel(kestrel => kestrel.Configure(settings.GetSection("Kestrel")));
        }
        await using var web = builder.Build();
        web.Run(async context => await (await loading).Server.HandleAsync(context));

        var failure = await StartAsync(web, addresses);
        await using var site = await loading;
        if (failure is var (message, code))
        {
            terminal.Fail(message);
            return code;
        }
        web.Lifetime.ApplicationStopping.Register(site.Stop);
        var pages = web.Urls.Select(address => address + site.Server.BasePath + "/").ToList();
        terminal.Say($"Serving at {string.Join(" and ", pages)} (press Ctrl+C to stop)");
        site.Follow();
        if (options.Open) Open(pages[0].Replace("0.0.0.0", "localhost").Replace("[::]", "localhost"));
        await web.WaitForShutdownAsync(cancel);
        return ExitCode.Done;
    }

    private static async Task<(string Message, int Code)?> StartAsync(WebApplication web, string[] addresses)
    {
        try
        {
            await web.StartAsync();
            return null;
        }
        catch (IOException fault) when (fault.InnerException is AddressInUseException)
        {
            return ($"The port of {string.Join(" or ", addresses)} is already in use. Stop the program that has it, or choose another with --port.", ExitCode.SiteHasErrors);
        }
        catch (Exception fault) when (fault is IOException or SocketException or InvalidOperationException or FormatException or ArgumentException)
        {
            return ($"Cannot listen on {string.Join(" and ", addresses)}: {fault.Message.TrimEnd('.')}. Give an address such as http://localhost:8080.", ExitCode.WrongUsage);
        }
    }

    private string[] AddressesOf(ServeOptions options)
    {
        static string[]? Split(string? list) => list?.Split(';', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries) is { Length: > 0 } parts ? parts : null;
        // Kestrel cannot choose a free port for both of localhost's addresses.
        if (options.Port is { } port) return [$"http://{(port == 0 ? "127.0.0.1" : "localhost")}:{port}"];
        var fromHost = !app.Layout.IsPublished ? null : Split(Environment.GetEnvironmentVariable("ASPNETCORE_URLS"))
            ?? Split(Environment.GetEnvironmentVariable("ASPNETCORE_HTTP_PORTS"))?.Select(each => $"http://*:{each}").ToArray();
        return Split(options.Urls) ?? fromHost ?? [$"http://localhost:{DefaultPort}"];
    }

    private void Open(string address)
    {
        try
        {
            Process.Start(new ProcessStartInfo(address) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Say($"No browser could be started. Open {address} yourself.");
        }
    }
}
