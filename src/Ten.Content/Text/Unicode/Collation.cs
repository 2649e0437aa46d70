namespace Ten.Content.Text;

/// <summary>The order in which a reader looks for titles. It is Ten's own, so it is the same on every machine.</summary>
internal static class Collation
{
    /// <summary>Follows a letter in the key of one that comes after all words with that letter.</summary>
    private const string After = "\uFFFF";

    /// <summary>Keys compare ordinally. Case and accents do not count, and numbers count by value.</summary>
    /// <param name="alphabet">That of the text's language, if it has one.</param>
    public static string KeyOf(string text, Alphabet? alphabet = null)
    {
        if (alphabet is not null) return KeyIn(alphabet, Names.Nfc(text));

        var isAscii = Names.IsAscii(text);
        var letters = (isAscii ? text : NormalForms.Decomposed(text)).ToLowerInvariant();
        if (isAscii && letters.AsSpan().IndexOfAny("0123456789".AsSpan()) < 0) return letters;

        var key = new StringBuilder(letters.Length + 4);
        for (var i = 0; i < letters.Length; i++)
        {
            var c = letters[i];
            if (char.IsDigit(c)) i = AppendNumber(key, letters, i) - 1;
            else if (c < 128) key.Append(c);
            else if (i > 0 && IsOwnLetter(letters[i - 1], c)) key.Append(After + After);
            else if (Kin(c) is { } kin) key.Append(kin);
            else key.Append(Folded(c));
        }
        return key.ToString();
    }

    /// <summary>A total order: of texts with one key, the one in lower case and without accents is first.</summary>
    public static int Compare(string a, string b, Alphabet? alphabet)
    {
        var order = string.CompareOrdinal(KeyOf(a, alphabet), KeyOf(b, alphabet));
        if (order == 0) order = string.CompareOrdinal(a.ToLowerInvariant(), b.ToLowerInvariant());
        return order != 0 ? order : string.CompareOrdinal(b, a);
    }

    private static string KeyIn(Alphabet alphabet, string text)
    {
        var key = new StringBuilder(2 * text.Length);
        for (var at = 0; at < text.Length;)
        {
            var end = char.IsDigit(text[at]) ? AppendNumber(key, text, at) : at + alphabet.AppendLetter(key, text, at);
            if (end == at)
            {
                // A foreign letter sorts as its plain kin does.
                foreach (var kin in KeyOf(text.Substring(at, 1))) key.Append(alphabet.WeightOf(kin));
                end++;
            }
            at = end;
        }
        return key.ToString();
    }

    // A longer number is a greater one, so its length goes first.
    private static int AppendNumber(StringBuilder key, string text, int start)
    {
        var end = start;
        while (end < text.Length && char.IsDigit(text[end])) end++;
        while (start < end && char.GetNumericValue(text[start]) == 0) start++;
        key.Append('0').Append((char)Math.Min(end - start, char.MaxValue));
        for (var i = start; i < end; i++) key.Append((char)('0' + (int)char.GetNumericValue(text[i])));
        return end;
    }

    /// <summary>Cyrillic's й and ї are letters of the alphabet, though Unicode writes them with a mark.</summary>
    private static bool IsOwnLetter(char letter, char mark) => (letter, mark) is ('и', '\u0306') or ('і', '\u0308');

    /// <summary>Where a character belongs that Unicode does not take apart.</summary>
    private static string? Kin(char c) => c switch
    {
        (>= '\u0300' and <= '\u036F') or '\u00AD' or '\u3099' or '\u309A' => "",
        'æ' => "ae",
        'đ' or 'ð' or 'ɗ' or 'ɖ' => "d",
        'ɓ' => "b",
        'ə' or 'ɛ' => "e" + After,
        'ħ' => "h",
        'ı' => "i",
        'ĳ' => "ij",
        'ƙ' => "k",
        'ł' or 'ŀ' => "l",
        'ŋ' => "n" + After,
        'ø' => "o",
        'ɔ' => "o" + After,
        'œ' => "oe",
        'ß' => "ss",
        'ŧ' => "t",
        'ς' => "σ",
        'ґ' => "г" + After,
        'ђ' => "д" + After,
        'є' => "е" + After,
        'і' => "и" + After + "\u0001",
        'ј' => "и" + After + After + After,
        'љ' => "л" + After,
        'њ' => "н" + After,
        'ћ' => "т" + After,
        'џ' => "ч" + After,
        '‘' or '’' => "'",
        '“' or '”' or '„' or '«' or '»' => "\"",
        '‐' or '‑' or '–' or '—' => "-",
        _ => null,
    };

    private static char Folded(char c) => c switch
    {
        // Katakana goes with hiragana, and full-width letters with ASCII.
        >= 'ァ' and <= 'ヶ' => (char)(c - 'ァ' + 'ぁ'),
        >= '！' and <= '～' => (char)(c - '！' + '!'),
        _ when char.IsWhiteSpace(c) => ' ',
        _ when char.IsPunctuation(c) => '!',
        _ => c,
    };
}
