using Ten.Commands;
using Ten.Composition;
using Ten.Reporting;

namespace Ten;

/// <summary>The entry point of a site.</summary>
public static class TenSite
{
    /// <summary>Runs the command that the arguments name, such as <c>serve</c> or <c>export</c>.</summary>
    /// <param name="args">The program's arguments.</param>
    /// <returns>The exit code: 0 when done, 1 when the site has errors, 2 for wrong usage.</returns>
    public static Task<int> RunAsync(string[] args) => RunAsync(args, _ => { });

    /// <inheritdoc cref="RunAsync(string[])"/>
    /// <param name="args">The program's arguments.</param>
    /// <param name="configure">Sets the site's hooks.</param>
    public static Task<int> RunAsync(string[] args, Action<TenOptions> configure)
    {
        ArgumentNullException.ThrowIfNull(args);
        ArgumentNullException.ThrowIfNull(configure);

        // The site's own helpers format numbers and dates too, and the output must not depend on the machine.
        CultureInfo.DefaultThreadCurrentCulture = CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        WindowsConsole.UseUtf8();
        var app = SiteRegistry.Main;
        configure(app.Options);
        return CommandLine.RunAsync(app, args, Terminal.Console);
    }
}
