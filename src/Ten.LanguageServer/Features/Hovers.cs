using Ten.Content.Markdown.Links;
using Ten.Content.Schema;
using Ten.Content.Shortcodes;
using Ten.LanguageServer.Keys;

namespace Ten.LanguageServer.Features;

/// <summary>Explains the key, link or shortcode under the cursor.</summary>
internal static class Hovers
{
    public static Hover? At(Cursor cursor) => OfSymbol(cursor) ?? OfLink(cursor) ?? OfKey(cursor) ?? OfShortcode(cursor);

    /// <summary>Such as "a whole number, from 1 to 5, required".</summary>
    public static string TypeOf(Field field) =>
        field.Type.Describe() + (field.Limits is { Min: { } min, Max: { } max, MinExclusive: false, MaxExclusive: false } ? $", from {min} to {max}" : "") + (field.Required ? ", required" : "");

    private static Hover? OfKey(Cursor cursor)
    {
        if (KeyContext.At(cursor) is not { Slot: { Text.Length: > 0 } slot } context) return null;
        var path = slot.IsKey && !slot.MayBeValue ? [.. slot.Path, slot.Text] : slot.Path;
        if (path.Length == 0 || context.FieldAt(path) is not { } field) return null;
        var declared = cursor.Page is { } page && cursor.Site.Model.Meta.DeclaredFor(page) is { } type && type.Type.Find(path[0]) is not null ? $"Declared by `{type.Name}`." : null;
        return Of(cursor.RangeOf(slot.Start, slot.End), $"`{field.Key}`: {TypeOf(field)}", field.Doc, declared);
    }

    private static Hover? OfSymbol(Cursor cursor)
    {
        if (cursor.Link?.Link is not { } link || LinkTarget.Parse(link.Target, link.IsWiki) is not { Scheme: LinkScheme.Xref } xref) return null;
        var reference = cursor.Site.Model.References.Of(cursor.Page);
        if (reference.Find(xref.Path) is not [var only]) return null;
        if (only.Match is not { } match) return Of(TextRange.Of(link.Place), Literal(only.Label), $"`{only.Href}`");

        var (signature, summary) = SymbolNames.Describe(match.Symbol, reference.Index, cursor.Site.Model.Options.ReadFile);
        return Of(TextRange.Of(link.Place), $"```csharp\n{signature}\n```", Literal(summary));
    }

    private static Hover? OfLink(Cursor cursor)
    {
        if (cursor.Link is not { } use || cursor.Site.Resolve(use) is not { Route: { } route } resolved) return null;
        var source = route.Source is { } file ? $"from `{cursor.Site.Layout.Folders.PathOf(file)}`" : $"a generated {route.Kind}";
        return Of(TextRange.Of(cursor.IsIn(use.Link.Place) ? use.Link.Place : use.Link.TargetPlace),
            route.Page is { } page ? Literal(page.Title) : null, $"`{resolved.Href}`, {source}{(route.IsDraft ? ", a draft" : "")}");
    }

    private static Hover? OfShortcode(Cursor cursor)
    {
        if (cursor.Shortcode is not { } call || Shortcode.Find(cursor.Site.Model, call.Name) is not { } shortcode) return null;
        var parameters = ShortcodeParameters.Of(cursor.Site, call.Name).Fields.Select(field => $"- `{field.Key}`: {TypeOf(field)}. {field.Doc}".TrimEnd());
        return Of(TextRange.Of(call.Place), $"The shortcode `{call.Name}`", shortcode.Doc, string.Join('\n', parameters));
    }

    private static string Literal(string text) => string.Concat(text.Select(c => c is '\\' or '`' or '*' or '_' or '[' or '<' ? $"\\{c}" : $"{c}"));

    private static Hover Of(TextRange range, params string?[] paragraphs) => new(new(string.Join("\n\n", paragraphs.Where(paragraph => !string.IsNullOrEmpty(paragraph)))), range);
}
