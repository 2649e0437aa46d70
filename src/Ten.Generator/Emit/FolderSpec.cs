using Ten.Content;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Content.Site.Lists;
using Ten.Generator.Naming;

namespace Ten.Generator.Emit;

/// <summary>All that the C# for one folder depends on. It holds nothing of a page's body, so an edit to prose leaves it equal.</summary>
/// <param name="Chain">The nested class names from the root down.</param>
/// <param name="ListUrl">The URL of the folder's generated list, if it has one.</param>
internal sealed record FolderSpec(
    string HintName, string Namespace, EquatableArray<string> Chain, string Path, EquatableArray<string> Subfolders,
    EquatableArray<PageSpec> Pages, ListSpec? All, string? ListUrl, EquatableArray<MetaSpec> Metas)
{
    /// <summary>False where only its inferred types are emitted, and no part of <c>Pages</c> and <c>Routes</c>.</summary>
    public bool HasClasses { get; init; } = true;
}

/// <param name="Meta">The C# type of its <c>Meta</c>, if it has one.</param>
internal sealed record PageSpec(string Member, string Class, string? Meta, string Title, string Url, string Source, bool IsDraft);

/// <param name="Section">The section's folder.</param>
/// <param name="Meta">The type that all its pages share, if they do.</param>
internal sealed record ListSpec(string Section, string Title, string? Meta);

/// <param name="Published">The type as the published pages alone would make it. Null if only drafts have it.</param>
internal sealed record MetaSpec(string Name, string Owner, FieldType Type, FieldType? Published);

internal static class FolderSpecs
{
    /// <param name="site">With its drafts.</param>
    public static List<FolderSpec> Of(SiteModel site, SiteNames names, string space)
    {
        var taken = new HashSet<string>();
        var metaNames = new Dictionary<string, string>();
        var sections = site.Sections.ToDictionary(section => section.Folder);
        var folders = names.Folders.OrderBy(folder => folder.Path, StringComparer.Ordinal).ToList();
        var metas = new List<MetaSpec>();

        // An inferred type is declared in the file of the first folder that needs it.
        string Declare(string key, string stem, string owner, Func<FieldType> type, Func<FieldType?> published)
        {
            if (metaNames.TryGetValue(key, out var known)) return known;
            var name = SiteNames.Unique(stem, key, taken) + "Meta";
            metas.Add(new MetaSpec(name, owner, type(), published()));
            return metaNames[key] = $"global::{space}.{name}";
        }

        string Inferred(string group)
        {
            var stem = group.Length == 0 ? "Root" : string.Concat(group.Split('/').Select(Names.Identifier));
            var described = $"the pages in {SitePath.Join("content", group)}/";
            return Declare(group + "/", stem, described, () => site.Meta.Inferred(group), () => site.Meta.InferredWithoutDrafts(group));
        }

        string OfPlain(PageEntry page) => site.Meta.DeclaredFor(page)?.CSharpName ?? Inferred(site.Meta.GroupOf(page.Folder));

        string? OfPage(NamedPage named)
        {
            var page = named.Page;
            if (page.Role != PageRole.Section) return OfPlain(page);
            if (page.Fields.Own.Entries.Count == 0) return null;

            var stem = named.Class.Substring(0, named.Class.Length - "Page".Length);
            FieldType Whole() => site.Meta.TypeOf(page);
            return Declare(page.Source, stem, page.Document.File.ToString(), Whole, () => page.IsDraft ? null : Whole());
        }

        return folders.ConvertAll(folder =>
        {
            metas.Clear();
            PageSpec SpecOf(NamedPage named) =>
                new(named.Member, named.Class, OfPage(named), named.Page.Title, Urls.Encode(named.Page.Url), named.Page.Source, named.Page.IsDraft);
            var pages = folder.Pages.Select(SpecOf).ToArray();
            var section = sections.GetValueOrDefault(folder.Parent is null ? "" : folder.Pages.FirstOrDefault()?.Page.Folder ?? Names.Nfc(folder.Path));
            var all = section is null ? null : new ListSpec(section.Folder, section.Title, section.Members.Select(OfPlain).Distinct().Take(2).ToList() switch
            {
                [] => site.Table.Sources.Code.TypeFor(SitePath.Join(folder.Path, "page.md"))?.CSharpName ?? Inferred(site.Meta.GroupOf(section.Folder)),
                [var shared] => shared,
                _ => null,
            });
            var listUrl = section is { Index: null, HasPage: true } && !folder.Taken.Contains("Index") ? Urls.Encode(section.Url) : null;
            var hint = string.Concat(string.Join(".", folder.Chain.Prepend("Pages")).Where(c => c < 128).Take(60));
            return new FolderSpec($"{hint.TrimEnd('.')}.{(uint)TextHash.Of(folder.Path):x8}.g.cs", space, [.. folder.Chain], folder.Path,
                [.. folder.Folders.Select(each => each.Name).OrderBy(name => name, StringComparer.Ordinal)], new(pages), all, listUrl, [.. metas]);
        });
    }
}
