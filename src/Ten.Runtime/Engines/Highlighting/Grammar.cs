namespace Ten.Engines.Highlighting;

/// <summary>A loaded grammar, with what it has learnt from the lines so far. It serves one thread at a time.</summary>
/// <param name="Scopes">Those outside any rule.</param>
internal sealed record Grammar(GrammarRule Root, Scopes Scopes)
{
    public Searchers Searchers { get; } = new();
}
