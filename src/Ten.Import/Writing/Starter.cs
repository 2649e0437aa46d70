using System.Reflection;

namespace Ten.Import.Writing;

/// <summary>The project that <c>dotnet new ten</c> makes.</summary>
internal static class Starter
{
    private static readonly string[] Files = ["Program.cs", ".gitignore"];
    private static readonly Assembly Tool = typeof(Starter).Assembly;

    public static string Version { get; } = Tool.GetCustomAttributes<AssemblyMetadataAttribute>()
        .First(each => each.Key == "TenVersion").Value ?? "";

    public static void AddTo(TargetFolder target)
    {
        if (target.HasProject) return;
        // A project called Ten could not refer to the package of that name.
        var name = Names.Identifier(target.Name) is { Length: > 0 } own && !own.Equals("Ten", OrdinalIgnoreCase) ? own : "Site";
        target.Write(name + ".csproj", Read("MySite.csproj.in").Replace("TEN_VERSION", Version));
        foreach (var file in Files.Where(file => !target.Has(file))) target.Write(file, Read(file));
    }

    private static string Read(string name)
    {
        using var reader = new StreamReader(Tool.GetManifestResourceStream("starter/" + name) ?? throw new FileNotFoundException(name));
        return reader.ReadToEnd();
    }
}
