using System.Collections.Concurrent;
using System.Text;

namespace Ten.Content.Text;

/// <summary>The order of one language's letters: in Swedish å follows z, and in Czech ch is a letter after h.</summary>
internal sealed class Alphabet
{
    /// <summary>Starts each letter's weight, so that the whole alphabet stands where "a" does among other characters.</summary>
    private const char Lead = 'a';

    private static readonly ConcurrentDictionary<string, Alphabet?> Known = new();

    private readonly Dictionary<string, string> _weights = [];
    private readonly int _longest;

    private Alphabet(string line)
    {
        foreach (var parts in line.Split(' ').Select(entry => entry.Split('=', '+')))
        {
            _weights[parts[0]] = parts.Length == 1
                ? $"{Lead}{(char)(_weights.Count + 1)}"
                : string.Concat(parts.Skip(1).Select(letter => _weights.GetValueOrDefault(letter)));
        }
        _longest = _weights.Keys.Max(letter => letter.Length);
    }

    /// <summary>Null for a language that has no order of its own, as English has none.</summary>
    /// <param name="language">A tag such as <c>sv</c> or <c>sr-Latn</c>.</param>
    public static Alphabet? Of(string language) => Known.GetOrAdd(language, Find);

    /// <summary>Appends the weight of the longest letter that starts at an offset.</summary>
    /// <returns>Its length, or 0 if none starts there.</returns>
    public int AppendLetter(StringBuilder key, string text, int at)
    {
        for (var length = Math.Min(_longest, text.Length - at); length > 0; length--)
        {
            // As typed comes first, since a Turkish I is no capital i.
            var typed = text.Substring(at, length);
            if (!_weights.TryGetValue(typed, out var weight) && !_weights.TryGetValue(typed.ToLowerInvariant(), out weight)) continue;

            key.Append(weight);
            return length;
        }
        return 0;
    }

    /// <summary>The weight of a letter, or else the character itself.</summary>
    public string WeightOf(char c) => _weights.GetValueOrDefault(c.ToString()) ?? c.ToString();

    private static Alphabet? Find(string language)
    {
        var parts = language.ToLowerInvariant().Split('-', '_');
        for (var count = parts.Length; count > 0; count--)
        {
            var start = $"\n{string.Join("-", parts.Take(count))}|";
            var at = AlphabetTable.Text.IndexOf(start, Ordinal);
            if (at < 0) continue;

            at += start.Length;
            var line = AlphabetTable.Text.Substring(at, AlphabetTable.Text.IndexOf('\n', at) - at).TrimEnd('\r');
            return line.Length == 0 ? null : new Alphabet(line);
        }
        return null;
    }
}
