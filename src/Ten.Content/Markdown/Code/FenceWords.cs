namespace Ten.Content.Markdown;

/// <summary>Splits a fence's info string into bare words and <c>key=value</c> pairs.</summary>
internal static class FenceWords
{
    public static IEnumerable<(string Key, string? Value)> Split(string info)
    {
        for (var at = 0; at < info.Length;)
        {
            if (IsSeparator(info[at]) || info[at] == '=')
            {
                at++;
                continue;
            }

            // A bare [label] is VitePress's title.
            if (info[at] == '[')
            {
                yield return ("title", ReadValue(info, ref at));
                continue;
            }

            var key = ReadWhile(info, ref at, c => !IsSeparator(c) && c != '=');
            var gap = ReadWhile(info, ref at, char.IsWhiteSpace);
            if (at == info.Length || info[at] != '=')
            {
                yield return (key, null);
                continue;
            }

            at++;
            // `a = b` is one pair, but in `a= b` the value is empty.
            if (gap.Length > 0)
                ReadWhile(info, ref at, char.IsWhiteSpace);
            yield return (key, ReadValue(info, ref at));
        }
    }

    private static bool IsSeparator(char c) => char.IsWhiteSpace(c) || c is ',' or '{' or '}';

    private static string ReadValue(string info, ref int at)
    {
        var closer = at == info.Length ? null : ClosingOf(info[at]);
        if (closer is null)
            return ReadWhile(info, ref at, c => !IsSeparator(c));

        at++;
        var value = ReadWhile(info, ref at, c => c != closer);
        at = Math.Min(at + 1, info.Length);
        return value;
    }

    private static char? ClosingOf(char opener) => opener switch
    {
        '"' or '\'' => opener,
        '[' => ']',
        '{' => '}',
        _ => null,
    };

    private static string ReadWhile(string info, ref int at, Func<char, bool> belongs)
    {
        var start = at;
        while (at < info.Length && belongs(info[at]))
            at++;
        return info.Substring(start, at - start);
    }
}
