using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <summary>Makes the <c>#tags</c> of a body part of its front matter, so that all that reads tags has them.</summary>
internal static class InlineTags
{
    private const string Key = "tags";

    public static MapValue AddTo(MapValue frontMatter, List<Scalar> tags)
    {
        var entry = frontMatter.Find(Key);
        if (tags.Count == 0 || entry?.Value is MapValue) return frontMatter;

        IReadOnlyList<Value> listed = entry is { Value.IsEmpty: false } ? entry.Value.AsList() : [];
        var seen = new HashSet<string>(listed.OfType<Scalar>().Select(tag => tag.Text), StringComparer.OrdinalIgnoreCase);
        var all = new ListValue([.. listed, .. tags.Where(tag => seen.Add(tag.Text))], (entry?.Value ?? tags[0]).Place);
        var merged = new Entry(entry?.Key ?? Key, entry?.KeyPlace ?? all.Place, all);
        return new MapValue([.. frontMatter.Entries.Where(other => !ReferenceEquals(other, entry)), merged], frontMatter.Place);
    }
}
