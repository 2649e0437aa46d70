using Ten.Content.Markdown;

namespace Ten.Import.Markup;

/// <summary>Copies the files that pages include into the new site, so that it does not depend on the old one.</summary>
internal sealed class Includes(OldSite site)
{
    private readonly Dictionary<string, Page> _parts = [];

    /// <summary>The files that are being converted, or that could not be.</summary>
    private readonly HashSet<string> _open = [];

    /// <summary>Gives the tag that shows a file as Markdown.</summary>
    /// <param name="convert">Converts the file's text, which is given as the body of a page.</param>
    public string Markdown(string path, Func<Page, string> convert)
    {
        if (_open.Contains(path)) throw new InvalidDataException($"'{path}' includes itself, or cannot be converted.");
        if (!_parts.TryGetValue(path, out var part))
        {
            var text = site.Source.Read(path);
            var target = TargetOf(path).Swap(@"\.mdx$", ".md");
            part = new Page { Source = path, Original = text, Target = target, Body = FrontMatter.Split(text.Text).Body, IsPage = false };
            site.Parts.Add(_parts[path] = part);
            _open.Add(path);
            part.Body = convert(part);
            _open.Remove(path);
        }
        return Forms.Tag("include", ("file", "@/" + part.Target), ("as", "markdown"));
    }

    /// <summary>Gives the tag that shows a file as code, with the options of a fence.</summary>
    /// <param name="markRegions">Rewrites the file's markers as Ten's.</param>
    public string Code(string path, string info, string? region = null, string? lines = null, Func<string, string>? markRegions = null)
    {
        var target = TargetOf(path);
        var text = site.Source.Read(path).Text;
        // One file may be shown both ways, and only its Markdown is converted.
        if (_parts.ContainsKey(path) || SitePath.Extension(path) is ".md" or ".mdx") target += ".txt";
        if (site.Made.TryAdd("content/" + target, markRegions?.Invoke(text) ?? text))
            site.Notes.Add(new Note(Topic.Copies, CopyAdvice) { File = "content/" + target });
        var options = FenceOptions.Parse(info);
        var marked = Enumerable.Range(1, options.HasMarkedLines ? text.Count('\n') + 1 : 0).Where(options.IsMarked).ToList();
        return Forms.Tag("include",
            ("file", "@/" + target),
            ("region", region),
            ("lines", lines),
            ("lang", options.Language.Length > 0 ? options.Language : null),
            ("title", options.Title),
            ("linenos", options.LineNumbers ? "true" : null),
            ("hl_lines", marked.Count > 0 ? string.Join(' ', marked) : null));
    }

    private const string CopyAdvice =
        "This is a copy of a file that pages show as code. To follow the original, list its folder under `[paths] include`.";

    private static string TargetOf(string path) => $"{OldSite.IncludesFolder}/{path.Replace("../", "").Swap(@"(^|(?<=/))\.", "dot.")}";
}
