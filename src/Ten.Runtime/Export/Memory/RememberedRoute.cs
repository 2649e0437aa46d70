namespace Ten.Export;

/// <summary>What one route's last rendering read, and what it made.</summary>
/// <param name="Output">The hash of its bytes.</param>
/// <param name="Bodies">Pages by their place in the table.</param>
/// <param name="Backlinks">Pages by their place in the table, each with the hash of the pages that linked to it.</param>
/// <param name="Files">Paths from the project, each with its fingerprint.</param>
/// <param name="Published">The URLs of the files that it added to the site.</param>
internal sealed record RememberedRoute(
    ulong Output,
    int[] Bodies,
    (int Page, ulong Hash)[] Backlinks,
    (string Path, ulong Fingerprint)[] Files,
    AnchorUse[] Anchors,
    string[] Published);

/// <summary>A link to an anchor in the text of some page.</summary>
internal readonly record struct AnchorUse(string Url, string Anchor);

/// <summary>All that one export leaves for the next.</summary>
/// <param name="Structure">The hash of everything but the bodies. If it differs, nothing here is of use.</param>
/// <param name="Documents">The hash of each page's file, in the table's order.</param>
internal sealed record RememberedExport(ulong Structure, ulong[] Documents, IReadOnlyDictionary<string, RememberedRoute> Routes);
