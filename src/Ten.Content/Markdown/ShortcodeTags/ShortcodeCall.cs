using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <summary>What the checks need of one shortcode in a page.</summary>
internal sealed record ShortcodeCall(string Name, Place Place, Place NamePlace, MapValue Arguments, bool HasBody)
{
    /// <summary>The name of the pair that it stands in directly.</summary>
    public string? Parent { get; init; }

    /// <summary>True if its body holds more than other shortcodes. It is worked out only for a part that holds others.</summary>
    public bool HasOwnText { get; init; }

    /// <summary>Gives unnamed arguments the names of the parameters in their places.</summary>
    public static MapValue Bind(EquatableArray<Field> parameters, MapValue arguments)
    {
        Entry Named(Entry entry)
        {
            var isUnnamed = int.TryParse(entry.Key, NumberStyles.None, CultureInfo.InvariantCulture, out var index);
            var isFree = isUnnamed && index < parameters.Count && arguments[parameters[index].Key] is null;
            return isFree ? new Entry(parameters[index].Key, entry.KeyPlace, entry.Value) : entry;
        }
        return new MapValue([.. arguments.Entries.Select(Named)], arguments.Place);
    }
}
