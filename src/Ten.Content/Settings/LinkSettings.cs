using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary><c>[links]</c>.</summary>
internal sealed record LinkSettings(IReadOnlyList<string> Ignore)
{
    public static readonly Field Schema = new("links", FieldType.RecordOf(
        new Field("ignore", FieldType.Texts, "URL globs that something else serves.")), "Link checking.");

    public static LinkSettings Read(MapValue table) => new(Ignore: table.Texts("ignore"));

    public bool Ignores(string url) => Glob.MatchesAny(Ignore, url);
}
