namespace Ten.Engines.Highlighting;

/// <summary>A region that has begun and not ended. With those around it, it is all that one line hands to the next.</summary>
/// <param name="Own">The scopes of its begin and end.</param>
/// <param name="Content">The scopes between the two.</param>
internal sealed record OpenRule(OpenRule? Outer, GrammarRule Rule, Scopes Own, Scopes Content)
{
    /// <summary>The rule's end or condition, with the groups of its begin filled in.</summary>
    public string? Stop { get; init; } = Rule.Stop;

    /// <summary>The nearest region around it that each line has to qualify for, so that no line walks past thousands of brackets.</summary>
    public OpenRule? OuterConditional { get; } = Outer is { Rule.IsConditional: true } ? Outer : Outer?.OuterConditional;

    /// <summary>The line on which it began. The two positions mean nothing on another.</summary>
    public LineHtml? Line { get; init; }

    /// <summary>Where the search began that found it.</summary>
    public int EnteredAt { get; init; }

    /// <summary>Where <c>\G</c> held before it began.</summary>
    public int OuterAnchor { get; init; } = -1;

    /// <summary>True if its begin took the line end, so that <c>\G</c> holds at the start of the next line.</summary>
    public bool BeganAtLineEnd { get; init; }
}
