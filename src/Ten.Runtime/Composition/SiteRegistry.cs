using System.Reflection;
using System.Runtime.CompilerServices;

namespace Ten.Composition;

/// <summary>The sites in this process. Each registers itself when its assembly is first used.</summary>
internal static class SiteRegistry
{
    private static readonly ConditionalWeakTable<Assembly, SiteApp> ByAssembly = [];
    private static SiteApp? _lastAdded;

    /// <summary>The site of the running program, or of a project that it references.</summary>
    public static SiteApp Main
    {
        get
        {
            var own = Assembly.GetEntryAssembly() is { } entry ? Of(entry) : null;
            if (own is { HasFiles: true }) return own;
            if (_lastAdded is { HasFiles: true } last) return last;

            // The generator also runs in a project that only references a site, and makes an empty one there.
            return AssembliesOfTheApp().Select(Of).FirstOrDefault(app => app is { HasFiles: true }) ?? own ?? _lastAdded
                ?? throw new InvalidOperationException(
                    "This program holds no site, because Ten's generator did not run. Reference the Ten package from it, and build with the .NET 10 SDK or later.");
        }
    }

    public static void Add(SiteApp app)
    {
        ByAssembly.AddOrUpdate(app.Assembly, app);
        _lastAdded = app;
    }

    /// <summary>For the site's own module initializer, after it has added the site.</summary>
    public static SiteApp Registered(Assembly assembly) =>
        ByAssembly.TryGetValue(assembly, out var app) ? app : throw new InvalidOperationException("The site is not registered.");

    /// <summary>Null if the assembly holds no site.</summary>
    public static SiteApp? Of(Assembly assembly)
    {
        RuntimeHelpers.RunModuleConstructor(assembly.ManifestModule.ModuleHandle);
        return ByAssembly.TryGetValue(assembly, out var app) ? app : null;
    }

    // The compiler drops a reference that no code uses, so the app's own list of references will not do.
    private static IEnumerable<Assembly> AssembliesOfTheApp() =>
        from path in (AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "").Split(Path.PathSeparator)
        where path.StartsWith(AppContext.BaseDirectory, Ordinal)
        let name = Path.GetFileNameWithoutExtension(path)
        where name.Split('.')[0] is not ("System" or "Microsoft")
        let assembly = Assembly.Load(new AssemblyName { Name = name })
        where assembly.GetReferencedAssemblies().Any(reference => reference.Name == typeof(SiteRegistry).Assembly.GetName().Name)
        select assembly;
}
