using Microsoft.CodeAnalysis.Text;
using Ten.Content.Table;

namespace Ten.Generator.Emit;

/// <summary>Writes the route table, and the module initializer that hands it to the runtime.</summary>
internal static class TableSource
{
    public static SourceText Write(CompiledSite site)
    {
        var (layout, space) = (site.Settings.Layout, site.Settings.Namespace);
        var published = TableFormat.Write(site.Compiled.WithoutDrafts());
        var draftsHash = site.TableWithDrafts is { } whole ? TextHash.Of(whole) : 0;

        var writer = new SourceWriter(space);
        writer.Open("file static class RouteTable");
        writer.Line("[global::System.Runtime.CompilerServices.ModuleInitializer]");
        writer.Line("internal static void Register() => global::Ten.CompilerServices.GeneratedSite.Register(");
        writer.Line($"    typeof(global::{space}.Pages), {SourceWriter.Literal(Path.Combine(layout.Root, site.Settings.ProjectFile))}, {draftsHash}UL, static () =>");
        writer.Line($"    \"{Convert.ToBase64String(published)}\"u8);");
        writer.Close();
        return writer.ToSource();
    }
}
