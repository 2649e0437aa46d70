using System.Runtime.CompilerServices;
using Ten.Content.Documents;
using Ten.Content.Settings;

namespace Ten.Content.TemplateFiles;

/// <summary>The site's templates over the theme's, file by file.</summary>
internal sealed class TemplateSet
{
    public const string Partials = "partials/";
    public const string Shortcodes = "shortcodes/";
    private const string AssetFolder = "assets/";

    private static readonly ConditionalWeakTable<Document, SiteTemplate> OfDocuments = new();
    private readonly Dictionary<string, SiteTemplate> _own = [];
    private readonly List<WordFile> _wordFiles = [];
    private readonly ConditionalWeakTable<LanguageSettings, SiteWords> _words = new();

    public TemplateSet(IReadOnlyList<TemplateFile> files)
    {
        Files = files;
        foreach (var file in files)
        {
            if (file.Text is not { } text) continue;
            var source = new SiteFile(Area.Templates, file.Path);
            if (WordFile.Is(file.Path)) _wordFiles.Add(new WordFile(source, text, file.Unreadable));
            else _own[Names.Nfc(file.Path)] = new SiteTemplate(source, text, file.Unreadable);
        }

        var own = files.Select(file => file.Path).Where(path => path.StartsWith(AssetFolder, Ordinal)).ToList();
        var theme = BuiltInTheme.Paths.Where(path => path.StartsWith(AssetFolder, Ordinal)).ToList();
        Assets = [.. theme.Concat(own).Distinct().Select(path => new SiteFile(own.Contains(path) ? Area.Templates : Area.Theme, path))];
    }

    public IReadOnlyList<TemplateFile> Files { get; }

    public IEnumerable<SiteTemplate> Own => _own.Values;

    /// <summary>What lies in <c>assets/</c>: the theme's files first, so that a site's stylesheets win.</summary>
    public IReadOnlyList<SiteFile> Assets { get; }

    public IReadOnlyList<WordFile> WordFiles => _wordFiles;

    public SiteWords WordsFor(LanguageSettings languages) => _words.GetValue(languages, _ => new SiteWords(languages, _wordFiles));

    /// <summary>The template that an HTML or XML content file is.</summary>
    public static SiteTemplate? Of(Document document) =>
        document.Template is { } text ? OfDocuments.GetValue(document, _ => new(document.File, text)) : null;

    /// <summary>The first of some paths among the site's templates, or else among the theme's.</summary>
    public SiteTemplate? First(params string[] paths) =>
        paths.Select(path => _own.GetValueOrDefault(path)).Concat(paths.Select(path => BuiltInTheme.Templates.GetValueOrDefault(path))).FirstOrDefault(found => found is not null);

    /// <summary>A layout as front matter or C# names it.</summary>
    public SiteTemplate? Layout(string name) => First(FileName(name), "page/" + FileName(name), "content/" + FileName(name));

    public SiteTemplate? Partial(string name) => First(Partials + FileName(name), name.StartsWith(Partials, Ordinal) ? FileName(name) : "");

    public SiteTemplate? Shortcode(string name) => First(Shortcodes + FileName(name));

    /// <summary>A template that extends its own name extends the theme's file of that name.</summary>
    public SiteTemplate? BaseOf(SiteTemplate template) => template.Extends?.Value is not string name ? null
        : Layout(name) is var found && found == template ? BuiltInTheme.Templates.GetValueOrDefault(template.File.Path) ?? found : found;

    /// <summary>The names, without extension, of the templates in a folder; for "", of the layouts.</summary>
    public IEnumerable<string> NamesIn(string folder) => _own.Keys.Concat(BuiltInTheme.Templates.Keys).Distinct()
        .Where(path => folder.Length > 0 ? path.StartsWith(folder, Ordinal) : !IsFragment(path))
        .Select(path => SitePath.WithoutExtension(path.Substring(folder.Length == 0 && path.StartsWith("page/", Ordinal) ? "page/".Length : folder.Length)))
        .OrderBy(name => name, StringComparer.Ordinal);

    public static bool IsFragment(string path) => path.StartsWith(Partials, Ordinal) || path.StartsWith(Shortcodes, Ordinal);

    /// <summary>The problem of a name that matches no template in a folder.</summary>
    public Problem Unknown(string folder, string name, SiteFile file, Place place, IEnumerable<string>? others = null)
    {
        var noun = folder switch { Partials => "partial", Shortcodes => "shortcode", _ => "template" };
        var close = Spelling.Closest(name.EndsWith(".html", Ordinal) ? SitePath.WithoutExtension(name) : name, NamesIn(folder).Concat(others ?? []));
        return new(Rules.UnknownTemplate, file, place, $"There is no {noun} '{name}'. {Spelling.Remedy(close, $"Add templates/{folder}{FileName(name)}, or correct the name.")}")
        {
            Fix = close is not null && place.Length - name.Length is 0 or 2 ? new(new(place.Line, place.Column + (place.Length - name.Length) / 2, name.Length), close) : null,
        };
    }

    private static string FileName(string name) => Names.Nfc(TemplateFile.IsTemplate(name) ? name : name + ".html");
}
