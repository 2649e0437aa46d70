using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Keys of a page's own that are probably a built-in one, mistyped.</summary>
internal static class NearMisses
{
    // Short words one letter apart are usually other words: 'data' and 'rate' are not 'date', nor 'height' 'weight'.
    public static string? Of(Entry entry, IReadOnlyList<Field> builtIn)
    {
        var name = entry.Name;
        if (name is "category" or "alias") return name == "alias" ? "aliases" : "categories";
        var close = Spelling.Closest(name, builtIn.Select(field => field.Name), name.Length > 8 ? 2 : 1);
        if (close is null || close[0] != name[0]) return null;
        var isOtherWord = name.Length == close.Length && name.Length <= 4 && !name.OrderBy(c => c).SequenceEqual(close.OrderBy(c => c));
        return isOtherWord ? null : builtIn.First(field => field.Name == close).Key;
    }

    public static Problem Report(Entry entry, string meant, SiteFile file) =>
        new(Rules.UnknownKey, file, entry.KeyPlace, $"'{entry.Key}' is not a built-in key, so Ten keeps it as the page's own. Did you mean '{meant}'?")
        {
            Severity = Severity.Warning,
            Fix = new Fix(entry.KeyPlace, meant),
        };
}
