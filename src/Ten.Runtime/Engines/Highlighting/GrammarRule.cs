using System.Runtime.CompilerServices;

namespace Ten.Engines.Highlighting;

/// <summary>A rule of a TextMate grammar: one match, a region with an end or a condition, or only a list of other rules.</summary>
internal sealed class GrammarRule
{
    private readonly Candidate[]?[] _candidates = new Candidate[]?[4];

    public string? Name { get; init; }
    public string? ContentName { get; init; }

    /// <summary>Its <c>match</c> or <c>begin</c>; null for a list.</summary>
    public string? Start { get; init; }

    /// <summary>Its <c>end</c> or <c>while</c>; null unless it is a region.</summary>
    public string? Stop { get; init; }

    /// <summary>True if <see cref="Stop"/> is a <c>while</c>, which each further line has to match.</summary>
    public bool IsConditional { get; init; }

    /// <summary>True if its patterns win over an end at the same place.</summary>
    public bool EndsLast { get; init; }

    public Capture[] StartCaptures { get; set; } = [];
    public Capture[] StopCaptures { get; set; } = [];
    public List<GrammarRule> Patterns { get; set; } = [];

    /// <summary>True if it has patterns, but all of them name rules or grammars that do not exist.</summary>
    public bool IsHollow { get; set; }

    /// <summary>The rules that can start inside this one, in order.</summary>
    public Candidate[] Candidates(Searchers searchers, Anchors anchors) => _candidates[(int)anchors] ??=
        [.. Starters().Select(rule => new Candidate(rule, searchers.For(rule.Start ?? "", anchors)))];

    /// <exception cref="InsufficientExecutionStackException">Its lists include each other in a circle.</exception>
    public List<GrammarRule> Starters()
    {
        List<GrammarRule> starters = [];
        HashSet<GrammarRule> done = [];
        void Add(GrammarRule rule)
        {
            RuntimeHelpers.EnsureSufficientExecutionStack();
            if (done.Contains(rule))
                return;

            if (rule.Start is null)
                rule.Patterns.ForEach(Add);
            else
                starters.Add(rule);
            done.Add(rule);
        }

        (Start is not null && Stop is null ? [this] : Patterns).ForEach(Add);
        return starters;
    }
}

/// <param name="Inner">The rule by which the group's text is scanned in turn.</param>
internal sealed record Capture(int Group, string? Name, string? ContentName, GrammarRule? Inner);

internal sealed record Candidate(GrammarRule Rule, Searcher Searcher);

/// <summary>A rule that applies wherever the scopes fit, whatever rule is open.</summary>
internal sealed record Injection(ScopeSelector Selector, GrammarRule Rule);
