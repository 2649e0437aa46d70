namespace SampleSite;

/// <summary>The rules for front matter that a type cannot state.</summary>
internal static class HouseRules
{
    private const int LongestDescription = 160;

    public static IEnumerable<string> Check(Page page)
    {
        if (page.Description is { Length: > LongestDescription and var length })
            yield return $"The description has {length} characters, and search results show about {LongestDescription}. Shorten it.";
        if (page.Updated < page.Date)
            yield return "The page was updated before it was published. Correct 'updated' or 'date'.";
    }
}
