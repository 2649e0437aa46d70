using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Site.Lists;
using Ten.LanguageServer.Keys;

namespace Ten.LanguageServer.Features;

/// <summary>Completes keys and values in front matter and <c>site.toml</c>.</summary>
internal static class KeyCompletion
{
    /// <summary>Null if the cursor is in neither.</summary>
    public static CompletionList? At(Cursor cursor)
    {
        if (KeyContext.At(cursor) is not { } context) return null;
        if (context.Slot is not { } slot || context.FieldAt(slot.Path) is not { } field) return new([]);

        var start = Math.Min(slot.Start, cursor.Offset);
        var typed = cursor.Text[start..cursor.Offset];
        var type = KeyContext.Single(field.Type);
        // What follows the cursor in an unclosed quote is no part of the value.
        var isUnclosed = slot.IsQuoted && cursor.Text.ElementAtOrDefault(slot.End) is not ('"' or '\'');
        var range = cursor.RangeOf(start, isUnclosed || slot.Text.Length == 0 ? cursor.Offset : slot.End);
        if (slot.IsKey && !(slot.MayBeValue && type.Fields.Count == 0)) return Suggestion.List(KeysOf(field, slot, context), typed, range);

        var gap = !context.IsToml && cursor.Text[start - 1] is ':' or '-' ? " " : "";
        string Spell(string value) => slot.IsQuoted ? Escaped(value, cursor.Text[slot.Start - 1], context.IsToml)
            : gap + (NeedsQuotes(value, type, context.IsToml) ? $"\"{Escaped(value, '"', context.IsToml)}\"" : value);
        var values = type.Kind == FieldKind.Link ? LinkTargets.For(cursor, typed, LinkTargets.Style.Path)
            : Choices(field).Concat(SiteValues(context.InFrontMatter(slot.Path), field, cursor));
        var listed = context.Slots.Where(other => !ReferenceEquals(other, slot) && other.Path.SequenceEqual(slot.Path) && field.Type is { Kind: FieldKind.List }).Select(other => other.Text).ToHashSet();
        return Suggestion.List(values.Where(value => !listed.Contains(value.Label)), typed, range, Spell);
    }

    /// <summary>The values that a field's type or attributes name.</summary>
    public static IEnumerable<Suggestion> Choices(Field field)
    {
        var type = KeyContext.Single(field.Type);
        IEnumerable<string> values = field.Limits is { Allowed.Count: > 0 } limits ? limits.Allowed
            : type.Kind == FieldKind.Flag ? ["true", "false"]
            : type.NamesIcon ? Icons.Names
            : type.Choices;
        return values.Select(value => new Suggestion(value, CompletionKind.Value));
    }

    private static IEnumerable<Suggestion> KeysOf(Field parent, Slot slot, KeyContext context)
    {
        // Each item of a list has its keys anew.
        var present = parent.Type.Kind == FieldKind.List ? [] : context.Slots
            .Where(other => other is { IsKey: true, IsFinished: true } && !ReferenceEquals(other, slot) && other.Path.SequenceEqual(slot.Path)).Select(other => Names.Key(other.Text)).ToList();
        var isHeader = context.IsToml && context.Cursor.Before.TrimStart().StartsWith('[');
        static bool IsTable(Field field) => KeyContext.Single(field.Type).Kind is FieldKind.Record or FieldKind.Map;
        return KeyContext.Single(parent.Type).Fields.Where(field => isHeader ? IsTable(field) : !present.Exists(field.Matches))
            .Select(field => new Suggestion(field.Key, CompletionKind.Property, Hovers.TypeOf(field), field.Doc)
            {
                Rank = field.Required ? 0 : 1,
                Insert = field.Key + (slot.IsFinished || slot.IsQuoted ? "" : context.IsToml ? " = " : ": "),
            });
    }

    /// <summary>The values that the rest of the site offers: its templates and its terms.</summary>
    private static IEnumerable<Suggestion> SiteValues(string[] path, Field field, Cursor cursor)
    {
        var (site, page) = (cursor.Site.Model, cursor.Site.PageOf(cursor.File));
        var builtIn = path is [var key] ? BuiltInKeys.Find(Names.Key(key), page?.IsIndex ?? true)?.Key : null;
        if (builtIn is "template" or "layout" or "page_template")
        {
            var lists = builtIn == "layout" && page?.IsIndex != false ? PageEntry.ListLayouts : [];
            return lists.Concat(site.Templates.NamesIn("")).Select(name => new Suggestion(name, CompletionKind.Value));
        }

        var isTermList = path is ["taxonomies", _] || builtIn is "tags" or "categories" or "authors" || (path is [_] && builtIn is null && field.Type == FieldType.Texts);
        if (!isTermList) return [];
        var taxonomy = site.EditionOf(page?.Language).Taxonomies.FirstOrDefault(each => Names.Key(each.Name) == field.Name)
            ?? new Taxonomy(new TaxonomySettings(builtIn ?? field.Key, 0), site.Home.Language, site.Pages, texts: []);
        // The word that is being typed is already a term of this page, and of no other.
        return taxonomy.Terms.Where(term => term.Text is not null || term.Members.Exists(member => member != page))
            .Select(term => new Suggestion(term.Name, CompletionKind.Value, term.Count == 1 ? "1 page" : $"{term.Count} pages") { Rank = -term.Count });
    }

    private static bool NeedsQuotes(string value, FieldType type, bool isToml) => isToml
        ? type.Kind is not (FieldKind.Whole or FieldKind.Number) && !(type.Kind is FieldKind.Flag or FieldKind.Choice && value is "true" or "false")
        : value is not [var first, ..] || !(char.IsLetterOrDigit(first) || first is '/' or '.' or '_') || value.Any(",[]{}:".Contains) || value.Contains(" #") || value.Equals("null", OrdinalIgnoreCase);

    private static string Escaped(string value, char quote, bool isToml) =>
        quote == '"' ? value.Replace("\\", "\\\\").Replace("\"", "\\\"") : isToml ? value : value.Replace("'", "''");
}
