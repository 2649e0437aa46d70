namespace Ten.Import.Model;

/// <summary>A page on its way from the old site to the new one.</summary>
internal sealed class Page
{
    /// <summary>Its path in the old site; null for a page that the import makes.</summary>
    public string? Source { get; init; }

    public SourceText? Original { get; init; }

    /// <summary>Its path under <c>content/</c>.</summary>
    public required string Target { get; set; }

    /// <summary>The URL that it had, or as a draft would get, in Ten's form. Null leaves the choice to Ten.</summary>
    public string? Url { get; set; }

    /// <summary>True for a section that the import adds at a URL where the old site had nothing.</summary>
    public bool IsNew { get; set; }

    /// <summary>The URLs that redirected to it.</summary>
    public List<string> Aliases { get; } = [];

    /// <summary>Empty for the default language.</summary>
    public string Language { get; set; } = "";

    /// <summary>True for whatever the old site did not publish, unless only the date held it back.</summary>
    public bool IsDraft { get; set; }

    /// <summary>True before its date, and after it has expired.</summary>
    public bool IsOutOfTime { get; set; }

    /// <summary>Of two pages at one URL, the old generator published the one with the higher rank, and then the later one.</summary>
    public int Rank { get; set; }

    /// <summary>False for a text that is no page of its own. It lies where Ten does not publish it.</summary>
    public bool IsPage { get; init; } = true;

    public FrontMatter Front { get; set; } = new();

    public string Body { get; set; } = "";

    public MapValue Values => Front.Values;

    public string Text => Front + Body;

    public bool IsPublished => !IsDraft && !IsOutOfTime;

    public bool IsHtml => SitePath.Extension(Target) == ".html";

    public string Folder => SitePath.Folder(Target);

    /// <summary>True for Markdown that pages include.</summary>
    public bool IsIncluded => Target.StartsWith(OldSite.IncludesFolder + "/", Ordinal);

    public bool IsIndex => SitePath.Name(Target).Matches(@"^_?index\.");

    public string Title => Values.Text("title") ?? (Body.Find(@"\A\s*# +(?<text>.+?)\s*(\{[^{}]*\})?$") is { Success: true } heading
        ? heading.Part("text").Swap(@":[a-z]+-[\w-]+:(\{[^}]*\})?|`|\*\*", "").Trim()
        : Wording.FromName(IsIndex ? SitePath.Name(Folder) : SitePath.Stem(Target)));

    /// <summary>Its path as a link's target.</summary>
    public string Link => "@/" + Urls.Encode(Target);
}

/// <summary>A file that is copied as it is.</summary>
/// <param name="target">Its path from the new site's root.</param>
/// <param name="url">The URL that it must keep, if it had one.</param>
internal sealed class Copy(string source, string target, string? url)
{
    public string Source => source;

    public string Target { get; set; } = target;

    public string? Url { get; set; } = url;

    /// <summary>True when it belongs to a page that is not published.</summary>
    public bool IsPrivate { get; init; }
}

/// <summary>A URL that the old generator made without a file, such as a term's, a pager's or a redirect's.</summary>
/// <param name="Fallback">Where it leads if Ten has nothing at that URL, and no such term.</param>
internal sealed record MadeUrl(string Url, string Fallback, string? Taxonomy = null, string? Term = null, string Language = "");

/// <param name="Link">The page that it leads to; or else <paramref name="Url"/> does.</param>
internal sealed record NavItem(string Title, Page? Link, string? Url, IReadOnlyList<NavItem> Children);

internal sealed record Generator(string Name, Func<OldFolder, bool> Recognises, Action<OldSite> Read);

internal static class Wording
{
    /// <summary>A title for <c>getting-started</c>.</summary>
    public static string FromName(string name) =>
        name.Length == 0 ? "Home" : char.ToUpperInvariant(name[0]) + name[1..].Replace('-', ' ').Replace('_', ' ');
}
