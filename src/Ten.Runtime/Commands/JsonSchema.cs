using System.Text.Json.Nodes;
using Ten.Content.Schema;

namespace Ten.Commands;

/// <summary>
/// Describes a type in JSON Schema draft 7, which most tools read. It allows the spellings that Ten does: keys in any case,
/// empty values, one item for a list, and a number for text.
/// </summary>
internal static class JsonSchema
{
    public static JsonObject Document(string title, FieldType type, bool takesOtherKeys)
    {
        var schema = Record(type);
        schema["additionalProperties"] = takesOtherKeys;
        schema.Insert(0, "title", title);
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        return schema;
    }

    private static JsonObject Of(Field field)
    {
        var schema = Of(field.Type, field.Limits);
        if (field.Doc is not null) schema.Insert(0, "description", field.Doc);
        if (field.Required) schema["not"] = Typed("null");
        return schema;
    }

    private static JsonObject Of(FieldType type, Limits? limits) => type switch
    {
        { Kind: FieldKind.List, Item: { } item } => List(item, limits),
        { Kind: FieldKind.Map, Item: { } item } => With(Typed("object", "null"), "additionalProperties", Of(item, null)),
        { Kind: FieldKind.Record, HasShortForm: true } => AnyOf(Record(type), Of(type.Fields[0])),
        { Kind: FieldKind.Record } => Record(type),
        { Kind: FieldKind.Whole or FieldKind.Number } => Number(type, limits),
        { Kind: FieldKind.Flag } => AnyOf(Typed("boolean", "null"), new() { ["type"] = "string", ["pattern"] = AnySpelling(["true", "false", "yes", "no", "on", "off"]) }),
        { Kind: FieldKind.Choice } => Choice(limits is { Allowed.Count: > 0 } ? limits.Allowed : type.Choices),
        { Kind: FieldKind.Any } => [],
        _ => Text(type, limits),
    };

    private static JsonObject Record(FieldType type)
    {
        var schema = Typed("object", "null");
        schema["properties"] = new JsonObject(type.Fields.Select(field => KeyValuePair.Create<string, JsonNode?>(field.Key, Of(field))));
        // The usual spelling is left out here, or a tool would report each mistake twice.
        schema["patternProperties"] = new JsonObject(type.Fields.Select(field => KeyValuePair.Create<string, JsonNode?>($"^(?!{Literal(field.Key)}$){KeyPattern(field)[1..]}", Of(field))));
        schema["additionalProperties"] = false;
        JsonNode[] required = [.. type.Fields.Where(field => field.Required).Select(field => AnyOf(
            new() { ["required"] = new JsonArray(field.Key) },
            Not(new() { ["propertyNames"] = Not(new() { ["pattern"] = KeyPattern(field) }) })))];
        return required.Length == 0 ? schema : With(schema, "allOf", new JsonArray(required));
    }

    private static JsonObject List(FieldType item, Limits? limits)
    {
        JsonObject One() => Of(item, limits is null ? null : limits with { MinLength = null, MaxLength = null });
        var list = With(With(With(Typed("array"), "items", One()), "minItems", limits?.MinLength), "maxItems", limits?.MaxLength);
        return AnyOf(list, limits?.MinLength > 1 ? Typed("null") : One());
    }

    private static JsonObject Number(FieldType type, Limits? limits)
    {
        static decimal? Parse(string? text) => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) ? number : null;
        var schema = Typed(type.Kind == FieldKind.Whole ? "integer" : "number", "null");
        With(schema, limits is { MinExclusive: true } ? "exclusiveMinimum" : "minimum", Parse(limits?.Min) ?? type.Min);
        With(schema, limits is { MaxExclusive: true } ? "exclusiveMaximum" : "maximum", Parse(limits?.Max) ?? type.Max);
        return limits is { Allowed.Count: > 0 } ? With(schema, "enum", new JsonArray([.. limits.Allowed.Select(each => (JsonNode?)Parse(each)), null])) : schema;
    }

    private static JsonObject Text(FieldType type, Limits? limits)
    {
        var schema = type.Kind == FieldKind.Text ? Typed("string", "number", "boolean", "null") : Typed("string", "null");
        With(With(schema, "minLength", limits?.MinLength), "maxLength", limits?.MaxLength);
        With(schema, "pattern", limits?.Pattern is { } pattern ? $"^(?:{pattern})$" : null);
        return limits is { Allowed.Count: > 0 } ? With(schema, "enum", new JsonArray([.. limits.Allowed.Select(each => (JsonNode?)each), null])) : schema;
    }

    private static JsonObject Choice(IReadOnlyList<string> choices) => AnyOf(
        new() { ["enum"] = new JsonArray([.. choices.Select(choice => choice is "true" or "false" ? choice == "true" : (JsonNode?)choice), null]) },
        new() { ["type"] = "string", ["pattern"] = AnySpelling(choices) });

    private static string KeyPattern(Field field) => AnySpelling(field.Synonyms.Prepend(field.Key));

    /// <summary>A pattern for what <see cref="Names.Key"/> takes to be one of some names. JSON Schema has no flag to ignore case.</summary>
    private static string AnySpelling(IEnumerable<string> names) => "^(?:" + string.Join('|', names.Select(name =>
        string.Join("[-_]*", Names.Key(name).Select(c => char.ToUpperInvariant(c) == c ? Literal($"{c}") : $"[{c}{char.ToUpperInvariant(c)}]")))) + ")$";

    private static string Literal(string text) => string.Concat(text.Select(c => @"\^$.*+?()[]{}|".Contains(c) ? $"\\{c}" : $"{c}"));

    private static JsonObject Typed(params string[] types) => new() { ["type"] = types is [var only] ? only : new JsonArray([.. types.Select(type => (JsonNode)type)]) };

    private static JsonObject AnyOf(JsonObject first, JsonObject second) => new() { ["anyOf"] = new JsonArray(first, second) };

    private static JsonObject Not(JsonObject schema) => new() { ["not"] = schema };

    private static JsonObject With(JsonObject schema, string keyword, JsonNode? value)
    {
        if (value is not null) schema[keyword] = value;
        return schema;
    }
}
