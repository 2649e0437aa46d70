using Ten.Content.Files;

namespace Ten.Content.TemplateFiles;

/// <summary>A file under <c>templates/</c>. Only templates and words are read; the rest have no text.</summary>
internal sealed record TemplateFile(string Path, string? Text = null, ulong Hash = 0, Problem? Unreadable = null)
{
    /// <inheritdoc cref="SiteFile.Theme"/>
    public string? Theme { get; init; }

    public SiteFile File => new(Area.Templates, Path) { Theme = Theme };

    public static bool IsRead(string path) => IsTemplate(path) || WordFile.Is(path);

    public static bool IsTemplate(string path) => SitePath.Extension(path) is ".html" or ".xml" && !path.StartsWith("assets/", Ordinal);

    public static TemplateFile From(SiteFile file, FileText text) =>
        new(file.Path, text.Text, text.Hash, text.ProblemIn(file)) { Theme = file.Theme };

    /// <summary>One whose text is not read.</summary>
    public static TemplateFile Named(SiteFile file) => new(file.Path) { Theme = file.Theme };
}
