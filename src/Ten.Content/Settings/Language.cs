namespace Ten.Content.Settings;

/// <summary>One language of a site. A site without <c>[languages]</c> has just its default one.</summary>
/// <param name="Tag">As <c>site.toml</c> spells it, such as <c>pt-BR</c>.</param>
/// <param name="Menu">Its own, or else the site's; empty where navigation is derived.</param>
/// <param name="Place">Where <c>site.toml</c> declares it.</param>
internal sealed record Language(
    string Tag,
    string Name,
    string? Title,
    string? Description,
    IReadOnlyList<MenuItem> Menu,
    bool IsDefault,
    bool HasPrefix,
    Place Place)
{
    private static readonly string[] RightToLeftLanguages = ["ar", "ckb", "dv", "fa", "he", "ps", "sd", "ug", "ur", "yi"];

    /// <summary>True if it shows the default language's pages where it has none of its own.</summary>
    public bool FallsBack { get; init; }

    /// <summary>The URL of its home page.</summary>
    public string Url { get; } = HasPrefix ? $"/{Tag}/" : "/";

    /// <summary>The folder that its pages are routed beneath, wherever their files lie.</summary>
    public string Folder => IsDefault ? "" : Tag;

    /// <summary>"rtl" or "ltr": by the script that the tag names, or else by the language's usual one.</summary>
    public string Direction => Tag.ToLowerInvariant().Split('-', '_') switch
    {
        [_, { Length: 4 } script, ..] => script is "arab" or "hebr" or "thaa" ? "rtl" : "ltr",
        var parts => RightToLeftLanguages.Contains(parts[0]) ? "rtl" : "ltr",
    };

    /// <summary>A routed folder as every language has it: <c>blog</c> for <c>fr/blog</c>.</summary>
    public string NeutralFolder(string folder) => IsDefault ? folder : folder.Substring(Math.Min(Tag.Length + 1, folder.Length));

    // A site has one object for each language, and they are keys of dictionaries.
    public bool Equals(Language? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Tag.GetHashCode();
}
