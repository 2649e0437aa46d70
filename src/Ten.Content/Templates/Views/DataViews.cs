using Scriban.Runtime;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Values;

namespace Ten.Content.Templates.Views;

/// <summary>Front matter and <c>site.toml</c> values as templates see them.</summary>
internal static class DataViews
{
    public static IEqualityComparer<string> KeyComparer { get; } = new LooseKeys(exact: []);

    public static object? Of(Value value, FieldType type) => (value, type.Kind) switch
    {
        ({ IsNull: true }, _) => null,
        (_, FieldKind.List) when type.Item is { } item => new ScriptArray(value.AsList().Select(each => Of(each, item))),
        (MapValue map, FieldKind.Record or FieldKind.Map) => Of(map, type),
        (Scalar scalar, FieldKind.Whole) when scalar.AsWhole() is { } whole =>
            whole is >= int.MinValue and <= int.MaxValue ? (int)whole : (object)whole,
        (Scalar scalar, FieldKind.Number) => scalar.AsNumber(),
        (Scalar scalar, FieldKind.Flag) => scalar.AsFlag(),
        (Scalar scalar, FieldKind.Day or FieldKind.Moment) => DateView.Of(Dates.Parse(scalar.Text)),
        (Scalar scalar, _) when type.HoldsDates is { } order && Dates.Parse(scalar.Text, order) is { } date =>
            new DatedText(scalar.Text, date),

        // A key that is text on other pages still switches a thing off on this one.
        (Scalar { Text: "false", Style: ScalarStyle.Plain }, not FieldKind.Any) => false,
        (Scalar scalar, not FieldKind.Any) => scalar.Text,
        (MapValue map, _) when LooseKeys.For(map) != KeyComparer => Of(map, FieldType.MapOf(FieldType.Any)),
        _ => Of(value, MetaInference.Of(value)),
    };

    public static ScriptObject Of(MapValue map, FieldType type)
    {
        var data = new ScriptObject(type.Kind == FieldKind.Map ? LooseKeys.For(map) : KeyComparer);
        foreach (var entry in map.Entries) data[entry.Key] = Of(entry.Value, type.Item ?? type.Find(entry.Key)?.Type ?? FieldType.Any);
        return data;
    }

    /// <summary><c>config</c>: the file's values, with the defaults of what it leaves out.</summary>
    public static ScriptObject ConfigOf(SiteModel site)
    {
        var config = site.Config;
        var data = Of(config.Values, ConfigSchema.Root);
        foreach (var table in ConfigSchema.Root.Fields.Where(field => field.Type.Kind is FieldKind.Record or FieldKind.Map
            && data[field.Key] is null))
            data[table.Key] = new ScriptObject(KeyComparer);
        data["base_url"] = site.Options.BaseUrl is { } given ? $"{given}/" : data["base_url"];
        (data["language"], data["urls"], data["auto_index"]) = (config.Language, config.PrettyUrls ? "pretty" : "flat", config.AutoIndex);
        data["taxonomies"] = new ScriptArray(config.Taxonomies.Select(taxonomy => taxonomy.Name));
        return data;
    }

    /// <param name="exact">The names that several keys of one table share, which therefore have to be spelled as they are.</param>
    private sealed class LooseKeys(HashSet<string> exact) : IEqualityComparer<string>
    {
        public static IEqualityComparer<string> For(MapValue map)
        {
            var seen = new HashSet<string>();
            HashSet<string> shared = [.. map.Entries.Select(entry => entry.Name).Where(name => !seen.Add(name))];
            return shared.Count == 0 ? KeyComparer : new LooseKeys(shared);
        }

        public bool Equals(string x, string y) => x == y || (Names.Key(x) == Names.Key(y) && !exact.Contains(Names.Key(x)));

        public int GetHashCode(string obj) => Names.Key(obj).GetHashCode();
    }
}
