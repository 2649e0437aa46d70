using Ten.Content.Schema;
using Ten.Generator.Naming;
using static Ten.Generator.Emit.SourceWriter;

namespace Ten.Generator.Emit;

/// <summary>Writes an inferred front matter type.</summary>
internal static class MetaSource
{
    public static void Write(SourceWriter writer, MetaSpec meta)
    {
        writer.Summary($"The own front matter keys of {DocText(meta.Owner)}, inferred from their values.");
        WriteRecord(writer, "internal", meta.Name, meta.Type);
    }

    public static void WriteRecord(SourceWriter writer, string access, string name, FieldType type)
    {
        writer.Open($"{access} sealed class {name}");
        var taken = new HashSet<string> { name };
        foreach (var (field, property) in type.Fields.Select(field => (field, SiteNames.Unique(Names.Identifier(field.Key), field.Key, taken))).ToList())
        {
            var inner = field.Type;
            while (inner.Item is { } item) inner = item;
            var record = inner.Kind == FieldKind.Record ? SiteNames.Unique(property + "Meta", field.Key, taken) : "";
            if (record.Length > 0) WriteRecord(writer, "public", record, inner);

            // A draft may lack a key that every published page has.
            var fallback = !field.Required ? "" : field.Type.Kind switch
            {
                FieldKind.Text => " = \"\";",
                FieldKind.List => " = [];",
                FieldKind.Map when field.Type.Item is { } value =>
                    $" = new global::System.Collections.Generic.Dictionary<string, {TypeName(value, record)}>();",
                FieldKind.Record or FieldKind.Any => " = new();",
                _ => "",
            };
            writer.Summary($"The key <c>{DocText(field.Key)}</c>{(field.Required ? "" : "; null where a page lacks it")}.");
            if (Names.Key(property) != field.Name) writer.Line($"[global::System.Text.Json.Serialization.JsonPropertyName({Literal(field.Key)})]");
            writer.Line($"public {TypeName(field.Type, record)}{(field.Required ? "" : "?")} {property} {{ get; init; }}{fallback}");
        }
        writer.Close();
    }

    public static string TypeName(FieldType type, string record) => type.Kind switch
    {
        FieldKind.Text => "string",
        FieldKind.Whole => type.Max is null ? "long" : "int",
        FieldKind.Number => "decimal",
        FieldKind.Flag => "bool",
        FieldKind.Day => "global::System.DateOnly",
        FieldKind.Moment => "global::System.DateTimeOffset",
        FieldKind.List when type.Item is { } item => $"global::System.Collections.Generic.IReadOnlyList<{TypeName(item, record)}>",
        FieldKind.Map when type.Item is { } item =>
            $"global::System.Collections.Generic.IReadOnlyDictionary<string, {TypeName(item, record)}>",
        FieldKind.Record => record,
        _ => "object",
    };
}
