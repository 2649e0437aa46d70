using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Ten.Engines.Highlighting;

/// <summary>Says where an injection applies, as in <c>L:source.nix string - comment</c>.</summary>
/// <param name="Priority">-1 for <c>L:</c>, which wins over the grammar's own rules, and 1 for <c>R:</c>.</param>
/// <param name="Matches">Takes the scopes at a place, outermost first.</param>
internal sealed partial record ScopeSelector(int Priority, Predicate<string[]> Matches)
{
    /// <summary>Reads selectors that are separated by commas.</summary>
    public static IEnumerable<ScopeSelector> ParseAll(string text)
    {
        var words = new Queue<string>(Word().Matches(text).Select(word => word.Value));
        do
        {
            var priority = Skip(words, "L:") ? -1 : Skip(words, "R:") ? 1 : 0;
            if (All(words) is { } matches)
                yield return new ScopeSelector(priority, matches);
        }
        while (Skip(words, ","));
    }

    private static Predicate<string[]>? All(Queue<string> words)
    {
        List<Predicate<string[]>> terms = [];
        while (Term(words) is { } term)
            terms.Add(term);
        return terms.Count == 0 ? null : scopes => terms.TrueForAll(term => term(scopes));
    }

    private static Predicate<string[]>? Term(Queue<string> words)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        if (Skip(words, "-"))
            return Term(words) is { } excluded ? scopes => !excluded(scopes) : _ => false;

        if (Skip(words, "("))
        {
            List<Predicate<string[]>?> options = [All(words)];
            while (Skip(words, "|") || Skip(words, ","))
                options.Add(All(words));
            Skip(words, ")");
            return scopes => options.Exists(option => option?.Invoke(scopes) == true);
        }

        List<string> path = [];
        while (words.TryPeek(out var word) && word is not ("," or "|" or "-" or "(" or ")"))
            path.Add(words.Dequeue());
        return path.Count == 0 ? null : scopes => HoldInOrder(scopes, path);
    }

    private static bool HoldInOrder(string[] scopes, List<string> path)
    {
        var found = 0;
        foreach (var scope in scopes)
        {
            var wanted = path[found];
            if (scope.StartsWith(wanted, Ordinal) && (scope.Length == wanted.Length || scope[wanted.Length] == '.'))
                found++;
            if (found == path.Count)
                return true;
        }

        return false;
    }

    private static bool Skip(Queue<string> words, string word) => words.TryPeek(out var next) && next == word && words.TryDequeue(out _);

    [GeneratedRegex(@"[LR]:|[-,|()]|[\w.:][-\w.:]*")]
    private static partial Regex Word();
}
