using Microsoft.CodeAnalysis.Text;
using Ten.Content.Table;

namespace Ten.Generator.Emit;

/// <summary>Writes the route table, and the module initializer that hands it and the optional packages to the runtime.</summary>
internal static class TableSource
{
    // A constant that code reads directly is a string literal, and those end at 16 MB.
    // A u8 literal costs the compiler a node for each byte.
    private const string ReadConstant = "(string)typeof(RouteTable).GetField(nameof(Base64))!.GetRawConstantValue()!";

    public static SourceText Write(CompiledSite site)
    {
        var (layout, space) = (site.Settings.Layout, site.Settings.Namespace);
        var published = TableFormat.Write(site.Compiled.WithoutDrafts());
        var draftsHash = site.TableWithDrafts is { } whole ? TextHash.Of(whole) : 0;
        var projectFile = SourceWriter.Literal(Path.Combine(layout.Root, site.Settings.ProjectFile));

        var writer = new SourceWriter(space);
        writer.Open("file static class RouteTable");
        writer.Line($"public const string Base64 = \"{Convert.ToBase64String(published)}\";");
        writer.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]");
        writer.Open("internal static void Register()");
        writer.Line("global::Ten.CompilerServices.GeneratedSite.Register(");
        writer.Line($"    typeof(global::{space}.Pages), {projectFile}, {draftsHash}UL,");
        writer.Line($"    static () => global::System.Convert.FromBase64String({ReadConstant}));");
        foreach (var package in site.Packages)
            writer.Line($"global::Ten.CompilerServices.GeneratedSite.Use(typeof(global::{space}.Pages), new {package.CSharpName}());");
        writer.Close();
        writer.Close();
        return writer.ToSource();
    }
}
