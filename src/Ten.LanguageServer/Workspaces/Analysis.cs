using Ten.Content.Checks;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Inputs;
using Ten.Content.Routing;
using Ten.Content.Samples;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.TemplateFiles;
using Ten.Disk;
using Ten.Disk.Api;

namespace Ten.LanguageServer.Workspaces;

/// <summary>A site at one moment, checked as the compiler would check it.</summary>
internal sealed class Analysis
{
    private readonly bool _isBuilt;
    private readonly Dictionary<string, PageEntry> _pages;
    private readonly ILookup<SiteFile, Problem> _ofSite;

    /// <param name="isBuilt">False while what the site's C# declares is unknown.</param>
    public Analysis(SiteLayout layout, SiteSources sources, bool isBuilt, Analysis? before, SampleProcess compiler)
    {
        (Layout, _isBuilt) = (layout, isBuilt);
        Table = before?.Table.Update(sources) ?? Router.Route(sources);
        _pages = Table.Pages.Where(page => page.Document.Origin is null).ToDictionary(page => page.Source);

        var links = new List<LinkUse>();
        Links = links;
        var disk = new SiteBoundary(layout, sources.Config.Paths);
        Checker = new(Table, disk.Read, before?.Model.Templates, use => links?.Add(use));
        var ofSamples = SiteChecker.Tidy(new SiteSamples(Model, disk.Read, compiler.Compile).Check());
        Problems = [.. Checker.CheckAll().Select(problem => Hedged(problem, PageOf(problem.File))), .. ofSamples];
        // Later checks are of single pages, and must not add to the list.
        links = null;
        _ofSite = (Problems.Count == 0 ? [] : Checker.CheckSite()).Concat(ofSamples).ToLookup(problem => problem.File);
        Included = [.. WatchedFiles.Of(Table, disk.Read)];

        // These are worked out on first use, which should not be a keystroke.
        _ = (Model.Links.Sources, Model.Meta.Inferred(""));
    }

    public SiteLayout Layout { get; }

    public RouteTable Table { get; }

    public SiteChecker Checker { get; }

    /// <summary>With its drafts.</summary>
    public SiteModel Model => Checker.Site;

    public IReadOnlyList<Problem> Problems { get; }

    /// <summary>Every link in a body, front matter, shortcode or template.</summary>
    public IReadOnlyList<LinkUse> Links { get; }

    /// <summary>The files that pages include or run, from the project's folder.</summary>
    public IReadOnlyList<string> Included { get; }

    public PageEntry? PageOf(SiteFile file) => file.Area == Area.Content ? _pages.GetValueOrDefault(file.Path) : null;

    /// <summary>A page with newer text, in the place that it has here.</summary>
    public PageEntry? PageOf(SiteFile file, FileText text)
    {
        var page = PageOf(file);
        if (page is null || page.Document.Hash == text.Hash) return page;
        var document = DocumentReader.Read(page.Source, text, Model.Config.Reading.Markdown);
        return page with { Document = document, Fields = new(document, Model.Config, page.IsIndex) };
    }

    public ResolvedLink Resolve(LinkUse use) => Model.Links.Resolve(use.Link.Target, use.From, use.Link.IsWiki);

    /// <summary>The problems of a file's newer text, if the rest of the site stays as it is. Null where only a check of the whole site can tell.</summary>
    public Problem[]? Preview(SiteFile file, FileText text)
    {
        if (file.Area == Area.Config)
        {
            IEnumerable<Problem> Own(SiteConfig config) => ConfigChecker.Check(config, Layout.Folders).Select(problem => config.Rate(problem));
            return [.. SiteChecker.Tidy(Problems.Where(problem => problem.File == file).Except(Own(Model.Config)).Concat(Own(SiteConfig.Parse(text))))];
        }
        if (file.Area == Area.Templates && Table.Sources.Templates.Any(known => known.File == file && known.Text is not null))
            return [.. Checker.CheckTemplates(TemplateFile.From(file, text)).Where(problem => problem.File == file).Select(problem => Hedged(problem, null))];
        return ContentFiles.IsMarkdown(file.Path) && PageOf(file, text) is { } page
            ? [.. SiteChecker.Tidy(Checker.CheckPage(page).Where(problem => problem.File == file).Concat(_ofSite[file])).Select(problem => Hedged(problem, page))]
            : null;
    }

    /// <summary>Before a build, an unknown shortcode, helper or key may be one that C# declares.</summary>
    private Problem Hedged(Problem problem, PageEntry? page) =>
        !_isBuilt && (problem.Rule == Rules.UnknownMember || (problem.Rule == Rules.UnknownTemplate && page?.Document.Shortcodes.Any(call => call.Place == problem.Place) == true))
            ? problem with { Severity = Severity.Warning, Message = $"{problem.Message} If the site's C# declares it, build the project once." }
            : problem;
}
