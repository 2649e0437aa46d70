using Microsoft.CodeAnalysis.Text;
using static Ten.Generator.Emit.SourceWriter;

namespace Ten.Generator.Emit;

/// <summary>
/// Writes one folder's page classes and its part of <c>Pages</c> and <c>Routes</c>. A page costs three short lines, since the compiler's
/// time goes by syntax.
/// </summary>
internal static class FolderSource
{
    private const string Site = "global::Ten.CompilerServices.GeneratedSite";

    public static SourceText Write(FolderSpec folder)
    {
        var writer = new SourceWriter(folder.Namespace);
        var docs = folder.Pages.Select(page => $"<b>{DocText(page.Title)}</b> at <c>{DocText(page.Url)}</c>, from <c>content/{DocText(page.Source)}</c>.").ToList();
        for (var i = 0; i < folder.Pages.Count; i++)
        {
            writer.Summary(docs[i]);
            writer.Line($"internal sealed partial class {folder.Pages[i].Class} : {PageType(folder.Pages[i].Meta)};");
        }
        foreach (var meta in folder.Metas) MetaSource.Write(writer, meta);
        if (!folder.HasClasses) return writer.ToSource();

        List<Member> Members(Func<PageSpec, string> declare) =>
            [.. folder.Pages.Select((page, i) => new Member(page.Member, docs[i], (page.IsDraft ? "[global::System.Obsolete(\"This page is a draft, and is not published.\")] " : "") + declare(page)))];

        var pages = Members(page => $"public static {Qualified(folder, page.Class)} {page.Member} => {Site}.Page<{Qualified(folder, page.Class)}>();");
        if (folder.All is { } all)
        {
            pages.Add(new("All", $"The pages that <b>{DocText(all.Title)}</b> lists, in its order.",
                $"public static global::System.Collections.Generic.IReadOnlyList<{PageType(all.Meta)}> All => {Site}.Section{(all.Meta is null ? "" : $"<{all.Meta}>")}(typeof(global::{folder.Namespace}.Pages), {Literal(all.Section)});"));
        }
        WriteClass(writer, folder, "Pages", "The site's pages, named after their files.", pages);

        var routes = Members(page => $"public const string {page.Member} = {Literal(page.Url)};");
        if (folder.ListUrl is { } url) routes.Add(new("Index", $"The generated list at <c>{DocText(url)}</c>.", $"public const string Index = {Literal(url)};"));
        WriteClass(writer, folder, "Routes", "The URL of each page, without the base path.", routes);
        return writer.ToSource();
    }

    private static string PageType(string? meta) => meta is null ? "global::Ten.Page" : $"global::Ten.Page<{meta}>";

    private static string Qualified(FolderSpec folder, string name) => $"global::{folder.Namespace}.{name}";

    private static void WriteClass(SourceWriter writer, FolderSpec folder, string root, string rootDoc, List<Member> members)
    {
        // C# lets a class inherit a member of its own name but not declare one, as about/about.md needs.
        // So such a member goes in a base class.
        List<string> chain = [root, .. folder.Chain];
        var name = chain[^1];
        var inherits = folder.Subfolders.Contains(name) || members.Exists(member => member.Name == name);
        string Declaration(int depth, bool asBase) => $"{(depth == 0 ? "internal" : "public")} abstract partial class {chain[depth]}{(asBase ? $"__{depth}" : "")}";

        for (var depth = 0; depth < chain.Count - 1; depth++) writer.Open(Declaration(depth, asBase: chain[depth] == chain[depth + 1]));
        writer.Summary(folder.Chain.Count == 0 ? rootDoc : $"The folder <c>content/{DocText(folder.Path)}/</c>.");
        writer.Open(Declaration(chain.Count - 1, asBase: false) + (inherits ? $" : {name}__{chain.Count - 1}" : ""));
        foreach (var member in members.Where(member => member.Name != name)) member.Write(writer);
        writer.Close();
        if (inherits)
        {
            writer.Open("[global::System.ComponentModel.EditorBrowsable(global::System.ComponentModel.EditorBrowsableState.Never)] " + Declaration(chain.Count - 1, asBase: true));
            foreach (var member in members.Where(member => member.Name == name)) member.Write(writer);
            writer.Close();
        }
        for (var depth = 0; depth < chain.Count - 1; depth++) writer.Close();
    }

    private sealed record Member(string Name, string Doc, string Declaration)
    {
        public void Write(SourceWriter writer)
        {
            writer.Summary(Doc);
            writer.Line(Declaration);
        }
    }
}
