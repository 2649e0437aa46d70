using System.Reflection;
using Ten.Content.Declarations;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Problems;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Table;
using Ten.Content.TemplateFiles;
using Ten.Content.Text;
using Ten.Content.Values;

namespace Ten.Tests.Generator;

/// <summary>A site seldom has every field. Here each is filled by reflection, so that one which is added later is tried too.</summary>
public class TableTests
{
    private int _next;

    [Fact]
    public void Every_field_comes_back_from_the_table()
    {
        var sources = new SiteSources(Filled<SiteFolders>(), SiteConfig.Default, [Filled<Document>()], ["a.png"], ["b.png"],
            [Filled<TemplateFile>()], Filled<SiteCode>(), [Filled<SiteFile>()])
        {
            Data = ["c.csv"],
            States = [Filled<SourceState>()],
        };
        var table = new CompiledTable(new RouteTable(sources, [], [Filled<AssetEntry>()], [Filled<Problem>()]), [Filled<PageNames>()])
        {
            CheckedFiles = 7,
        };

        Assert.Equal(Shapes.Of(table), Shapes.Of(TableFormat.ReadTable(TableFormat.Write(table))));
    }

    private T Filled<T>() => (T)(Filled(typeof(T), depth: 0) ?? throw new InvalidOperationException($"{typeof(T)} has no sample."));

    private object? Filled(Type type, int depth)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        var number = ++_next;
        if (type == typeof(string)) return $"text{number}";
        if (type == typeof(bool)) return true;
        if (type == typeof(Rule)) return Rules.MissingSlash;
        if (type == typeof(MapValue)) return Map(new Place(number, 2, 3));
        if (type == typeof(FieldType) && depth > 6) return FieldType.Text;
        if (type.IsEnum) return Enum.GetValues(type).Cast<object>().Last();
        if (type.IsPrimitive || type == typeof(decimal)) return Convert.ChangeType(number, type, System.Globalization.CultureInfo.InvariantCulture);
        return type.IsGenericType ? ListOfOne(type, depth) : Record(type, depth);
    }

    private static MapValue Map(Place place) =>
        new([new Entry("key", place, new ListValue([new Scalar("a", ScalarStyle.Quoted, place)], place))], place);

    private object? ListOfOne(Type type, int depth)
    {
        var items = Array.CreateInstance(type.GenericTypeArguments[0], 1);
        items.SetValue(Filled(type.GenericTypeArguments[0], depth + 1), 0);
        return type.IsInterface ? items : Activator.CreateInstance(type, items);
    }

    private object Record(Type type, int depth)
    {
        var constructor = type.GetConstructors()[0];
        var record = constructor.Invoke([.. constructor.GetParameters().Select(parameter => Filled(parameter.ParameterType, depth + 1))]);
        foreach (var property in type.GetProperties(BindingFlags.Public | BindingFlags.Instance).Where(property => property.CanWrite))
            property.SetValue(record, Filled(property.PropertyType, depth + 1));
        return record;
    }
}
