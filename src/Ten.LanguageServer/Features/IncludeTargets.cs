using Ten.Content.Documents;
using Ten.Content.Site.Includes;

namespace Ten.LanguageServer.Features;

/// <summary>Suggests the files and folders that <c>include</c> may read, in the folder that has been typed so far.</summary>
internal static class IncludeTargets
{
    public static IEnumerable<Suggestion> For(Cursor cursor, string typed)
    {
        var start = typed[..(typed.LastIndexOf('/') + 1)];

        // Whether a folder may be read is asked of a file in it.
        if (Inclusion.PathOf(start + "file", cursor.File, cursor.Site.Table.Sources) is not { } inside) return [];
        var folder = new DirectoryInfo(cursor.Site.Layout.FullPath(SitePath.Folder(inside)));
        return
            from entry in folder.Exists ? folder.EnumerateFileSystemInfos("*", new EnumerationOptions()) : []
            where !ContentFiles.IsHidden(entry.Name) && !(entry is DirectoryInfo && entry.Name is "bin" or "obj" or "node_modules")
            orderby entry.Name.ToUpperInvariant()
            select new Suggestion(start + entry.Name + (entry is DirectoryInfo ? "/" : ""), CompletionKind.File);
    }
}
