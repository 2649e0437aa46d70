namespace Ten.Import.Reading;

/// <summary>Writes a value on one line of YAML or TOML.</summary>
internal static class Literals
{
    public static string Yaml(Value value) => value switch
    {
        ListValue list => $"[{string.Join(", ", list.Items.Select(Yaml))}]",
        MapValue map => $"{{ {string.Join(", ", map.Entries.Select(entry => $"{Key(entry.Key)}: {Yaml(entry.Value)}"))} }}",
        Scalar { IsNull: false } scalar => Of(scalar),
        _ => "null",
    };

    /// <summary>TOML has no null, so those are left out.</summary>
    public static string Toml(Value value) => value switch
    {
        ListValue list => $"[{string.Join(", ", list.Items.Where(item => !item.IsNull).Select(Toml))}]",
        MapValue map => $"{{ {string.Join(", ", map.Entries.Where(entry => !entry.Value.IsNull).Select(TomlPair))} }}",
        _ => Of((Scalar)value),
    };

    public static string TomlPair(Entry entry) => $"{Key(entry.Key)} = {Toml(entry.Value)}";

    public static string Key(string key) => key.Matches(@"\A[A-Za-z0-9_-]+\z") ? key : Quoted(key);

    private static string Of(Scalar scalar) =>
        scalar.Style == ScalarStyle.Plain && scalar.Text.Matches(@"\A(true|false|-?(0|[1-9][0-9]{0,15})(\.[0-9]*[1-9])?)\z")
            ? scalar.Text
            : Quoted(scalar.Text);

    private static string Quoted(string text) => '"' + text.Swap(@"[\\""\p{Cc}\u2028\u2029]", match => match.Value switch
    {
        "\\" or "\"" => "\\" + match.Value,
        "\n" => "\\n",
        _ => $"\\u{(int)match.Value[0]:X4}",
    }) + '"';
}
