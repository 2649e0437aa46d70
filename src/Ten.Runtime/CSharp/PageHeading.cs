namespace Ten;

/// <summary>A heading in a page's text.</summary>
public sealed class PageHeading
{
    internal PageHeading(int level, string title, string id) => (Level, Title, Id) = (level, title, id);

    /// <summary>From 1 to 6.</summary>
    public int Level { get; }

    /// <summary>Its words, without markup.</summary>
    public string Title { get; }

    /// <summary>What a link's fragment calls it.</summary>
    public string Id { get; }
}
