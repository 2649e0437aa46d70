namespace Ten.LanguageServer.Features;

/// <summary>Something that could be typed at the cursor.</summary>
internal sealed record Suggestion(string Label, CompletionKind Kind, string? Detail = null, string? Doc = null)
{
    /// <summary>A large site has more pages and tags than an editor can be sent on each keystroke.</summary>
    private const int MaxItems = 100;

    /// <summary>Lower comes first.</summary>
    public int Rank { get; init; }

    /// <summary>What to insert, where that is more than the label.</summary>
    public string? Insert { get; init; }

    /// <summary>Those that hold what was typed: first the ones that start with it. A file also matches by its title.</summary>
    /// <param name="spell">Gives the text to insert for a label.</param>
    public static CompletionList List(IEnumerable<Suggestion> suggestions, string typed, TextRange range, Func<string, string>? spell = null)
    {
        var best = suggestions
            .Where(each => each.Label.Contains(typed, OrdinalIgnoreCase) || (each.Kind == CompletionKind.File && each.Detail?.Contains(typed, OrdinalIgnoreCase) == true))
            .OrderBy(each => (each.Label.StartsWith(typed, OrdinalIgnoreCase) ? 0 : 1, each.Rank)).Take(MaxItems).DistinctBy(each => each.Label);
        return new([.. best.Select((each, index) => new CompletionItem(each.Label, each.Kind, new(range, each.Insert ?? spell?.Invoke(each.Label) ?? each.Label))
        {
            Detail = each.Detail,
            Documentation = each.Doc,
            // Editors filter again by rules of their own, which would drop a match in the middle.
            FilterText = each.Label.StartsWith(typed, OrdinalIgnoreCase) ? each.Label : $"{typed} {each.Label}",
            SortText = $"{index:D3}",
        })], IsIncomplete: true);
    }
}
