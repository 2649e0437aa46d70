using Ten.Content.Code;
using Ten.Content.Config;
using Ten.Content.Documents;

namespace Ten.Content.Routing;

/// <summary>A file under <c>templates/</c>. Only <c>.html</c> and <c>.xml</c> files are read; the rest have no text.</summary>
internal sealed record TemplateFile(string Path, string? Text = null, ulong Hash = 0, Problem? Unreadable = null)
{
    public static bool IsRead(string path) => SitePath.Extension(path) is ".html" or ".xml" && !path.StartsWith("assets/", Ordinal);

    public static TemplateFile From(string path, FileText text) => new(path, text.Text, text.Hash, text.ProblemIn(new(Area.Templates, path)));
}

/// <summary>Everything that a site is made from, already read. The lists are in ordinal order of path.</summary>
/// <param name="Outside">Files that were left out because a symlink takes them outside the site.</param>
internal sealed record SiteSources(
    SiteFolders Folders,
    SiteConfig Config,
    IReadOnlyList<Document> Documents,
    IReadOnlyList<string> Assets,
    IReadOnlyList<string> Statics,
    IReadOnlyList<TemplateFile> Templates,
    SiteCode Code,
    IReadOnlyList<SiteFile> Outside);
