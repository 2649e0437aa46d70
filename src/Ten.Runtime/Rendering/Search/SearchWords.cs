using System.Buffers;

namespace Ten.Rendering.Search;

/// <summary>
/// Splits text into the words that the index holds. A test holds this file and the theme's <c>words.js</c> to one another.
/// </summary>
/// <param name="take">Gets each word in lower case. It is not plain if it is a part of a name, or a joint such as <c>Vec::new</c>.</param>
internal sealed class SearchWords(SearchWords.Taker take)
{
    private const int LongestWord = 80;

    private static readonly SearchValues<char> PlainLetters = SearchValues.Create("abcdefghijklmnopqrstuvwxyz0123456789");

    private static readonly SearchValues<char> AsciiLetters = SearchValues.Create("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ");

    private readonly char[] _lower = new char[LongestWord + 1];

    public delegate void Taker(ReadOnlySpan<char> word, bool isPlain);

    /// <summary>Thai and Lao, Myanmar, Khmer, kana, Chinese characters and Hangul.</summary>
    public static bool IsUnspaced(int c) => c is (>= 0x0E00 and <= 0x0EFF) or (>= 0x1000 and <= 0x109F) or (>= 0x1780 and <= 0x17FF)
        or (>= 0x3005 and <= 0x3007) or (>= 0x3040 and <= 0x30FF) or (>= 0x3130 and <= 0x318F) or (>= 0x31F0 and <= 0x31FF)
        or (>= 0x3400 and <= 0x9FFF) or (>= 0xAC00 and <= 0xD7AF) or (>= 0xF900 and <= 0xFAFF) or (>= 0xFF66 and <= 0xFF9F)
        or (>= 0x20000 and <= 0x3FFFF);

    public void Read(ReadOnlySpan<char> text)
    {
        // Of joined words, each two neighbours are a joint, and so is the whole of a longer chain.
        var (chainStart, links) = (0, 0);
        var (previousStart, previousEnd) = (0, 0);
        for (var at = 0; at < text.Length;)
        {
            var end = WordEnd(text, at);
            if (end == at)
            {
                at = char.IsAscii(text[at]) ? at + 1 : Math.Max(at + 1, TakePairs(text, at));
                continue;
            }

            var word = text[at..end];
            if (word.Length <= LongestWord && word.ContainsAnyExcept('_'))
            {
                TakeWithParts(word);
                var isJoined = previousEnd > 0 && text[previousEnd..at] is "-" or "." or "::";
                if (isJoined) TakeJoint(text[previousStart..end]);
                else if (links > 1) TakeJoint(text[chainStart..previousEnd]);
                (chainStart, links) = isJoined ? (chainStart, links + 1) : (at, 0);
                (previousStart, previousEnd) = (at, end);
            }
            at = end;
        }
        if (links > 1) TakeJoint(text[chainStart..previousEnd]);
    }

    private static int WordEnd(ReadOnlySpan<char> text, int start)
    {
        // C# and C++.
        var sign = text[(start + 1)..] switch { ['#', ..] => 1, ['+', '+', ..] => 2, _ => 0 };
        var at = start + 1 + sign;
        if (sign > 0 && char.IsAsciiLetter(text[start]) && (at == text.Length || !char.IsAsciiLetter(text[at]))) return at;

        for (at = start; at < text.Length;)
        {
            var c = text[at];
            if (char.IsAsciiLetterOrDigit(c) || c == '_' || (c == '.' && at > start && IsBetweenDigits(text, at))) at++;
            else if (char.IsAscii(c)) break;
            else if (at > start && MarkLength(text, at) > 0) at += MarkLength(text, at);
            else if (LetterLength(text, at, isUnspaced: false) > 0) at += LetterLength(text, at, isUnspaced: false);
            else break;
        }
        return at;
    }

    private static bool IsBetweenDigits(ReadOnlySpan<char> text, int at) =>
        at + 1 < text.Length && char.IsAsciiDigit(text[at - 1]) && char.IsAsciiDigit(text[at + 1]);

