namespace Ten.Content.Markdown;

/// <summary>The characters of Chinese and Japanese, which put no spaces between words.</summary>
internal static class Cjk
{
    /// <summary>Kana and ideographs. One that takes two UTF-16 units is known by its first.</summary>
    public static bool IsLetter(char c) => c >= '\u3040'
        && c is <= '\u9FFF' or >= '\uF900' and <= '\uFAFF' or >= '\uFF66' and <= '\uFF9F' or >= '\uD840' and <= '\uD88F';

    /// <summary>Full-width stops, commas, brackets and the space.</summary>
    public static bool IsPunctuation(char c) => c >= '\u3000'
        && c is <= '\u303F' or >= '\uFE30' and <= '\uFE4F' or >= '\uFF01' and <= '\uFF65' && !char.IsLetterOrDigit(c);
}
