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
    /// <summary>The URL of its home page.</summary>
    public string Url { get; } = HasPrefix ? $"/{Tag}/" : "/";

    /// <summary>The folder that its pages are routed beneath, wherever their files lie.</summary>
    public string Folder => IsDefault ? "" : Tag;

    /// <summary>A routed folder as every language has it: <c>blog</c> for <c>fr/blog</c>.</summary>
    public string NeutralFolder(string folder) => IsDefault ? folder : folder.Substring(Math.Min(Tag.Length + 1, folder.Length));

    // A site has one object for each language, and they are keys of dictionaries.
    public bool Equals(Language? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => Tag.GetHashCode();
}
