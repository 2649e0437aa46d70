using AnyAscii;

namespace Ten.Import.Zola;

/// <summary>Zola's three ways to make a path, a term or an anchor from text.</summary>
internal static class ZolaSlugs
{
    /// <summary>Where Zola's transliteration is known to differ from AnyAscii's.</summary>
    private static readonly Dictionary<int, string> Spellings = new()
    {
        ['й'] = "i",
        ['ю'] = "iu",
        ['я'] = "ia",
        ['ё'] = "io",
        ['є'] = "ie",
        ['ї'] = "yi",
        ['β'] = "b",
        ['η'] = "e",
        ['ή'] = "e",
        ['υ'] = "u",
        ['ύ'] = "u",
        ['φ'] = "ph",
        ['χ'] = "kh",
    };

    public static Func<string, string> ForAnchors(string? strategy) =>
        strategy is "safe" or "off" ? text => text.Swap(@"\s", "_") : Slugify;

    public static Func<string, string> ForPaths(string? strategy) => strategy switch
    {
        "safe" => text => text.TrimEnd(' ', '.').Swap(@"[<>:""/\\|?*]", ""),
        "off" => text => text,
        _ => Slugify,
    };

    private static string Slugify(string text) =>
        string.Concat(Names.Nfc(text).ToLowerInvariant().EnumerateRunes().Select(Spell))
            .ToLowerInvariant().Swap("[^a-z0-9]+", "-").Trim('-');

    private static string Spell(Rune rune)
    {
        var ascii = Spellings.GetValueOrDefault(rune.Value) ?? rune.ToString().Transliterate();
        var isHan = rune.Value is >= 0x3400 and <= 0x9FFF;
        return isHan ? ascii + " " : ascii;
    }
}
