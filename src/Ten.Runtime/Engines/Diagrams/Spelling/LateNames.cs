namespace Ten.Engines.Diagrams.Spelling;

/// <summary>
/// Mermaider keeps the label that a state or participant has when it is first mentioned, so declarations move up to there.
/// </summary>
internal static class LateNames
{
    /// <param name="declarations">The one statement that declares each name in full.</param>
    /// <param name="namesIn">The names that a statement mentions, in order.</param>
    /// <param name="declarePlainly">Keeps a name in its place before a declared one.</param>
    public static List<Statement> Hoist(
        IEnumerable<Statement> statements,
        IReadOnlyDictionary<string, string> declarations,
        Func<Statement, IEnumerable<string>> namesIn,
        Func<string, string> declarePlainly)
    {
        List<Statement> hoisted = [];
        HashSet<string> seen = [];
        foreach (var statement in statements)
        {
            var fresh = namesIn(statement).Where(seen.Add).ToList();
            foreach (var name in fresh.Take(fresh.FindLastIndex(declarations.ContainsKey) + 1))
                hoisted.Add(new Statement(statement.Line, declarations.GetValueOrDefault(name) ?? declarePlainly(name), IsKnown: true));
            hoisted.Add(statement);
        }

        return hoisted;
    }
}
