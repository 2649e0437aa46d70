using System.Collections.Concurrent;
using Ten.Content.Api;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Api;
using Ten.Content.Sources;

namespace Ten.Content.Samples;

/// <summary>The compiled C# of one state of a site. The build, <c>serve</c>, <c>export</c> and the editor all come here.</summary>
/// <param name="compile">Answers a request, given the path of the file that keeps its answer. Null if it cannot.</param>
internal sealed class SiteSamples(SiteModel site, Func<string, FileText?> readFile, Func<string, string, string?> compile)
{
    private readonly ConcurrentDictionary<PageEntry, Lazy<IReadOnlyList<CompiledSample>>> _compiled = new();
    private readonly ConcurrentDictionary<Reference, string> _heads = new();
    private readonly BodyLoader _loadBody = PageSources.OpenBodies(site.Table.Sources, readFile);

    /// <summary>The paths of the answers that have been asked for, each with whether a published page needs it.</summary>
    public ConcurrentDictionary<string, bool> Answers { get; } = new();

    private SampleSettings Settings => site.Config.Samples;

    private string? PreludePath => Settings.Prelude is { } typed ? RunFiles.BesideConfig(typed.Text, site.Table.Sources.Folders) : null;

    private IReadOnlyList<Sample> Prelude => field ??= PreludePath is { } path && readFile(path) is { } text
        ? [new Sample(text.Text, new SiteFile(Area.Project, path), Place.Start, new LineMap(text.Text).At)]
        : [];

    private ILookup<string, PageEntry> UsersByUrl => field ??= FindUsers();

    /// <summary>A hash of all that the answers depend on, from the table alone. Null for a site that has no C# to compile.</summary>
    public static ulong? StateOf(SiteModel site, ulong checkedFiles)
    {
        var pages = site.Table.Pages.Where(page => PageSamples.MayHave(page.Document)).ToList();
        if (pages.Count == 0 && !site.References.All.Any(each => each.Index.Symbols.Any(each.Index.HasSamples))) return null;

        ulong Of(PageEntry page) =>
            TextHash.Mix(page.Document.Shortcodes.Count > 0 ? page.Document.Hash : page.Document.SampleHash, page.IsDraft ? 1UL : 2UL);
        return pages.Select(Of).Aggregate(TextHash.Mix(checkedFiles, site.Config.Hash), TextHash.Mix);
    }

    /// <summary>The files that the answers for one reference depend on.</summary>
    public IEnumerable<string> FilesOf(Reference reference) =>
        reference.Files.Append(reference.Index.Shelf.Surface).Append(PreludePath).OfType<string>();

    public IReadOnlyList<CompiledSample> Of(PageEntry page) => !MayHave(page) ? []
        : _compiled.GetOrAdd(page, _ => new Lazy<IReadOnlyList<CompiledSample>>(() => Compile(page, SamplesOf(page)))).Value;

    /// <summary>Compiles every page, and says what is wrong if the site asks for that.</summary>
    public List<Problem> Check()
    {
        if (!site.References.AreOn) return [];
        var pages = site.Pages.Where(MayHave).ToList();
        Parallel.ForEach(pages, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount }, page => Of(page));
        if (!Settings.Check) return [];

        IEnumerable<Problem> Rated(PageEntry page, CompiledSample compiled) => SampleProblems.Of(compiled)
            .Select(problem =>
                site.Config.Rate(problem, inDraft: compiled.Sample.IsInComment || (page.IsDraft && !Prelude.Contains(compiled.Sample))));

        // A text that a draft and a published page both include is reported once, as the graver.
        var problems = pages.SelectMany(page => Of(page).SelectMany(compiled => Rated(page, compiled)));
        var alike = problems.GroupBy(problem => (problem.File, problem.Place, problem.Message));
        return [.. alike.Select(same => same.OrderBy(each => each.IsError).Last())];
    }

    /// <summary>The listed guides whose samples name something on a page of the reference. A draft is never among them.</summary>
    public IEnumerable<PageEntry> UsersOf(PageEntry page) => page.Document.Kind == BodyKind.Reference ? UsersByUrl[page.Url] : [];

    private bool MayHave(PageEntry page) => site.References.AreOn && page.Document switch
    {
        { IsMarkdown: true, CannotBeRendered: false } document => PageSamples.MayHave(document),
        { Kind: BodyKind.Reference } => IndexOf(page).PageAt(page.Source)?.Symbol is { } type && IndexOf(page).HasSamples(type),
        _ => false,
    };

    private ApiIndex IndexOf(PageEntry page) => site.References.Of(page).Index;

    private List<Sample> SamplesOf(PageEntry page)
    {
        if (IndexOf(page).PageAt(page.Source) is not { Symbol: { } type } shown)
            return _loadBody(page.Document) is { } text ? PageSamples.Of(page, text, site, readFile) : [];

        var model = new ApiModel(readFile(IndexOf(page).ModelPathOf(type))?.Text ?? "");
        return PageSamples.Of((shown.IsOfMember ? shown.Members : shown.Members.Prepend(type)).Select(model.Of));
    }

    private List<CompiledSample> Compile(PageEntry page, List<Sample> own)
    {
        if (own.Count == 0) return [];
        List<Sample> samples = [.. Prelude, .. own];
        var request = new StringBuilder(_heads.GetOrAdd(site.References.Of(page), WriteHead));
        foreach (var sample in samples) request.AppendRow("sample", sample.Code, sample.Within ?? "", sample.IsApart ? "apart" : "");

        var path = FormattableString.Invariant($"{ApiFiles.Samples}/{TextHash.Of(request.ToString()):x16}.txt");
        Answers.AddOrUpdate(path, !page.IsDraft, (_, isNeeded) => isNeeded || !page.IsDraft);
        return CompiledSample.Read(samples, readFile(path)?.Text ?? compile(path, request.ToString()) ?? "");
    }

    private string WriteHead(Reference reference)
    {
        var shelf = reference.Index.Shelf;
        var head = new StringBuilder().AppendRow("surface", shelf.For, readFile(shelf.Surface)?.Text ?? "");
        foreach (var name in Settings.Usings) head.AppendRow("using", name);
        foreach (var space in reference.Index.Symbols.Where(symbol => symbol.Kind == ApiKind.Namespace))
            head.AppendRow("library", space.Uid);
        return head.ToString();
    }

    private ILookup<string, PageEntry> FindUsers()
    {
        var uses =
            from page in site.Pages
            where page is { IsDraft: false, Document.IsMarkdown: true } && site.Visibility.Shows(page, Outlet.Lists)
            let index = IndexOf(page)
            from compiled in Of(page)
            where !Prelude.Contains(compiled.Sample)
            from name in compiled.Names
            let symbol = name.Home == "own" ? index.Find(name.Uid) : null
            where symbol is not null
            select (index.PageOf(symbol).Url, Page: page);
        return uses.Distinct().ToLookup(use => use.Url, use => use.Page);
    }
}
