using System.Collections;
using System.Reflection;
using System.Runtime.CompilerServices;
using Ten.Content.Routing;
using Ten.Content.Values;

namespace Ten.CSharp;

/// <summary>
/// Fills C# objects from front matter, data files and shortcode arguments. The checks have reported every value that does not fit,
/// so here such a value only leaves the default: a draft or a half-typed page still renders.
/// </summary>
internal sealed class ValueBinder(TypedSite site, PageEntry? page)
{
    /// <summary>Reflection is slow, and a data file has many rows of one type.</summary>
    private readonly Dictionary<Type, RecordPlan> _plans = [];
    private readonly NullabilityInfoContext _nullability = new();

    public object? BindOrStandIn(Value? value, Type type) => Bind(value, type) ?? StandIn(type);

    public object BindRecord(MapValue values, Type type)
    {
        if (!_plans.TryGetValue(type, out var plan)) _plans[type] = plan = RecordPlan.Of(type);
        var arguments = Array.ConvertAll(plan.Parameters, each => Argument(values[each.Key], each.Parameter));
        var record = plan.Constructor?.Invoke(BindingFlags.DoNotWrapExceptions, null, arguments, null) ?? RuntimeHelpers.GetUninitializedObject(type);
        foreach (var (key, property, isRequired) in plan.Properties)
        {
            var value = isRequired ? BindOrStandIn(values[key], property.PropertyType) : Bind(values[key], property.PropertyType);
            if (value is not null) property.SetValue(record, value, BindingFlags.DoNotWrapExceptions, null, null, null);
        }
        return record;
    }

    public object? Argument(Value? value, ParameterInfo parameter) =>
        Bind(value, parameter.ParameterType) ?? (parameter.HasDefaultValue ? DefaultOf(parameter)
            : _nullability.Create(parameter).WriteState == NullabilityState.Nullable ? null : StandIn(parameter.ParameterType));

    /// <summary>Reflection gives the default of a nullable enum as a number.</summary>
    public static object? DefaultOf(ParameterInfo parameter) =>
        parameter.DefaultValue is { } value && Nullable.GetUnderlyingType(parameter.ParameterType) is { IsEnum: true } type ? Enum.ToObject(type, value) : parameter.DefaultValue;

    public static Type? ItemTypeOf(Type type) =>
        type.IsArray ? type.GetElementType() : type is { GenericTypeArguments: [var item], Namespace: "System.Collections.Generic" } ? item : null;

    public static object ListOf(Type type, Type itemType, IReadOnlyList<object?> items)
    {
        var array = Array.CreateInstance(itemType, items.Count);
        for (var i = 0; i < items.Count; i++) array.SetValue(items[i], i);
        return type.IsArray ? array : Activator.CreateInstance(typeof(List<>).MakeGenericType(itemType), array) ?? array;
    }

    private object? StandIn(Type type) =>
        type == typeof(string) ? "" : type.IsValueType || type == typeof(Uri) || type == typeof(PageLink) ? null
            : Bind(ItemTypeOf(type) is null ? MapValue.Empty : new ListValue([], default), type);

    private object? Bind(Value? value, Type type)
    {
        if (value is null or { IsNull: true }) return null;
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(object)) return Loose(value);
        if (ItemTypeOf(type) is { } item) return ListOf(type, item, [.. value.AsList().Select(each => Bind(each, item)).OfType<object>()]);
        if (value is Scalar scalar) return BindScalar(scalar, type);
        if (value is not MapValue map || type.IsEnum || type == typeof(PageLink)) return null;
        if (type is not { GenericTypeArguments: [_, var entryType], Namespace: "System.Collections.Generic" })
            return type.Assembly == typeof(string).Assembly || type == typeof(Uri) ? null : BindRecord(map, type);

        var dictionary = Activator.CreateInstance(typeof(Dictionary<,>).MakeGenericType(typeof(string), entryType)) as IDictionary;
        foreach (var entry in map.Entries)
            if (Bind(entry.Value, entryType) is { } bound) dictionary?.Add(entry.Key, bound);
        return dictionary;
    }

    private static object? Loose(Value value) => value switch
    {
        MapValue map => map.Entries.ToDictionary(entry => entry.Key, entry => Loose(entry.Value)),
        ListValue list => list.Items.Select(Loose).ToList(),
        _ => value is Scalar { IsNull: false } scalar ? scalar.Text : null,
    };

    private object? BindScalar(Scalar scalar, Type type)
    {
        var text = scalar.Text;
        if (type == typeof(string)) return text;
        if (type == typeof(bool)) return scalar.AsFlag();
        if (type == typeof(Uri)) return Uri.TryCreate(text, text.StartsWith('/') ? UriKind.Relative : UriKind.Absolute, out var uri) ? uri : null;
        if (type == typeof(DateTimeOffset)) return Dates.Parse(text);
        if (type == typeof(DateTime)) return Dates.Parse(text)?.DateTime;
        if (type == typeof(DateOnly)) return Dates.Parse(text) is { } date ? DateOnly.FromDateTime(date.DateTime) : null;
        if (type.IsEnum) return Content.Schema.FieldType.OneOf(Enum.GetNames(type)).Choose(text) is { } name ? Enum.Parse(type, name) : null;
        if (type == typeof(PageLink))
        {
            var link = site.Model.Links.Resolve(text, page);
            return new PageLink(link.Href, link.Route?.Page is { } target ? site.ObjectOf(target) : null);
        }
        try
        {
            return (type.IsPrimitive || type == typeof(decimal)) && scalar.AsNumber() is { } number ? Convert.ChangeType(number, type, CultureInfo.InvariantCulture) : null;
        }
        catch (OverflowException)
        {
            return null;
        }
    }
}
