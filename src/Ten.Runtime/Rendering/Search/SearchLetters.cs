namespace Ten.Rendering.Search;

/// <summary>The two spellings of a word in the index. Neither needs ICU, so every machine writes the same index.</summary>
internal static class SearchLetters
{
    /// <summary>What the half-width kana from U+FF66 on stand for.</summary>
    private const string WideKana = "ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン\u3099\u309A";

    /// <summary>In lower case and in letters of the usual width, with its accents.</summary>
    public static string Lower(string word) => word.All(IsSettled) ? word.ToLowerInvariant()
        : NormalForms.Composed(string.Concat(word.Select(Usual)).ToLowerInvariant());

    /// <summary>A word in lower case without its accents, or the vowel signs of Hebrew and Arabic.</summary>
    public static string Fold(string word) => Ascii.IsValid(word) || word.All(IsSettled) ? word
        : NormalForms.Composed(string.Concat(NormalForms.Decomposed(word).Select(Bare)));

    /// <summary>ASCII, kana, Chinese characters and Hangul syllables, which no step changes.</summary>
    private static bool IsSettled(char c) =>
        c is < '\u0080' or (>= '\u3041' and <= '\u3096') or (>= '\u30A1' and <= '\u30FC') or (>= '\u3400' and <= '\uD7A3');

    private static string Usual(char c) => c switch
    {
        >= '\uFF01' and <= '\uFF5E' => $"{(char)(c - '\uFF01' + '!')}",
        >= '\uFF66' and <= '\uFF9F' => $"{WideKana[c - '\uFF66']}",
        'İ' => "i",
        _ => $"{c}",
    };

    private static string Bare(char c) => c switch
    {
        (>= '\u0300' and <= '\u036F') or (>= '\u0591' and <= '\u05C7') or '\u0640' or (>= '\u064B' and <= '\u065F') or '\u0670' => "",
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        'ﬁ' => "fi",
        'ﬂ' => "fl",
        'ø' => "o",
        'ł' => "l",
        'đ' => "d",
        'ı' => "i",
        'ς' => "σ",
        _ => $"{c}",
    };
}
