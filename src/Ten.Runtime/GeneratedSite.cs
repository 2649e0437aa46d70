using System.ComponentModel;
using Ten.Composition;
using Ten.CSharp;

namespace Ten.CompilerServices;

/// <summary>What generated code calls. It is not for a site's own code, and changes with the generator.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class GeneratedSite
{
    /// <summary>Hands over a site's route table.</summary>
    public static void Register(Type pages, string projectFile, ulong draftsHash, Func<ReadOnlySpan<byte>> table) =>
        SiteRegistry.Add(new SiteApp(pages, projectFile, draftsHash, table));

    /// <summary>Gives a registered site one of the optional packages that it references.</summary>
    public static void Use(Type pages, OptionalPackage package) => SiteRegistry.Registered(pages.Assembly).Packages.Add(package);

    /// <summary>The one instance of a page's class.</summary>
    public static T Page<T>() where T : Page => (T)SiteProgram.Of(typeof(T).Assembly).Objects.OfClass(typeof(T));

    /// <summary>A data file as it is now.</summary>
    public static T Data<T>(Type pages, string path) => SiteProgram.Of(pages.Assembly).Current.Data.Bind(path, typeof(T)) is T data
        ? data
        : throw new InvalidOperationException($"data/{path} no longer holds what it held when the site was built. Build it again.");

    /// <summary>The pages that a section lists.</summary>
    public static IReadOnlyList<Page> Section(Type pages, string folder)
    {
        var program = SiteProgram.Of(pages.Assembly);
        return program.Current.ListOf(folder, entry => program.Objects.Of(entry));
    }

    /// <summary>The pages that a section lists, when they share a type.</summary>
    public static IReadOnlyList<Page<TMeta>> Section<TMeta>(Type pages, string folder)
    {
        var program = SiteProgram.Of(pages.Assembly);
        return program.Current.ListOf(folder, program.Objects.Of<TMeta>);
    }
}
