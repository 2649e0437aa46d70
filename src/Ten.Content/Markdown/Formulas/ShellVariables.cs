using Markdig.Helpers;

namespace Ten.Content.Markdown;

/// <summary>Tells the dollar signs of <c>$PATH:$HOME</c> from those of a formula.</summary>
internal static class ShellVariables
{
    /// <param name="between">What stands between two dollar signs.</param>
    /// <param name="next">The character after the second.</param>
    /// <param name="nextButOne">The one after that.</param>
    public static bool AreAround(string between, char next, char nextButOne)
    {
        if (!StartsVariable(between[0]) || !StartsVariable(next) || between.Contains('^') || between.Contains('\\')) return false;

        // No formula ends in a separator or an opening quote, but $n$th and $f(x)$s are math.
        var last = between[^1];
        if (last is '/' or ':' or ';' or ',' or '.' or '=' or '-' or '_' or '@' or '"' or '(' or '[' or '<' or '>' or '&' or '|')
            return last != '|' || between.IndexOf('|') == between.Length - 1;
        if (last == '\'') return between.Length > 1 && between[^2] is ' ' or '=';

        var joinsNames = between.Length > 1 && between.All(IsCapital) && IsCapital(next) && IsCapital(nextButOne);
        return joinsNames || (between[0] is '{' or '(' && next == between[0]) || (between[0] == '{' && last == '}' && IsCapital(next));
    }

    private static bool StartsVariable(char c) => c.IsAlpha() || c is '_' or '{' or '(';

    private static bool IsCapital(char c) => c is >= 'A' and <= 'Z' or '_';
}
