using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Site.Outputs;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Checking;

namespace Ten.Content.Checks;

/// <summary>Every check that needs no rendering. The compiler, the development server and the language server all run this one.</summary>
internal sealed class SiteChecker
{
    private readonly RouteTable _table;
    private readonly SiteModel _published;
    private readonly Lazy<SiteModel> _withDrafts;
    private readonly LinkChecker _links;
    private readonly Lazy<TemplateChecker> _templates;
    private readonly ShortcodeChecker _shortcodes;
    private readonly RunChecker _runs;

    /// <param name="readFile">Reads a file that a page includes, by its path from the project; null if there is none.</param>
    /// <param name="templates">Those of an earlier model, to keep what they have parsed.</param>
    /// <param name="onLink">Told of every link that a check meets: in bodies, front matter, shortcodes and templates.</param>
    /// <param name="baseUrl">Replaces that of <c>site.toml</c>.</param>
    public SiteChecker(
        RouteTable table,
        Func<string, FileText?> readFile,
        TemplateSet? templates = null,
        Action<LinkUse>? onLink = null,
        BaseUrl? baseUrl = null)
    {
        _table = table;
        _published = new SiteModel(table, new ModelOptions { ReadFile = readFile, BaseUrl = baseUrl }, templates);
        _withDrafts = new(() => !table.HasDrafts
            ? _published
            : new(table, _published.Options with { Drafts = true }, _published.Templates));
        _links = new(_published, _withDrafts, new HostRedirects(table.Sources.Folders, readFile), onLink);
        _templates = new(() => new(_withDrafts.Value, _links));
        _shortcodes = new(_published, _links, _templates, readFile);
        _runs = new(table.Sources, readFile);
    }

    /// <summary>The site with its drafts.</summary>
    public SiteModel Site => _withDrafts.Value;

    /// <summary>What a shortcode's template does with its arguments.</summary>
    public ShortcodeUse UseOf(SiteTemplate shortcode) => _templates.Value.UseOf(shortcode);

    /// <summary>All problems, rated as the site asks and in order of file and place.</summary>
    public IReadOnlyList<Problem> CheckAll() => Tidy(_table.Pages.SelectMany(OfPage).Concat(OfSite()));

    /// <summary>The problems that one page has by itself.</summary>
    public IReadOnlyList<Problem> CheckPage(PageEntry page) => Tidy(OfPage(page));

    /// <summary>The problems of <c>site.toml</c>, the routes and the templates.</summary>
    public IReadOnlyList<Problem> CheckSite() => Tidy(OfSite());

    /// <summary>The problems that the templates would have if one of them had other text.</summary>
    public IReadOnlyList<Problem> CheckTemplates(TemplateFile edited) => Tidy(Guarded(edited.File, () =>
    {
        var files = _table.Sources.Templates.Select(file => file.File == edited.File ? edited : file);
        var templates = new TemplateSet([.. files]);
        var ofWords = new WordChecker(templates.WordsFor(_published.Config.Languages), templates, _published.Config).Check();
        return [.. _templates.Value.Check(templates), .. ofWords.Select(problem => _published.Config.Rate(problem))];
    }));

    public static IReadOnlyList<Problem> Tidy(IEnumerable<Problem> problems) =>
    [
        .. problems.Where(problem => problem.Severity != Severity.None).Distinct()
            .OrderBy(problem => problem.File.Area).ThenBy(problem => problem.File.Path, StringComparer.Ordinal)
            .ThenBy(problem => problem.Place.Line).ThenBy(problem => problem.Place.Column),
    ];

    private List<Problem> OfSite() => Guarded(SiteFile.Config, () =>
    {
        // The router, the routes and the templates rate their own problems, since they know which lie in drafts.
        IEnumerable<Problem> unrated =
        [
            .. ConfigChecker.Check(_published.Config, _table.Sources.Folders),
            .. _table.Problems.Where(problem => problem.File.Area == Area.Config),
            .. _table.Sources.Outside.Select(Outside),
            .. _runs.CheckConfig(),
            .. DataChecker.Check(_published, _links),
            .. RecordedUrlChecker.Check(_published, _withDrafts),
            .. OutputRoute.TemplatesOf(_table).SelectMany(document => document.Problems),
            .. DefaultsChecker.Check(Site),
            .. DraftFileChecker.Check(Site),
            .. FileNameChecker.OfAssets(_table),
            .. PortabilityChecker.Check(_published),
            .. ThemeChecker.Check(_published, _links),
            .. TranslationChecker.Check(_published),
            .. VersionChecker.Check(_table),
            .. ReferenceChecker.OfSite(_published),
        ];
        return
        [
            .. unrated.Select(problem => _published.Config.Rate(problem)),
            .. _table.Problems.Where(problem => problem.File.Area != Area.Config),
            .. _table.Sources.States.SelectMany(state => state.Problems),
            .. _published.Routes.Problems.Concat(Site.Routes.Problems),
            .. _templates.Value.Check(Site.Templates),
        ];
    });

    private static Problem Outside(SiteFile link) => new(Rules.LeavesSite, link, Place.Start,
        "A symlink takes this outside the site, so it is not published. Move it in, or set allow_outside_symlinks = true under [paths] in site.toml.")
    {
        Severity = Severity.Warning,
    };

    private List<Problem> OfPage(PageEntry page) => Guarded(page.Document.File, () =>
    {
        var problems = new List<Problem>(page.Document.Problems);
        problems.AddRange(FileNameChecker.OfPage(page, _published.Config));
        if (!page.Document.IsDamaged) FrontMatterChecker.Check(page, _published, _links, problems);
        foreach (var link in page.Document.Links)
            if (_links.Check(link, page, page.Document.File) is { } problem) problems.Add(problem);
        foreach (var call in page.Document.Shortcodes) _shortcodes.Check(call, page, problems);
        if (ReferenceChecker.OfPage(page, _published) is { } ofAddition) problems.Add(ofAddition);
        if (page.Document.Runs.Count > 0) problems.AddRange(_runs.Check(page));
        bool IsInDraft(Problem problem) => page.IsDraft && (problem.File.Area == Area.Content || problem.File == page.Document.File);
        return problems.ConvertAll(problem => _published.Config.Rate(problem, IsInDraft(problem)));
    });

    private List<Problem> Guarded(SiteFile file, Func<List<Problem>> check)
    {
        // Without its settings a site has other URLs, so most of what the checks would say is false.
        if (_published.Config.Unreadable is { } unreadable) return file == SiteFile.Config ? [unreadable] : [];
        try
        {
            return check();
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return [Problem.Fault(file, fault)];
        }
    }
}
