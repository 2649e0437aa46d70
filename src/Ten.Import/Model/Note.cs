namespace Ten.Import.Model;

/// <summary>The headings of <c>IMPORT.md</c>, most important first.</summary>
internal enum Topic { Urls, Unreadable, Hidden, Markup, Shortcodes, Links, Copies, Dropped, Settings }

/// <summary>Something that is left for a person.</summary>
internal sealed record Note(Topic Topic, string Message)
{
    public Page? Page { get; init; }

    /// <summary>The file that it is about, if that is no page: from the new site's root, or else from the old one's.</summary>
    public string? File { get; init; }

    public bool IsInOldSite { get; init; }

    /// <summary>The text that it is about. Lines move while a page is converted, so the report looks for this at the end.</summary>
    public string? Quote { get; init; }
}
