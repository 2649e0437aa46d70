using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Site;

namespace Ten.LanguageServer.Keys;

/// <summary>The front matter or <c>site.toml</c> around the cursor, with the keys that apply there.</summary>
/// <param name="Slot">The one that the cursor is in; null in a comment or between two.</param>
internal sealed record KeyContext(Cursor Cursor, bool IsToml, IReadOnlyList<Slot> Slots, Slot? Slot, FieldType Root)
{
    /// <summary>Null in a body or a template.</summary>
    public static KeyContext? At(Cursor cursor)
    {
        var (text, offset, site) = (cursor.Text, cursor.Offset, cursor.Site.Model);
        KeyContext Scanned(bool isToml, int start, int end, FieldType root)
        {
            var slots = new DataScanner(text, isToml).Scan(start, end);
            return new(cursor, isToml, slots, slots.Find(slot => slot.From <= offset && offset <= slot.End), root);
        }
        if (cursor.File.Area == Area.Config) return Scanned(true, 0, text.Length, ConfigKeys(site));

        // Until its first key has a colon, front matter with no closing fence reads as a horizontal rule.
        var block = FrontMatterBlock.Find(text) ?? (cursor.Position.Line == 1 ? FrontMatterBlock.Find(text[..offset] + "\n---") : null);
        if (block is not { Syntax: not DataSyntax.Json } found || cursor.Site.PageOf(cursor.File) is not { } page) return null;
        var end = found.IsClosed ? found.End - 1 : found.End;
        return found.Start <= offset && offset <= end ? Scanned(found.IsToml, found.Start, end, PageKeys(page, site)) : null;
    }

    /// <summary>The type of one value of a list, or else the type itself.</summary>
    public static FieldType Single(FieldType type) => type is { Kind: FieldKind.List, Item: { } item } ? Single(item) : type;

    /// <summary>The key at the end of a path; for the empty path, one that stands for the whole.</summary>
    public Field? FieldAt(IEnumerable<string> path) => WithoutGlob([.. path]).Aggregate((Field?)new("", Root), (field, key) =>
        field is null ? null : Single(field.Type) is var type && type.Find(key) is { } known ? known : type.Item is { } item ? new(key, item) : null);

    /// <summary>A path as front matter has it: <c>[defaults]</c> holds the same keys.</summary>
    public string[] InFrontMatter(string[] path) =>
        Cursor.File.Area != Area.Config ? path : WithoutGlob(path) is [var table, .. var rest] && Names.Key(table) == "defaults" ? rest : [];

    /// <summary><c>[defaults."docs/**"]</c> has the keys of <c>[defaults]</c>.</summary>
    private string[] WithoutGlob(string[] path) =>
        Cursor.File.Area == Area.Config && path is ["defaults", var glob, ..] && DefaultSettings.IsGlob(glob) ? [path[0], .. path[2..]] : path;

    private static FieldType PageKeys(PageEntry page, SiteModel site)
    {
        bool IsTaxonomy(Field field) => site.Taxonomies.Any(taxonomy => Names.Key(taxonomy.Name) == field.Name);
        var own = site.Meta.DeclaredFor(page)?.Type ?? FieldType.RecordOf(
            [.. site.Meta.TypeOf(page).Fields.Where(field => !IsTaxonomy(field)).Select(field => field with { Required = false, Doc = "Inferred from the pages of this section." })]);
        var keys = MetaTypes.KeysOf(own, site.Table.Sources, page.IsIndex);
        return Suggesting(keys, "taxonomies", keys.Fields.Where(IsTaxonomy));
    }

    private static FieldType ConfigKeys(SiteModel site)
    {
        var level = ConfigSchema.Root.Find("diagnostics")?.Type.Item ?? FieldType.Any;
        var rules = Rules.All.Where(rule => !rule.IsAlwaysError).Select(rule => new Field(rule.Id, level, rule.Title + "."));
        var declared = site.Table.Sources.Code.Types.SelectMany(type => type.Type.Fields).Select(field => field with { Required = false });
        return Suggesting(Suggesting(ConfigSchema.Root, "diagnostics", rules), "defaults", BuiltInKeys.Section.Fields.Concat(declared).DistinctBy(field => field.Name));
    }

    /// <summary>Names the likely keys of a table that takes any.</summary>
    private static FieldType Suggesting(FieldType type, string table, IEnumerable<Field> keys) =>
        type with { Fields = [.. type.Fields.Select(field => field.Name == table ? field with { Type = field.Type with { Fields = [.. keys] } } : field)] };
}
