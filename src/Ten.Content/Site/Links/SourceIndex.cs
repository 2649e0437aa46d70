using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Outputs;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Links;

/// <summary>Content files and folders by their paths under <c>content/</c>, in NFC.</summary>
internal sealed class SourceIndex
{
    private static readonly string[] PageEndings = [".md", ".markdown", ".html"];

    private readonly SiteModel _site;
    private readonly Dictionary<string, Route> _all;

    /// <summary>For a site with languages: each one's files, by their paths without its mark.</summary>
    private readonly Dictionary<Language, Dictionary<string, Route>> _byLanguage;

    public SourceIndex(SiteModel site)
    {
        _site = site;
        _all = new Dictionary<string, Route>(site.Pages.Count + site.Assets.Count);
        _byLanguage = Languages.AreDeclared ? Languages.All.ToDictionary(language => language, _ => new Dictionary<string, Route>()) : [];

        foreach (var asset in site.Assets)
        {
            var marked = Languages.Split(asset.Source, hasSuffix: false);
            Add(asset.Source, marked.Neutral, marked.Language ?? Languages.Default, site.Routes.FindIgnoringCase(asset.Url));
        }
        foreach (var output in site.Routes.All.OfType<OutputRoute>())
            Add(SitePath.WithoutExtension(output.Template.Source), SitePath.WithoutExtension(output.Template.Source), Languages.Default, output);
        foreach (var page in site.Pages)
        {
            var route = page.Role == PageRole.Addition ? site.References.Of(page).TargetOf(page)?.Route : site.Routes.FindIgnoringCase(page.Url);
            Add(page.Source, page.NeutralSource, page.Language, route);
            if (!page.IsIndex) continue;

            // In a.fr.md's layout the folder on disk is the default language's.
            var folder = SitePath.Folder(page.NeutralSource);
            Add(page.Language.IsDefault ? SitePath.Folder(page.Source) : SitePath.Join(page.Language.Folder, folder), folder, page.Language, route);
        }
        foreach (var section in site.Sections.Where(section => section.Index is null))
            Add(section.Folder, section.Language.NeutralFolder(section.Folder), section.Language, site.Routes.Find(section.Url));
    }

    public IReadOnlyDictionary<string, Route> All => _all;

    private LanguageSettings Languages => _site.Config.Languages;

    /// <summary>The file or folder at a path from a folder, with or without its extension, in the reader's language where that has it.</summary>
    public Route? Find(string folder, string relative, Language? reader)
    {
        if (SitePath.Resolve(folder, relative) is not { } path) return null;
        var isFolder = relative.EndsWith('/');
        if (!Languages.AreDeclared) return Find(_all, path, isFolder);

        // A link that names a language, other than by starting in that language's folder, means that one.
        var marked = Languages.Split(path);
        var named = marked.OfSuffix ?? (marked.OfFolder == Languages.Split(folder).OfFolder ? null : marked.OfFolder);
        if (named is not null) return Find(_byLanguage[named], marked.Neutral, isFolder) ?? Find(_all, path, isFolder);

        var found = Find(_byLanguage[reader ?? Languages.Default], marked.Neutral, isFolder)
            ?? Find(_byLanguage[Languages.Default], marked.Neutral, isFolder)
            ?? Find(_all, path, isFolder);
        return found is null ? null : Localized(found, reader);
    }

    /// <summary>A page in the reader's language, or else in the default one, or else as it is.</summary>
    public Route Localized(Route route, Language? reader)
    {
        if (route.Page is not { } page || !Languages.AreDeclared) return route;
        var translation = _site.Translations.In(reader ?? Languages.Default, page) ?? _site.Translations.In(Languages.Default, page);
        return (translation is null ? null : _site.Routes.Find(translation.Url)) ?? route;
    }

    private static Route? Find(Dictionary<string, Route> index, string path, bool isFolder)
    {
        var exact = index.GetValueOrDefault(path);
        if (isFolder || exact is not (null or SectionRoute { Page: null })) return exact;

        var stem = path.EndsWith(".html", Ordinal) ? SitePath.WithoutExtension(path) : path;
        foreach (var ending in PageEndings)
            if (index.TryGetValue(stem + ending, out var page)) return page;
        return exact;
    }

    private void Add(string source, string neutral, Language language, Route? route)
    {
        if (route is null) return;
        _all.TryAdd(Names.Nfc(source), route);
        _byLanguage.GetValueOrDefault(language)?.TryAdd(Names.Nfc(neutral), route);
    }
}
