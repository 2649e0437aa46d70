using System.Reflection;
using Scriban.Runtime;
using Ten.Content.Declarations;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Content.Templates.Views;

namespace Ten.Content.Templates.Checking;

/// <summary>What the checks know of a template value. A null shape means that nothing is known, and nothing is reported.</summary>
internal abstract record Shape
{
    public static readonly Shape TextShape = new ScalarShape("text", HasSize: true);
    public static readonly Shape Plain = new ScalarShape("a number or a boolean", HasSize: false);

    public abstract IEnumerable<string> Members { get; }

    /// <returns>False if there is no such member; true, with what is known of it, if there is.</returns>
    public abstract bool TryMember(string name, out Shape? shape);

    /// <summary>Null unless it is known to be a list.</summary>
    public virtual ListShape? AsList() => null;

    public static Shape? Of(Type type)
    {
        type = Nullable.GetUnderlyingType(type) ?? type;
        if (type == typeof(string)) return TextShape;
        if (type.IsPrimitive || type == typeof(decimal)) return Plain;
        if (type.IsGenericType && type.GetGenericTypeDefinition() == typeof(IReadOnlyList<>))
            return new ListShape(Of(type.GenericTypeArguments[0]));
        return typeof(View).IsAssignableFrom(type) ? new ViewShape(type) : null;
    }

    public static Shape? Of(FieldType type) => type.Kind switch
    {
        FieldKind.Any or FieldKind.Map => null,
        FieldKind.List => new ListShape(type.Item is null ? null : Of(type.Item)),
        FieldKind.Record => type.HasShortForm ? null : new DataShape([type]),
        FieldKind.Day or FieldKind.Moment => Of(typeof(DateView)),
        FieldKind.Link => Of(typeof(LinkView)),
        FieldKind.Whole or FieldKind.Number or FieldKind.Flag => Plain,
        _ => type.HoldsDates is null ? TextShape : Of(typeof(DatedText)),
    };

    public static Shape? Of(CodeResult? result) => result switch
    {
        null => null,
        { Lists: > 0 } => new ListShape(Of(result with { Lists = result.Lists - 1 })) { IsLenient = true },
        { IsPage: true } => Of(typeof(PageView)),
        _ => Of(FieldType.RecordOf() with { OtherMembers = result.Members }),
    };

    /// <summary>One of Scriban's own functions, or a group of them such as <c>string</c>.</summary>
    public static Shape? OfBuiltIn(string name, object? value) => value switch
    {
        IScriptFunctionInfo when name == "date.to_string" => new FunctionShape(name, Least: 1, Most: 3, TextShape),
        ScriptObject group => new GroupShape(name, group),
        IScriptFunctionInfo function => new FunctionShape(name, function.RequiredParameterCount,
            function.VarParamKind == ScriptVarParamKind.None ? function.ParameterCount : int.MaxValue, function.ReturnType == typeof(string) ? TextShape : null),
        _ => null,
    };
}

internal sealed record ScalarShape(string Name, bool HasSize) : Shape
{
    public override IEnumerable<string> Members => HasSize ? ["size"] : [];

    public override bool TryMember(string name, out Shape? shape)
    {
        shape = Plain;
        return HasSize && name == "size";
    }
}

internal sealed record ListShape(Shape? Item) : Shape
{
    public override IEnumerable<string> Members => ["size"];

    /// <summary>True for a helper's list, on which an unknown member has always been empty and no error.</summary>
    public bool IsLenient { get; init; }

    public override bool TryMember(string name, out Shape? shape)
    {
        var isKnown = TextShape.TryMember(name, out shape);
        if (!isKnown) shape = null;
        return isKnown || IsLenient;
    }

    public override ListShape? AsList() => this;
}

/// <summary>One result of <c>group_by</c>.</summary>
internal sealed record KeyedShape(Shape? Key, ListShape Items) : Shape
{
    public override IEnumerable<string> Members => ["key", "items", "size"];

    public override bool TryMember(string name, out Shape? shape)
    {
        shape = name switch { "key" => Key, "items" => Items, _ => Plain };
        return Members.Contains(name);
    }

    public override ListShape? AsList() => Items;
}

/// <param name="Meta">For the page being rendered, the shape of its own keys.</param>
internal sealed record ViewShape(Type Type, Shape? Meta = null) : Shape
{
    /// <summary>
    /// For <c>site</c>. A property <c>X</c> whose type depends on the site has a static method <c>TypeOfX(SiteModel)</c> that tells it.
    /// </summary>
    public SiteModel? Site { get; init; }

