using System.Text.RegularExpressions;

namespace Ten.Content.Markdown.Links;

/// <summary>How a link names what it leads to. Each has one resolver.</summary>
internal enum LinkScheme
{
    /// <summary>Something else serves it.</summary>
    External,

    /// <summary>A file's path or a URL of the site.</summary>
    Path,

    /// <summary>A note's name.</summary>
    Wikilink,
    /// <summary>A symbol's name, after <c>xref:</c>.</summary>
    Xref,
}

/// <summary>A link's target, taken apart.</summary>
/// <param name="Typed">All of it, as it was written.</param>
/// <param name="Path">Decoded. Empty for a link to its own page.</param>
/// <param name="Query">With its <c>?</c>, or empty.</param>
/// <param name="Fragment">Without its <c>#</c>, and still encoded.</param>
internal readonly record struct LinkTarget(LinkScheme Scheme, string Typed, string Path, string Query = "", string? Fragment = null)
{
    public const string XrefPrefix = "xref:";

    /// <summary>The id that the fragment names.</summary>
    public string? Anchor => Fragment is null ? null : Urls.AnchorOf(Fragment);

    /// <summary>The headings that a wikilink names before its last.</summary>
    public EquatableArray<string> Above => Scheme == LinkScheme.Wikilink && Typed.Split('#') is { Length: > 2 } parts
        ? [.. parts.Skip(1).Take(parts.Length - 2)]
        : [];

    public static bool IsXref(string typed) => typed.StartsWith(XrefPrefix, Ordinal);

    public static LinkTarget Parse(string typed, bool isWiki)
    {
        if (!isWiki && IsXref(typed)) return OfXref(typed);
        if (Urls.IsExternal(typed) && (!isWiki || typed.Contains("://"))) return new LinkTarget(LinkScheme.External, typed, Path: "");
        if (isWiki) return OfWikilink(typed);

        var (path, query, fragment) = Urls.Split(typed.Trim());
        return new LinkTarget(LinkScheme.Path, typed, Urls.Decode(path), query, fragment);
    }

    // DocFX's options, such as ?displayProperty=fullName, are passed over. A name may hold "int?" and ".#ctor".
    private static LinkTarget OfXref(string typed)
    {
        var parts = Regex.Match(typed, @"\Axref:(?<name>.*?)(?:\?\w+=[^#]*)?(?:(?<!\.)#(?<fragment>.*))?\z", RegexOptions.Singleline).Groups;
        var fragment = parts["fragment"].Success ? parts["fragment"].Value : null;
        return new LinkTarget(LinkScheme.Xref, typed, Urls.Decode(parts["name"].Value).Trim(), Fragment: fragment);
    }

    private static LinkTarget OfWikilink(string typed)
    {
        var hash = typed.IndexOf('#');
        if (hash < 0) return new LinkTarget(LinkScheme.Wikilink, typed, Names.Nfc(typed));

        var heading = typed.Substring(typed.LastIndexOf('#') + 1).Trim();
        return new LinkTarget(LinkScheme.Wikilink, typed, Names.Nfc(typed.Substring(0, hash).Trim()), Fragment: heading.Replace("%", "%25"));
    }
}