    private static int LetterLength(ReadOnlySpan<char> text, int at, bool isUnspaced)
    {
        Rune.DecodeFromUtf16(text[at..], out var rune, out var length);
        var isLetter = Rune.IsLetterOrDigit(rune) || Rune.GetUnicodeCategory(rune) == UnicodeCategory.LetterNumber;
        return isLetter && IsUnspaced(rune.Value) == isUnspaced ? length : 0;
    }

    private static int MarkLength(ReadOnlySpan<char> text, int at)
    {
        Rune.DecodeFromUtf16(text[at..], out var rune, out var length);
        return Rune.GetUnicodeCategory(rune) is >= UnicodeCategory.NonSpacingMark and <= UnicodeCategory.EnclosingMark ? length : 0;
    }

    /// <summary>The end of an unspaced character with its marks, among which are the voicing signs of half-width kana.</summary>
    private static int CharacterEnd(ReadOnlySpan<char> text, int start)
    {
        var at = start + LetterLength(text, start, isUnspaced: true);
        while (at > start && at < text.Length)
        {
            var length = text[at] is '\uFF9E' or '\uFF9F' ? 1 : MarkLength(text, at);
            if (length == 0) break;
            at += length;
        }
        return at;
    }

    /// <summary>Takes each character of a run with the next, and the last one alone.</summary>
    /// <returns>The end of the run.</returns>
    private int TakePairs(ReadOnlySpan<char> text, int at)
    {
        for (var end = CharacterEnd(text, at); end > at;)
        {
            var next = CharacterEnd(text, end);
            Take(text[at..next], isPlain: true);
            (at, end) = (end, next);
        }
        return at;
    }

    /// <summary>A joint ends in "-", which no word has.</summary>
    private void TakeJoint(ReadOnlySpan<char> joint)
    {
        if (joint.Length > LongestWord) return;
        Take($"{joint}-", isPlain: false);

        // Wi-Fi is also "wifi".
        var hyphen = joint.IndexOf('-');
        if (hyphen < 0) return;
        var closed = string.Concat(joint[..hyphen], joint[(hyphen + 1)..]);
        if (!Ascii.IsValid(closed)) closed = SearchLetters.Lower(closed);
        if (!closed.AsSpan().ContainsAnyExcept(AsciiLetters)) Take(closed, isPlain: false);
    }

    private void TakeWithParts(ReadOnlySpan<char> word)
    {
        if (!word.ContainsAnyExcept(PlainLetters))
        {
            take(word, isPlain: true);
            return;
        }

        Take(word, isPlain: true);
        if (ArticleLength(word) is > 0 and var article)
        {
            Take(word[article..], isPlain: false);
            return;
        }

        var (start, isVersion) = (0, word.Contains('.'));
        for (var at = 0; at <= word.Length; at++)
        {
            var isGap = at == word.Length || word[at] == '_';
            if (!isGap && !StartsPart(word, at, isVersion)) continue;
            if (at - start > 1 && at - start < word.Length) Take(word[start..at], isPlain: false);
            start = isGap ? at + 1 : at;
        }
    }

    /// <summary>Arabic joins "the" to its noun, also after "and", "with", "so", "like" and "for".</summary>
    private static int ArticleLength(ReadOnlySpan<char> word) => word switch
    {
        ['و' or 'ب' or 'ف' or 'ك', 'ا', 'ل', _, _, ..] => 3,
        ['ا' or 'ل', 'ل', _, _, ..] => 2,
        _ => 0,
    };

    // MapTen, HTTPServer and v1.2 have two parts; URLs has one.
    private static bool StartsPart(ReadOnlySpan<char> word, int at, bool isVersion)
    {
        if (at == 0) return false;
        var before = word[at - 1];
        if (!char.IsUpper(word[at])) return isVersion && char.IsAsciiDigit(word[at]) && char.IsLetter(before);
        if (char.IsLower(before) || char.IsAsciiDigit(before)) return true;
        return char.IsUpper(before) && at + 2 < word.Length && char.IsLower(word[at + 1]) && char.IsLower(word[at + 2]);
    }

    private void Take(ReadOnlySpan<char> word, bool isPlain)
    {
        if (Ascii.ToLower(word, _lower, out var length) == OperationStatus.Done) take(_lower.AsSpan(0, length), isPlain);
        else take(SearchLetters.Lower(word.ToString()), isPlain);
    }
}
