using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Ten.Tests;

public class FloorTests
{
    /// <summary>Each project's folders from the ground up. Those joined by "|" stand side by side, and "." is the project's own folder.</summary>
    public static TheoryData<string, string> Floors => new()
    {
        {
            "Ten.Content",
            ". Text Problems Files Values Schema Declarations Markdown Settings Documents TemplateFiles Routing Data RunBlocks Api "
                + "Site Shortcodes Sources Samples Inputs Templates Checks Table"
        },
        { "Ten.Disk", ". Scanning|Api" },
        { "Ten.Api.Reader", "Libraries Symbols Comments Models|Samples ." },
        { "Ten.Generator", "Inputs Naming Symbols Emit ." },
        { "Ten.Runtime", "build Reporting Engines Packages RunBlocks CSharp Rendering Composition Export|Serving Development Commands ." },
        { "Ten.LanguageServer", "Protocol Workspaces Keys Features ." },
    };

    [Theory]
    [MemberData(nameof(Floors))]
    public void A_folder_uses_only_the_floors_below_it(string project, string floors) => Assert.Empty(Violations(Sources(project), floors));

    [Fact]
    public void A_use_of_a_higher_or_a_neighbouring_floor_is_found()
    {
        SyntaxTree[] sources =
        [
            CSharpSyntaxTree.ParseText("class Cellar { Attic a; int Hall; }", path: "Low/Cellar.cs"),
            CSharpSyntaxTree.ParseText("class Hall { Cellar c; Attic a; }", path: "Left/Hall.cs"),
            CSharpSyntaxTree.ParseText("class Attic;", path: "Right/Attic.cs"),
        ];
        Assert.Equal(["Low/Cellar.cs uses Attic of Right", "Left/Hall.cs uses Attic of Right"], Violations(sources, "Low Left|Right"));
    }

    [Fact]
    public void No_project_compiles_the_files_of_another() => Assert.All(
        Directory.GetDirectories(Repository.PathOf("src")).SelectMany(folder => Directory.GetFiles(folder, "*.csproj")),
        project => Assert.DoesNotContain("<Compile Include=\"..", File.ReadAllText(project)));

    private static List<SyntaxTree> Sources(string project)
    {
        var root = Repository.PathOf("src/" + project);
        return
        [
            .. from file in Directory.EnumerateFiles(root, "*.cs", SearchOption.AllDirectories)
               let path = Path.GetRelativePath(root, file).Replace('\\', '/')
               where path.Split('/')[0] is not ("bin" or "obj")
               select CSharpSyntaxTree.ParseText(File.ReadAllText(file), path: path),
        ];
    }

    private static List<string> Violations(IReadOnlyList<SyntaxTree> sources, string floors)
    {
        static string FolderOf(SyntaxTree tree) => tree.FilePath.Split('/') is [var folder, _, ..] ? folder : ".";
        var heights = floors.Split(' ').SelectMany((floor, height) => floor.Split('|').Select(folder => (folder, height))).ToDictionary();
        Assert.Empty(sources.Select(FolderOf).Except(heights.Keys));

        // Binding every name would be slow, so only those that some type of the project has are looked up.
        var compilation = CSharpCompilation.Create("Floors", sources, [MetadataReference.CreateFromFile(typeof(object).Assembly.Location)]);
        var typeNames = compilation.GetSymbolsWithName(_ => true, SymbolFilter.Type).Select(type => type.Name).ToHashSet();
        var found =
            from tree in sources
            let model = compilation.GetSemanticModel(tree)
            from name in tree.GetRoot().DescendantNodes().OfType<SimpleNameSyntax>()
            where typeNames.Contains(name.Identifier.ValueText)
            let home = (model.GetSymbolInfo(name).Symbol as INamedTypeSymbol)?.Locations.FirstOrDefault()?.SourceTree
            where home is not null && FolderOf(home) != FolderOf(tree) && heights[FolderOf(home)] >= heights[FolderOf(tree)]
            select $"{tree.FilePath} uses {name.Identifier} of {FolderOf(home)}";
        return [.. found.Distinct()];
    }
}
