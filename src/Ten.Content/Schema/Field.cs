using System.Runtime.CompilerServices;
using Ten.Content.Values;

namespace Ten.Content.Schema;

internal enum FieldKind
{
    /// <summary>Anything at all; nothing is checked.</summary>
    Any,
    Text,
    Whole,
    Number,
    Flag,

    /// <summary>A calendar day.</summary>
    Day,

    /// <summary>A date with a time and an offset.</summary>
    Moment,
    Url,

    /// <summary>Text that is resolved and checked like a link in the body.</summary>
    Link,

    /// <summary>One of <see cref="FieldType.Choices"/>.</summary>
    Choice,
    List,

    /// <summary>Known keys: <see cref="FieldType.Fields"/>.</summary>
    Record,

    /// <summary>Any keys, each with a value of <see cref="FieldType.Item"/>.</summary>
    Map,
}

/// <summary>
/// The shape of a value. Built-in keys, <c>site.toml</c>, declared C# types and inferred ones are all described this way,
/// so that checking, completion and JSON Schema each exist once.
/// </summary>
internal sealed record FieldType(FieldKind Kind)
{
    public static readonly FieldType Any = new(FieldKind.Any);
    public static readonly FieldType Text = new(FieldKind.Text);
    public static readonly FieldType Icon = Text with { NamesIcon = true };
    public static readonly FieldType Flag = new(FieldKind.Flag);
    public static readonly FieldType Number = new(FieldKind.Number);
    public static readonly FieldType Day = new(FieldKind.Day);
    public static readonly FieldType Moment = new(FieldKind.Moment);
    public static readonly FieldType Link = new(FieldKind.Link);
    public static readonly FieldType Int = new(FieldKind.Whole) { Min = int.MinValue, Max = int.MaxValue };
    public static readonly FieldType Long = new(FieldKind.Whole);
    public static readonly FieldType Count = Int with { Min = 0 };
    public static readonly FieldType Texts = ListOf(Text);

    /// <summary>A data file may be a table of 100,000 keys. The index is kept apart, since <c>with</c> would copy a field.</summary>
    private static readonly ConditionalWeakTable<FieldType, Dictionary<string, Field>> Indexes = new();

    private const int MaxSearched = 64;

    public FieldType? Item { get; init; }

    public EquatableArray<Field> Fields { get; init; }

    public EquatableArray<string> Choices { get; init; }

    /// <summary>A declared type's properties that are no key, such as computed ones. Templates can read them.</summary>
    public EquatableArray<string> OtherMembers { get; init; }

    /// <summary>The least value that the C# type holds.</summary>
    public decimal? Min { get; init; }

    public decimal? Max { get; init; }

    /// <summary>True for a record that may also be written as the value of its first field alone.</summary>
    public bool HasShortForm { get; init; }

    /// <summary>True for text that is one of <see cref="Icons.Names"/>, which are too many to be choices.</summary>
    public bool NamesIcon { get; init; }

    /// <summary>Set for text in a data file that is always a date, though not in ISO 8601. Templates can use it as either.</summary>
    public DayOrder? HoldsDates { get; init; }

    public static FieldType ListOf(FieldType item) => new(FieldKind.List) { Item = item };

    public static FieldType MapOf(FieldType item) => new(FieldKind.Map) { Item = item };

    public static FieldType OneOf(params string[] choices) => new(FieldKind.Choice) { Choices = new(choices) };

    public static FieldType RecordOf(params Field[] fields) => new(FieldKind.Record) { Fields = new(fields) };

    public Field? Find(string key)
    {
        var name = Names.Key(key);
        if (Fields.Count > MaxSearched) return Indexes.GetValue(this, IndexOf).GetValueOrDefault(name);

        for (var i = 0; i < Fields.Count; i++)
            if (Fields[i].Matches(name)) return Fields[i];
        return null;
    }

    private static Dictionary<string, Field> IndexOf(FieldType type)
    {
        var byName = new Dictionary<string, Field>();
        foreach (var field in type.Fields)
            foreach (var key in field.Synonyms.Append(field.Key)) byName.TryAdd(Names.Key(key), field);
        return byName;
    }

    /// <summary>The choice that some text names, spelled as it was declared.</summary>
    public string? Choose(string text) =>
        Choices.FirstOrDefault(choice => choice == text) ?? Choices.FirstOrDefault(choice => Names.Key(choice) == Names.Key(text.Replace(" ", "")));

    /// <summary>What a value of this type is, for messages: "a whole number".</summary>
    public string Describe() => Kind switch
    {
        FieldKind.Text => "text",
        FieldKind.Whole => "a whole number",
        FieldKind.Number => "a number",
        FieldKind.Flag => "true or false",
        FieldKind.Day or FieldKind.Moment => "a date",
        FieldKind.Url => "a URL",
        FieldKind.Link => "a link",
        FieldKind.Choice => "one of " + Spelling.List(Choices),
        FieldKind.List => $"a list, each item {Item?.Describe()}",
        FieldKind.Record or FieldKind.Map => "a table of keys and values",
        _ => "any value",
    };
}

/// <summary>One key of a record.</summary>
/// <param name="Key">The spelling to suggest; any case, with or without <c>_</c> and <c>-</c>, matches.</param>
internal sealed record Field(string Key, FieldType Type, string? Doc = null)
{
    public string Name { get; } = Names.Key(Key);

    /// <summary>Other generators' names for the same key.</summary>
    public EquatableArray<string> Synonyms { get; init; }

    public bool Required { get; init; }

    public Limits? Limits { get; init; }

    /// <param name="name">A key as <see cref="Names.Key"/> gives it.</param>
    public bool Matches(string name) => name == Name || (Synonyms.Count > 0 && Synonyms.Any(synonym => Names.Key(synonym) == name));
}

/// <summary>What a property's validation attributes ask of its value.</summary>
internal sealed record Limits
{
    /// <summary>A number or a date, as invariant text.</summary>
    public string? Min { get; init; }

    public string? Max { get; init; }

    public bool MinExclusive { get; init; }

    public bool MaxExclusive { get; init; }

    /// <summary>Characters of text, or items of a list.</summary>
    public int? MinLength { get; init; }

    public int? MaxLength { get; init; }

    public string? Pattern { get; init; }

    public EquatableArray<string> Allowed { get; init; }
}
