using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>A mistake in <c>site.toml</c> that the schema cannot see.</summary>
internal sealed record Mistake(Place Place, string Message);

/// <summary>The settings that decide how one file is read. Files are read again only when these change.</summary>
internal sealed record ReadingOptions(EquatableArray<string> Ignore, EquatableArray<string> Raw, MarkdownOptions Markdown)
{
    /// <summary>The tags that may end a file's name, as in <c>a.fr.md</c>.</summary>
    public EquatableArray<string> LanguageTags { get; init; }
}

/// <summary>
/// What <c>site.toml</c> says, read once. A value with a mistake reads as its default; <see cref="ConfigChecker"/> reports it.
/// </summary>
internal sealed class SiteConfig
{
    public SiteConfig(MapValue values, ulong hash, Problem? unreadable = null)
    {
        (Values, Hash, Unreadable) = (values, hash, unreadable);
        var mistakes = new List<Mistake>();
        Mistakes = mistakes;

        Title = values.Text("title");
        Author = values.Text("author");
        Description = values.Text("description");
        Language = values.Text("language") ?? "en";
        BaseUrl = BaseUrl.Parse(values.Text("base_url"));
        PrettyUrls = "pretty".Equals(values.Text("urls"), OrdinalIgnoreCase);
        AutoIndex = values.Flag("auto_index") ?? true;
        Languages = LanguageSettings.Read(values, mistakes);
        Defaults = new DefaultSettings(values.Map("defaults"), Languages);
        Rows = RowSettings.Read(values.Tables("pages"), mistakes);
        Versions = VersionSettings.Read(values.Tables("versions"), mistakes);
        Publishing = PublishingSettings.Read(values.Map("publishing"));
        Taxonomies = TaxonomySettings.Read(values["taxonomies"], Defaults.Common);
        Rewrites = Rewrite.Read(values.Tables("rewrite"), mistakes);
        Paths = PathSettings.Read(values.Map("paths"));
        Nav = NavSettings.Read(values.Map("nav"));
        Links = LinkSettings.Read(values.Map("links"));
        Markdown = MarkdownSettings.Read(values.Map("markdown"));
        Theme = ThemeSettings.Read(values.Map("theme"), mistakes);
        Feeds = FeedSettings.Read(values.Map("feeds"), mistakes);
        Search = SearchSettings.Read(values.Map("search"));
        Api = ApiSettings.Read(values.Map("api"), mistakes);
        Samples = SampleSettings.Read(values.Map("samples"));
        Llms = LlmsSettings.Read(values.Map("llms"));
        Images = ImageSettings.Read(values.Map("images"), mistakes);
        Run = RunSettings.Read(values.Map("run"), mistakes);
        Postgres = PostgresSettings.Read(values.Map("postgres"), mistakes);
        Diagnostics = DiagnosticSettings.Read(values.Map("diagnostics"), mistakes);
        Reading = new ReadingOptions(Ignore: [.. values.Texts("ignore")], Raw: [.. values.Texts("raw")], Markdown.Dialect)
        {
            LanguageTags = Languages.AreDeclared ? [.. Languages.All.Select(language => language.Tag)] : [],
        };
    }

    /// <summary>The settings of a site that has no <c>site.toml</c>.</summary>
    public static SiteConfig Default { get; } = new(MapValue.Empty, hash: 0);

    public MapValue Values { get; }

    /// <summary>Of the file's text; zero when there is no file.</summary>
    public ulong Hash { get; }

    public Problem? Unreadable { get; }
    public IReadOnlyList<Mistake> Mistakes { get; }
    public string? Title { get; }
    public string? Author { get; }
    public string? Description { get; }
    public string Language { get; }
    public BaseUrl? BaseUrl { get; }
    public bool PrettyUrls { get; }
    public bool AutoIndex { get; }
    public LanguageSettings Languages { get; }
    public DefaultSettings Defaults { get; }
    public IReadOnlyList<RowSettings> Rows { get; }

    public VersionSettings Versions { get; }
    public PublishingSettings Publishing { get; }
    public IReadOnlyList<TaxonomySettings> Taxonomies { get; }
    public IReadOnlyList<Rewrite> Rewrites { get; }
    public PathSettings Paths { get; }
    public NavSettings Nav { get; }
    public LinkSettings Links { get; }
    public MarkdownSettings Markdown { get; }
    public ThemeSettings Theme { get; }
    public FeedSettings Feeds { get; }
    public SearchSettings Search { get; }
    public ApiSettings Api { get; }
    public SampleSettings Samples { get; }
    public LlmsSettings Llms { get; }
    public ImageSettings Images { get; }
    public RunSettings Run { get; }
    public PostgresSettings Postgres { get; }
    public DiagnosticSettings Diagnostics { get; }
    public ReadingOptions Reading { get; }

    public static SiteConfig Parse(FileText file)
    {
        try
        {
            var values = TomlReader.Read(file.Text, new LineMap(file.Text), offset: 0);
            return new SiteConfig(values, file.Hash, file.ProblemIn(SiteFile.Config));
        }
        catch (UnreadableData fault)
        {
            return new SiteConfig(MapValue.Empty, file.Hash, fault.ToProblem(SiteFile.Config, Rules.Config));
        }
    }

    /// <summary>Gives a problem the severity that the site asks for. Inside a draft it is at most a warning.</summary>
    public Problem Rate(Problem problem, bool inDraft = false)
    {
        var severity = Diagnostics.Severities.TryGetValue(problem.Rule, out var asked) ? asked : problem.Severity;
        if (inDraft && severity == Severity.Error && problem.Rule != Rules.Fault) severity = Severity.Warning;
        return severity == problem.Severity ? problem : problem with { Severity = severity };
    }
}
