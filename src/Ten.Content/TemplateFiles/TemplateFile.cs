using Ten.Content.Files;

namespace Ten.Content.TemplateFiles;

/// <summary>A file under <c>templates/</c>. Only templates and words are read; the rest have no text.</summary>
internal sealed record TemplateFile(string Path, string? Text = null, ulong Hash = 0, Problem? Unreadable = null)
{
    public static bool IsRead(string path) => IsTemplate(path) || WordFile.Is(path);

    public static bool IsTemplate(string path) => SitePath.Extension(path) is ".html" or ".xml" && !path.StartsWith("assets/", Ordinal);

    public static TemplateFile From(string path, FileText text) =>
        new(path, text.Text, text.Hash, text.ProblemIn(new(Area.Templates, path)));
}