    /// <summary>For <c>site</c>, in place of the shape that the site gives <c>data</c>.</summary>
    public Shape? Data { get; init; }

    public override IEnumerable<string> Members => ViewMembers.Of(Type).Names;

    public override bool TryMember(string name, out Shape? shape)
    {
        var property = ViewMembers.Of(Type).Find(name) as PropertyInfo;
        shape = property is null ? null : property.Name == nameof(PageView.Meta) ? Meta : ShapeOf(property);
        return property is not null;
    }

    private Shape? ShapeOf(PropertyInfo property)
    {
        if (property.Name == nameof(SiteView.Data) && Data is not null) return Data;
        var typeOf = Site is null ? null : Type.GetMethod("TypeOf" + property.Name, BindingFlags.Static | BindingFlags.NonPublic);
        return typeOf?.Invoke(null, [Site]) is FieldType type ? Of(type) : Of(property.PropertyType);
    }
}

/// <summary>Front matter or settings. A key exists if any of the types has it.</summary>
/// <param name="IsOptional">True where a template may test for a key that nothing sets.</param>
internal sealed record DataShape(IReadOnlyList<FieldType> Types, bool IsOptional = false) : Shape
{
    public override IEnumerable<string> Members =>
        Types.SelectMany(type => type.Fields.Select(each => each.Key).Concat(type.OtherMembers)).Distinct();

    public override bool TryMember(string name, out Shape? shape)
    {
        var found = Types.Select(type => type.Find(name)?.Type).OfType<FieldType>().Distinct().ToList();
        shape = Merge(found);
        if (shape is DataShape inner) shape = inner with { IsOptional = IsOptional || name == "extra" };
        return found.Count > 0 || Types.Any(type => type.OtherMembers.Contains(name, DataViews.KeyComparer));
    }

    private static Shape? Merge(List<FieldType> types) => types switch
    {
        [] => null,
        [var only] => Of(only),
        _ when types.TrueForAll(type => type.Kind == FieldKind.Record) => new DataShape(types),
        _ when types.TrueForAll(type => type.Kind == FieldKind.List) => new ListShape(Merge([.. types.Select(type => type.Item).OfType<FieldType>()])),
        _ => null,
    };
}

internal sealed record GroupShape(string Name, ScriptObject Group) : Shape
{
    public override IEnumerable<string> Members => Group.Keys;

    public override bool TryMember(string name, out Shape? shape)
    {
        shape = OfBuiltIn($"{Name}.{name}", Group[name]);
        return Group.Contains(name);
    }
}

internal sealed record FunctionShape(string Name, int Least, int Most, Shape? Result) : Shape
{
    /// <summary>Set for a function of Ten's that yields to a site's own use of its name.</summary>
    public ViewFunction? Added { get; init; }

    /// <summary>How many arguments it takes, for a message.</summary>
    public string Wanted => Least != Most && Most != int.MaxValue ? $"{Least} to {Most} arguments"
        : $"{(Least == Most ? "" : "at least ")}{Least} argument{(Least == 1 ? "" : "s")}";

    public override IEnumerable<string> Members => [];

    public override bool TryMember(string name, out Shape? shape)
    {
        shape = null;
        return true;
    }
}

/// <summary>A shortcode's <c>args</c>. It has every member, and notes which ones the template reads.</summary>
internal sealed record ArgumentsShape(ShortcodeUse Use) : Shape
{
    public override IEnumerable<string> Members => [];

    public override bool TryMember(string name, out Shape? shape)
    {
        Use.Read.Add(name);
        shape = new ArgumentShape(Use, name);
        return true;
    }
}

internal sealed record ArgumentShape(ShortcodeUse Use, string Name) : Shape
{
    public override IEnumerable<string> Members => TextShape.Members;

    public override bool TryMember(string name, out Shape? shape) => TextShape.TryMember(name, out shape);
}

/// <summary>What a shortcode's template does with its arguments.</summary>
internal sealed class ShortcodeUse
{
    public HashSet<string> Read { get; } = new(DataViews.KeyComparer);

    /// <summary>Those that it passes to <c>get_url</c> or <c>get_page</c>, which are therefore links.</summary>
    public HashSet<string> Links { get; } = new(DataViews.KeyComparer);

    /// <summary>True when it takes <c>args</c> as a whole, so that any argument may matter.</summary>
    public bool ReadsAny { get; set; }
}
