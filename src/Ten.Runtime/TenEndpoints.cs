using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Ten.Commands;
using Ten.Composition;
using Ten.Reporting;
using Ten.Serving;

namespace Ten;

/// <summary>Mounts the site in an ASP.NET Core app.</summary>
public static class TenEndpoints
{
    private const string HowToExport = """
        This app was given 'export', but it is serving. To export its site, put this line before MapTen:
          if (args is ["export", ..]) return await TenSite.RunAsync(args);
        """;

    /// <summary>
    /// Answers every request that no other endpoint takes. Links carry the request's path base and the prefix, or else the path of
    /// <c>base_url</c>. In the Development environment it shows drafts and follows edits, unless the app is published.
    /// </summary>
    /// <param name="endpoints">The app.</param>
    /// <param name="prefix">The path to mount the site under, such as <c>/docs</c>.</param>
    /// <param name="configure">Sets the site's hooks.</param>
    /// <returns>A builder for conventions such as authorization.</returns>
    public static IEndpointConventionBuilder MapTen(this IEndpointRouteBuilder endpoints, string prefix = "", Action<TenOptions>? configure = null)
    {
        ArgumentNullException.ThrowIfNull(endpoints);
        ArgumentNullException.ThrowIfNull(prefix);
        var app = SiteRegistry.Main;
        configure?.Invoke(app.Options);
        if (Environment.GetCommandLineArgs() is [_, "export", ..])
        {
            var lifetime = endpoints.ServiceProvider.GetRequiredService<IHostApplicationLifetime>();
            lifetime.ApplicationStarted.Register(() => Terminal.Console.Say(HowToExport));
        }
        return Map(endpoints, app, prefix, Terminal.Console);
    }

    internal static IEndpointConventionBuilder Map(IEndpointRouteBuilder endpoints, SiteApp app, string prefix, Terminal terminal)
    {
        var isDevelopment = !app.Layout.IsPublished && endpoints.ServiceProvider.GetRequiredService<IHostEnvironment>().IsDevelopment();
        var site = new SiteHost(app, terminal, new ServerMode(isDevelopment, Drafts: true, Addresses: null));
        var lifetime = endpoints.ServiceProvider.GetRequiredService<IHostApplicationLifetime>();
        lifetime.ApplicationStopping.Register(site.Stop);
        lifetime.ApplicationStopped.Register(() => site.DisposeAsync().AsTask().GetAwaiter().GetResult());
        site.Follow();
        return new SiteMount(site.Server).Map(endpoints, prefix);
    }
}
