using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using Ten.Content.Files;
using Ten.Generator;

namespace Ten.Tests.Support;

/// <summary>The real compiler and generator over a folder, given what <c>Ten.targets</c> would give them.</summary>
internal static class SiteCompiler
{
    private const string PackageList = "obj/packages.txt";
    private const string ThemeList = "obj/themes.txt";
    private const string Usings = "global using System; global using System.Collections.Generic; global using System.Linq; global using System.Threading.Tasks; global using Ten; global using Ten.Generated;";

    private static readonly ImmutableArray<MetadataReference> References =
    [
        .. (AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES") as string ?? "").Split(Path.PathSeparator)
            .Where(path => Path.GetFileName(path) is var name && (name.StartsWith("System.", StringComparison.Ordinal) || name is "Ten.Runtime.dll" or "Markdig.dll" or "netstandard.dll"))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    public static CSharpCompilation Compilation(ScratchFolder site) => CSharpCompilation.Create("Site",
        [
            CSharpSyntaxTree.ParseText(Usings, path: site.PathOf("Usings.cs"), encoding: Encoding.UTF8),
            .. Walk(site, "").Where(path => path.EndsWith(".ten.cs", StringComparison.Ordinal) || (path.EndsWith(".cs", StringComparison.Ordinal) && !IsInput(path) && !path.StartsWith("build/", StringComparison.Ordinal)))
                .Select(path => CSharpSyntaxTree.ParseText(site[path], path: site.PathOf(path), encoding: Encoding.UTF8)),
        ],
        [.. References, .. PackagesOf(site)], new(OutputKind.DynamicallyLinkedLibrary, nullableContextOptions: NullableContextOptions.Enable));

    public static List<AdditionalText> Inputs(ScratchFolder site) => [.. Walk(site, "").Where(IsInput).Select(path => Input(site, path))];

    public static AdditionalText Input(ScratchFolder site, string path) => new DiskText(site.PathOf(path));

    public static GeneratorDriver Driver(ScratchFolder site, IEnumerable<AdditionalText> inputs, params (string Name, string Value)[] properties)
    {
        var values = new Dictionary<string, string> { ["ProjectDir"] = site.Root, ["ProjectFile"] = "Site.csproj", ["Host"] = "csc" };
        if (site.Has(ThemeList)) values["Themes"] = site[ThemeList];
        if (site.Has(ApiFiles.Inputs)) values["Api"] = "true";
        foreach (var (name, value) in properties) values[name] = value;
        return CSharpGeneratorDriver.Create(
            [new TenGenerator().AsSourceGenerator()],
            inputs,
            optionsProvider: new Properties(values),
            driverOptions: new(default, trackIncrementalGeneratorSteps: true));
    }

    /// <summary>Has a site reference some of Ten's optional packages, as its project file would.</summary>
    public static TestSite With(this TestSite site, params string[] packages)
    {
        site[PackageList] = string.Join('\n', packages);
        return site;
    }

    /// <summary>Gives a site <c>TenTheme</c> items for some folders under <c>themes/</c>.</summary>
    public static TestSite WithThemes(this TestSite site, params string[] names)
    {
        site[ThemeList] = string.Join('|', names.Select(name => "themes/" + name));
        return site;
    }

    private static IEnumerable<MetadataReference> PackagesOf(ScratchFolder site) => !site.Has(PackageList) ? [] :
        site[PackageList].Split('\n').Select(name => MetadataReference.CreateFromFile(Path.Combine(AppContext.BaseDirectory, name + ".dll")));

    private static bool IsInput(string path) =>
        path is "site.toml" or "urls.lock" || path.Split('/')[0] is "content" or "templates" or "static" or "data" or "themes";

    // The depth ends a cycle of symlinks, as MSBuild's globs do.
    private static IEnumerable<string> Walk(ScratchFolder site, string folder) =>
        Directory.EnumerateFiles(site.PathOf(folder), "*", new EnumerationOptions { RecurseSubdirectories = true, AttributesToSkip = 0, MaxRecursionDepth = 8 })
            .Select(file => Path.GetRelativePath(site.Root, file).Replace(Path.DirectorySeparatorChar, '/')).Order(StringComparer.Ordinal);

    private sealed class DiskText(string path) : AdditionalText
    {
        public override string Path => path;

        public override SourceText? GetText(CancellationToken cancellationToken = default)
        {
            if (!File.Exists(path)) return null;
            using var stream = File.OpenRead(path);
            return SourceText.From(stream);
        }
    }

    private sealed class Properties(Dictionary<string, string> values) : AnalyzerConfigOptionsProvider
    {
        public override AnalyzerConfigOptions GlobalOptions { get; } =
            new Options(values.ToDictionary(each => "build_property._Ten" + each.Key, each => each.Value));

        public override AnalyzerConfigOptions GetOptions(SyntaxTree tree) => new Options([]);

        public override AnalyzerConfigOptions GetOptions(AdditionalText textFile) => new Options([]);
    }

    private sealed class Options(Dictionary<string, string> values) : AnalyzerConfigOptions
    {
        public override bool TryGetValue(string key, [NotNullWhen(true)] out string? value) => values.TryGetValue(key, out value);
    }
}
