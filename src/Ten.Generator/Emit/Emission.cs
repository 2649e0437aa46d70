using Ten.Content.Schema;
using Ten.Generator.Symbols;

namespace Ten.Generator.Emit;

/// <summary>
/// Chooses what to emit. The compiler's time goes by syntax, so a large site gets only the classes that its code names.
/// And an assembly is published, so no build gets anything of a draft that its code does not name.
/// </summary>
internal sealed class Emission
{
    private const int SmallSite = 500;

    private readonly Mentions _mentions;
    private readonly bool _allPublished;
    private readonly bool _allDrafts;

    private Emission(CompiledSite site, Mentions mentions)
    {
        _mentions = mentions;

        // Another project may name any page of this one.
        _allDrafts = site.Settings.EmitsAll || mentions.Has("InternalsVisibleTo") || mentions.Has("InternalsVisibleToAttribute");
        _allPublished = _allDrafts || site.Table.Pages.Count <= SmallSite || site.Settings.IsLibrary || mentions.UseReflection;
    }

    public static IReadOnlyList<FolderSpec> Of(CompiledSite site, Mentions mentions) =>
        site.Settings.IsEditor ? site.Folders : new Emission(site, mentions).Trim(site.Folders);

    private List<FolderSpec> Trim(IReadOnlyList<FolderSpec> folders)
    {
        var withPages = folders.Where(folder => folder.Pages.Any(page => !page.IsDraft));
        var published = new HashSet<string>(withPages.SelectMany(folder => SitePath.SelfAndAbove(folder.Path)));
        var trimmed = folders.Select(folder => Trim(folder, isPublished: published.Contains(folder.Path))).ToList();

        var used = new HashSet<string?>(trimmed.SelectMany(folder => folder.Pages.Select(page => page.Meta).Append(folder.All?.Meta)));
        bool IsNeeded(MetaSpec meta, FolderSpec folder) =>
            meta.Published is not null || _mentions.Has(meta.Name) || used.Contains($"global::{folder.Namespace}.{meta.Name}");
        return
        [
            .. trimmed.Select(folder => folder with { Metas = [.. folder.Metas.Where(meta => IsNeeded(meta, folder)).Select(Trim)] })
                .Where(folder => folder.HasClasses || folder.Metas.Count > 0),
        ];
    }

    private FolderSpec Trim(FolderSpec folder, bool isPublished)
    {
        // The title of a draft would reach the debugging symbols through its comment.
        var pages = folder.Pages.Where(IsWanted).Select(page => page.IsDraft ? page with { Title = "A draft" } : page).ToArray();
        var isNamed = folder.Chain is not [.., var name] || _mentions.Has(name);
        var isWanted = pages.Length > 0 || isNamed || (isPublished ? _allPublished : _allDrafts);
        return folder with { Pages = new(pages), HasClasses = isWanted, All = isWanted ? folder.All : null };
    }

    private bool IsWanted(PageSpec page) =>
        (page.IsDraft ? _allDrafts : _allPublished) || _mentions.Has(page.Member) || _mentions.Has(page.Class);

    private MetaSpec Trim(MetaSpec meta) => _allDrafts ? meta : meta with { Type = WithoutDraftKeys(meta.Type, meta.Published) };

    private FieldType WithoutDraftKeys(FieldType type, FieldType? published) => type with
    {
        Item = type.Item is null ? null : WithoutDraftKeys(type.Item, published?.Item ?? published),
        Fields =
        [
            .. from field in type.Fields
               let known = published?.Find(field.Key)
               where known is not null || _mentions.Has(Names.Identifier(field.Key))
               select field with { Type = WithoutDraftKeys(field.Type, known?.Type) },
        ],
    };
}
