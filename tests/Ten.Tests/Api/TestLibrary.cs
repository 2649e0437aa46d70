using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Emit;
using Ten.Content.Files;
using Ten.Disk;
using Ten.Tests.Support;

namespace Ten.Tests.Api;

/// <summary>Builds a library with the real compiler and reads it with the real reader, in place of <c>Ten.Api.targets</c>.</summary>
internal static class TestLibrary
{
    public const string Pot = """
        namespace Tea;
        /// <summary>Holds water.</summary>
        public class Pot
        {
            /// <summary>Pours one cup.</summary>
            public void Pour() { }
            /// <summary>Pours several cups.</summary>
            public int Pour(int cups) => cups;
        }
        """;

    private static readonly string DotNetRoot = Path.GetFullPath("../../..", Path.GetDirectoryName(typeof(object).Assembly.Location) ?? "");

    /// <summary>A few of the SDK's reference assemblies, which have .NET's comments beside them.</summary>
    private static readonly string[] Framework = FindFramework();

    /// <summary>Gives a site the package and a library, or changes the library that it has.</summary>
    public static TestSite Documenting(this TestSite site, string code, string version = "")
    {
        Build(site, code, version);
        Assert.Equal("", site.ReadLibrary());
        return site.With(ApiFiles.Package);
    }

    /// <returns>What the reader printed.</returns>
    public static string ReadLibrary(this TestSite site) => Printed(site, Reader.Read);

    /// <summary>What the build does after compiling the site.</summary>
    public static List<string> CheckSamples(this TestSite site)
    {
        site.Compile().Are();
        return [.. Printed(site, Reader.Check).Split('\n', StringSplitOptions.RemoveEmptyEntries)];
    }

    /// <summary>The words of a page's main part, as a reader sees them.</summary>
    public static string Shown(this TestSite site, string path)
    {
        var html = site["build/" + path];
        var main = html[html.IndexOf("<main", StringComparison.Ordinal)..html.IndexOf("</main>", StringComparison.Ordinal)];
        return Regex.Replace(System.Net.WebUtility.HtmlDecode(Regex.Replace(main, "<[^>]*>", "")), @"\s+", " ");
    }

    private static string Printed(TestSite site, Func<SiteLayout, TextWriter, int> command)
    {
        var output = new StringWriter();
        command(new SiteLayout(site.Root, new SiteFolders()), output);
        return output.ToString().Replace(site.Root + Path.DirectorySeparatorChar, "").ReplaceLineEndings("\n");
    }

    private static void Build(TestSite site, string code, string version)
    {
        var folder = "obj/library" + version;
        var source = site.PathOf("library/Tea.source.cs");
        site["library/Tea.source.cs"] = code;
        var options = new CSharpParseOptions(LanguageVersion.Latest, DocumentationMode.Diagnose);
        var compilation = CSharpCompilation.Create("Tea",
            [CSharpSyntaxTree.ParseText(code, options, source, Encoding.UTF8)],
            Framework.Select(path => MetadataReference.CreateFromFile(path)),
            new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary,
                nullableContextOptions: NullableContextOptions.Enable, deterministic: true));

        var (image, surface, xml) = (new MemoryStream(), new MemoryStream(), new MemoryStream());
        var result = compilation.Emit(
            image, xmlDocumentationStream: xml, metadataPEStream: surface, options: new EmitOptions(includePrivateMembers: false));
        Assert.True(result.Success, string.Join('\n', result.Diagnostics));
        site.Write($"{folder}/Tea.dll", image.ToArray());
        site.Write($"{folder}/Tea.xml", xml.ToArray());
        site.Write($"{folder}/ref/Tea.dll", surface.ToArray());
        site[$"{folder}/Tea.dll.ten.txt"] =
            $"folder|{site.PathOf("library")}\nsource|{source}\nsurface|{site.PathOf($"{folder}/ref/Tea.dll")}\n";

        var library = $"library|{version}|project|{site.PathOf($"{folder}/Tea.dll")}";
        var others = site.Has(ApiFiles.Inputs) ? site[ApiFiles.Inputs].Split('\n').Where(row => row.Split('|')[0] == "library") : [];

        var dotnet = Path.Combine(DotNetRoot, OperatingSystem.IsWindows() ? "dotnet.exe" : "dotnet");
        site[ApiFiles.Inputs] = string.Join('\n',
        [
            "dotnet|" + dotnet,
            "reader|" + typeof(Reader).Assembly.Location,
            "compiler|" + AppContext.BaseDirectory,
            "site|" + site.PathOf("Site.csproj"),
            .. others.Union([library]),
            .. Framework.Select(path => "framework|" + path),
        ]);
    }

    private static string[] FindFramework()
    {
        var packs = Directory.GetDirectories(Path.Combine(DotNetRoot, "packs/Microsoft.NETCore.App.Ref"), "10.*");
        string[] names =
            ["System.Runtime", "System.Collections", "System.Linq", "System.Console", "System.Linq.Expressions", "Microsoft.CSharp"];
        return Array.ConvertAll(names, name => Path.Combine(packs.Order().Last(), "ref", "net10.0", name + ".dll"));
    }
}
