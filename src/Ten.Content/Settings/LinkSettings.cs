using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[links]</c>.</summary>
internal sealed record LinkSettings(IReadOnlyList<string> Ignore)
{
    public static readonly Field Schema = new("links", FieldType.RecordOf(
        new Field("ignore", FieldType.Texts, "URL globs that something else serves.")), "Link checking.");

    public static LinkSettings Read(MapValue table) => new(Ignore: table.Texts("ignore"));

    public bool Ignores(string url, string? anchor = null) => Glob.MatchesAny(Ignore, url) || (anchor is not null && IgnoresAnchor(url, anchor));

    /// <summary>A glob with a fragment, such as <c>**#comment-*</c>, stands for anchors that a script makes.</summary>
    public bool IgnoresAnchor(string url, string anchor) => Ignore.Any(glob => glob.Contains('#')
        && Glob.Matches(glob.StartsWith('#') ? "**" + glob : glob, $"{url}#{anchor}"));
}
