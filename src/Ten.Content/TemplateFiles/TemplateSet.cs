using System.Runtime.CompilerServices;
using Ten.Content.Documents;
using Ten.Content.Settings;

namespace Ten.Content.TemplateFiles;

/// <summary>The templates of a site in layers, file by file: its own, then each <c>TenTheme</c>'s, then the built-in theme's.</summary>
internal sealed class TemplateSet
{
    public const string Partials = "partials/";
    public const string Shortcodes = "shortcodes/";
    private const string AssetFolder = "assets/";
    private const string Layouts = "layouts/";

    /// <summary>The values of <c>layout</c> that are a template in <c>layouts/</c>.</summary>
    public static readonly IReadOnlyList<string> WholeLayouts = ["landing", "blog"];

    private static readonly ConditionalWeakTable<Document, SiteTemplate> OfDocuments = new();
    private readonly List<IReadOnlyDictionary<string, SiteTemplate>> _layers = [];
    private readonly List<WordFile> _wordFiles = [];
    private readonly ConditionalWeakTable<LanguageSettings, SiteWords> _words = new();

    /// <param name="files">In the order of their layers.</param>
    public TemplateSet(IReadOnlyList<TemplateFile> files)
    {
        Files = files;
        var layers = files.GroupBy(file => file.Theme).ToList();
        foreach (var layer in layers) _layers.Add(TemplatesOf(layer));
        var highest = _layers.SelectMany(layer => layer).GroupBy(each => each.Key).Select(same => same.First().Value).ToList();
        _layers.Add(BuiltInTheme.Templates);
        Own = layers.Exists(layer => layer.Key is not null) ? [.. highest.SelectMany(SelfAndReplaced)] : highest;

        // From here on the lowest layer comes first, since a later word or stylesheet wins.
        var rising = Enumerable.Reverse(layers).SelectMany(layer => layer).ToList();
        foreach (var file in rising)
            if (file.Text is { } text && WordFile.Is(file.Path)) _wordFiles.Add(new WordFile(file.File, text, file.Unreadable));

        var all = BuiltInTheme.Paths.Select(path => new SiteFile(Area.Theme, path)).Concat(rising.Select(file => file.File));
        Winners = [.. all.GroupBy(file => file.Path).Select(same => same.Last())];
        Assets = [.. Winners.Where(file => file.Path.StartsWith(AssetFolder, Ordinal))];
    }

    /// <summary>The files on disk, also those that a higher layer replaces.</summary>
    public IReadOnlyList<TemplateFile> Files { get; }

    /// <summary>For each path, the file of the highest layer that has one. A path stands where the lowest layer has it.</summary>
    public IReadOnlyList<SiteFile> Winners { get; }

    /// <summary>The templates on disk that can be rendered: all but those that a higher layer replaces without extending them.</summary>
    public IReadOnlyList<SiteTemplate> Own { get; }

    /// <summary>What lies in <c>assets/</c>: the lower layers' files first, so that a site's stylesheets win.</summary>
    public IReadOnlyList<SiteFile> Assets { get; }

    public IReadOnlyList<WordFile> WordFiles => _wordFiles;

    public SiteWords WordsFor(LanguageSettings languages) => _words.GetValue(languages, _ => new SiteWords(languages, _wordFiles));

    /// <summary>The template that an HTML or XML content file is.</summary>
    public static SiteTemplate? Of(Document document) =>
        document.Template is { } text ? OfDocuments.GetValue(document, _ => new(document.File, text)) : null;

    /// <summary>The first of some paths in the highest layer that has any of them.</summary>
    public SiteTemplate? First(params string[] paths)
    {
        foreach (var layer in _layers)
            foreach (var path in paths)
                if (layer.TryGetValue(path, out var found)) return found;
        return null;
    }

    /// <summary>A layout as front matter or C# names it.</summary>
    public SiteTemplate? Layout(string name) =>
        First(FileName(name), "page/" + FileName(name), "content/" + FileName(name)) ?? (WholeLayouts.Contains(name) ? First(Layouts + FileName(name)) : null);

    /// <summary>The name, if it is one of <see cref="WholeLayouts"/> and the site has no older template of that name.</summary>
    public string? WholeLayout(string? name) =>
        name is not null && WholeLayouts.Contains(name) && Layout(name)?.File.Path == Layouts + FileName(name) ? name : null;

    public SiteTemplate? Partial(string name) => First(Partials + FileName(name), name.StartsWith(Partials, Ordinal) ? FileName(name) : "");

    public SiteTemplate? Shortcode(string name) => First(Shortcodes + FileName(name));

    /// <summary>A template that extends its own name extends the next layer's file of that name.</summary>
    public SiteTemplate? BaseOf(SiteTemplate template)
    {
        if (template.Extends?.Value is not string name) return null;
        var found = Layout(name);
        if (found is null || found.File.Path != template.File.Path) return found;

        var path = Names.Nfc(template.File.Path);
        var beneath = _layers.Select(layer => layer.GetValueOrDefault(path)).OfType<SiteTemplate>().SkipWhile(each => each != template);
        return beneath.Skip(1).FirstOrDefault() ?? found;
    }

    /// <summary>The names, without extension, of the templates in a folder; for "", of the layouts.</summary>
    public IEnumerable<string> NamesIn(string folder) => _layers.SelectMany(layer => layer.Keys).Distinct()
        .Where(path => folder.Length > 0 ? path.StartsWith(folder, Ordinal) : !IsFragment(path))
        .Select(path => SitePath.WithoutExtension(folder.Length == 0 ? LayoutName(path) : path.Substring(folder.Length))).Distinct()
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

    private static Dictionary<string, SiteTemplate> TemplatesOf(IEnumerable<TemplateFile> files)
    {
        var templates = new Dictionary<string, SiteTemplate>();
        foreach (var file in files)
            if (file.Text is { } text && !WordFile.Is(file.Path)) templates[Names.Nfc(file.Path)] = new(file.File, text, file.Unreadable);
        return templates;
    }

    /// <summary>A template, and those of the same path on disk that it extends.</summary>
    private IEnumerable<SiteTemplate> SelfAndReplaced(SiteTemplate template)
    {
        var chain = new List<SiteTemplate> { template };
        while (BaseOf(chain[^1]) is { IsTheme: false } next && next.File.Path == template.File.Path && !chain.Contains(next)) chain.Add(next);
        return chain;
    }

    private static string LayoutName(string path) =>
        path.StartsWith("page/", Ordinal) || WholeLayouts.Any(name => path == Layouts + FileName(name)) ? path.Substring(path.IndexOf('/') + 1) : path;

    private static string FileName(string name) => Names.Nfc(TemplateFile.IsTemplate(name) ? name : name + ".html");
}
