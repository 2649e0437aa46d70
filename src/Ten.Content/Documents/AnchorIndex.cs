using System.Runtime.CompilerServices;
using Ten.Content.Markdown;

namespace Ten.Content.Documents;

/// <summary>Finds a document's anchors at once, since one page may have thousands, and as many links to them.</summary>
internal sealed class AnchorIndex(Document document)
{
    /// <summary>So few are quicker to search than to index.</summary>
    public const int MaxSearched = 32;

    // A field of the document would be copied by "with".
    private static readonly ConditionalWeakTable<Document, AnchorIndex> Known = new();

    private readonly HashSet<string> _ids = [.. document.Anchors];

    /// <summary>By the id that their own text would have given them.</summary>
    public ILookup<string, RenamedHeading> Renamed { get; } = document.RenamedHeadings.ToLookup(heading => heading.Anchor);

    public static AnchorIndex Of(Document document) => Known.GetValue(document, key => new AnchorIndex(key));

    public bool Has(string id) => _ids.Contains(id);
}
