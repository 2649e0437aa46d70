using Ten.Content.Declarations;
using Ten.Content.Settings;

namespace Ten.Content.Documents;

internal enum ContentRole
{
    Ignored,

    /// <summary>Markdown, HTML or XML, whose text is read.</summary>
    Document,

    Asset,
}

/// <summary>What a file is to the site, judged by its path alone.</summary>
internal static class ContentFiles
{
    public static bool IsMarkdown(string path) => path.EndsWith(".md", OrdinalIgnoreCase) || path.EndsWith(".markdown", OrdinalIgnoreCase);

    public static BodyKind BodyKindOf(string path) =>
        IsMarkdown(path) ? BodyKind.Markdown : path.EndsWith(".xml", OrdinalIgnoreCase) ? BodyKind.Xml : BodyKind.Html;

    /// <summary>A page in another generator's format, or a copy of a page under another ending. It is read only to see if it is a draft.</summary>
    public static bool IsForeignPage(string path) => IsForeignFormat(path) || (!IsMarkdown(path) && CopiedPage(path) is not null);

    public static bool IsForeignFormat(string path) =>
        SitePath.Extension(path) is ".mdx" or ".mdoc" or ".mdown" or ".mkd" or ".mkdn" or ".rmd" or ".qmd";

    /// <summary>A template such as <c>feed.json.scriban</c>, whose text is published under the name before its ending.</summary>
    public static bool IsOutput(string path) => SitePath.Extension(path) == ".scriban";

    public static bool IsDrawing(string path) => path.EndsWith(".excalidraw", OrdinalIgnoreCase) || path.EndsWith(".excalidraw.json", OrdinalIgnoreCase);

    public static ContentRole RoleOf(string source, ReadingOptions options)
    {
        var marked = source.Substring(0, VerbatimStart(source, options));
        if (IsHidden(source) || marked.Contains("_/") || IsSnippet(marked, options)
            || source.EndsWith(PageCode.Extension, OrdinalIgnoreCase) || (options.Ignore.Count > 0 && Glob.MatchesAny(options.Ignore, source)))
        {
            return ContentRole.Ignored;
        }
        var isDocument = IsMarkdown(source) || SitePath.Extension(source) is ".html" or ".xml" || IsOutput(source) || IsForeignPage(source);
        return isDocument && !(options.Raw.Count > 0 && Glob.MatchesAny(options.Raw, source)) ? ContentRole.Document : ContentRole.Asset;
    }

    /// <summary>
    /// Where the part of a path starts that lies inside a folder of which <c>raw</c> takes everything. There, as in another
    /// tool's <c>_static/</c>, an underscore marks nothing. The path's length if there is no such folder.
    /// </summary>
    public static int VerbatimStart(string source, ReadingOptions options)
    {
        for (var end = 0; options.Raw.Count > 0 && (end = source.IndexOf('/', end) + 1) > 0;)
            if (Glob.MatchesAny(options.Raw, source.Substring(0, end) + '\0')) return end;
        return source.Length;
    }

    /// <summary>Dot files, and what editors and file managers leave behind.</summary>
    public static bool IsHidden(string path) => path.StartsWith('.') || path.Contains("/.") || IsLitter(path);

    /// <summary>A file under <c>static/</c> is copied unless it is a repository's own data, or a file manager's.</summary>
    public static bool IsStatic(string path) => !$"/{path}/".Contains("/.git/") && !FileManagers.Left(path);

    /// <summary>True for <c>setup_.md</c>, and for its translation <c>setup_.fr.md</c>.</summary>
    private static bool IsSnippet(string path, ReadingOptions options)
    {
        var stem = SitePath.WithoutExtension(path);
        return stem.EndsWith('_') || (stem.Contains("_.") && options.LanguageTags.Any(tag => stem.EndsWith("_." + tag, OrdinalIgnoreCase)));
    }

    /// <summary>What follows the Markdown ending in <c>a.md.save</c>. Null for another name, and for what Ten reads by its last ending.</summary>
    private static string? CopiedPage(string path)
    {
        var at = path.LastIndexOf(".md.", OrdinalIgnoreCase);
        if (at < 0) at = path.LastIndexOf(".markdown.", OrdinalIgnoreCase);
        var isCopy = at > path.LastIndexOf('/') + 1 && SitePath.Extension(path) is not (".md" or ".markdown" or ".html" or ".xml" or ".scriban");
        return isCopy ? path.Substring(path.IndexOf('.', at + 1) + 1).ToLowerInvariant() : null;
    }

    private static bool IsBackupEnding(string ending) => ending.Split('.')[0] is "save" or "autosave" or "old" or "backup";

    private static bool IsLitter(string path)
    {
        var name = SitePath.Name(path);
        return name.EndsWith('~') || (name.StartsWith('#') && name.EndsWith('#')) || name.StartsWith("~$", Ordinal) || name.EndsWith("___", Ordinal)
            || (CopiedPage(name) is { } ending && IsBackupEnding(ending))
            || name is "4913" || FileManagers.Left(path)
            || SitePath.Extension(name) is ".swp" or ".swo" or ".swx" or ".bak" or ".tmp" or ".orig" or ".rej" or ".crswap" or ".kate-swp";
    }
}
