using System.Net;

namespace Ten.Import.Jekyll;

/// <summary>Jekyll's <c>_config.yml</c>: which files it reads, and what they inherit.</summary>
internal sealed class JekyllSettings
{
    private static readonly string[] Files = ["_config.yml", "_config.yaml", "_config.toml"];
    private static readonly string[] AlwaysExcluded =
        ["gemfiles", "Gemfile", "node_modules", "vendor/bundle/", "vendor/cache/", "vendor/gems/", "vendor/ruby/"];

    private static readonly string[] JekyllsOwnKeys =
    [
        "title", "description", "url", "baseurl", "lang", "collections", "collections_dir", "defaults", "plugins", "gems", "exclude",
        "include", "permalink", "kramdown", "markdown", "highlighter", "sass", "theme", "remote_theme", "timezone", "future", "source",
        "destination", "paginate", "paginate_path", "feed", "encoding", "strict_front_matter", "excerpt_separator", "header_pages",
        "jekyll-archives", "pagination", "callouts",
    ];

    private readonly string _gemfile;

    public JekyllSettings(OldFolder source)
    {
        Values = source.FirstOf(Files) is { } file ? source.ReadSettings(file) : MapValue.Empty;
        _gemfile = source.Has("Gemfile") ? source.Read("Gemfile").Text : "";
        Root = OldFolder.Combine("", Values.Text("source") ?? "");
        var collections = Values["collections"] as MapValue
            ?? Data.Map(Values.Texts("collections").Select(name => (name, (Value)MapValue.Empty)));
        Collections = Data.Merge(Data.Map(("posts", Data.Map(("output", Data.Flag(true))))), Data.Map(
            collections.Entries.Select(entry => (entry.Key, entry.Value as MapValue ?? (Value)MapValue.Empty))));
        Zone = Values.Text("timezone") is { } name && TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone) ? zone : TimeZoneInfo.Utc;
    }

    public MapValue Values { get; }

    public string Root { get; }

    public MapValue Collections { get; }

    public TimeZoneInfo Zone { get; }

    /// <summary>GitHub Pages turns on plugins that make pages of plain Markdown files. A site without a Gemfile is built there.</summary>
    public bool IsGitHubPages => Uses("github-pages") || _gemfile.Length == 0;

    public bool IsJustTheDocs => (Values.Text("theme") + Values.Text("remote_theme") + _gemfile).Contains("just-the-docs");

    public static bool AreIn(OldFolder source) =>
        (source.FirstOf(Files) is not null && !source.HasFolder("source/_posts") && !source.Has("_toc.yml"))
        || source.HasFolder("_posts") || source.HasFolder("_layouts")
        || (source.FirstOf(Files) is { } file && source.Read(file).Text.Matches(@"^source\s*[:=]"));

    public bool Uses(string plugin) =>
        Values.Texts("plugins").Concat(Values.Texts("gems")).Contains(plugin) || _gemfile.Matches($@"^\s*gem\s+[""']{plugin}[""']");

    public string PathOf(string path) => SitePath.Join(Root, path);

    public bool IsMarkdown(string path) =>
        (Values.Text("markdown_ext") ?? "markdown,mkdown,mkdn,mkd,md").Split(',').Contains(SitePath.Extension(path).TrimStart('.'));

    public bool IsLeftOut(string path)
    {
        static bool Covers(string pattern, string name) =>
            (name + "/").StartsWith(pattern, Ordinal)
                || name.Matches($"^{Regex.Escape(pattern).Replace(@"\*", ".*").Replace(@"\?", ".")}$");
        static bool IsIn(IEnumerable<string> patterns, string name) =>
            patterns.Select(pattern => pattern.TrimStart('/')).Any(pattern => pattern.Length > 0 && Covers(pattern, name));
        var included = Values["include"] is null ? [".htaccess"] : Values.Texts("include");
        if (IsIn(included, path) || IsIn(included, SitePath.Name(path))) return false;
        var excluded = Values.Texts("exclude").Concat(AlwaysExcluded)
            .Append((Values.Text("destination") ?? "_site").TrimStart('.').Trim('/') + "/");
        return IsIn(excluded, path) || SitePath.Name(path).Matches("^[._#~]|~$");
    }

    /// <summary>The values under <c>defaults</c> for a file. A longer path wins, then a scope with a type, then the later one.</summary>
    public MapValue DefaultsFor(string path, string type)
    {
        static string PathOf(MapValue rule) => (rule.Map("scope").Text("path") ?? "").TrimStart('/');
        bool Applies(MapValue rule) => (rule.Map("scope").Text("type") is not { } wanted || wanted == type || wanted + "s" == type)
            && (PathOf(rule).Contains('*') ? Glob.Matches(PathOf(rule), path) : path.StartsWith(PathOf(rule), Ordinal));
        return Values.Maps("defaults").Where(Applies).OrderBy(rule => PathOf(rule).Length)
            .ThenBy(rule => rule.Map("scope")["type"] is not null)
            .Aggregate(MapValue.Empty, (merged, rule) => Data.Merge(merged, rule.Map("values")));
    }

    /// <summary>A date as Jekyll shows it: in the site's time zone.</summary>
    public DateTimeOffset? LocalDate(string? text)
    {
        // Ruby skips whatever it does not understand between a time and its offset.
        text = text?.Swap(@"(?<=^\d{4}-\d+-\d+[ T]+\d+:\d\d(:\d\d)?) +(?![ap]m|[AP]M)[^\s+-]+(?= [+-]\d|$)", "");
        if (text is null || Dates.Parse(text) is not { } date) return null;
        // YAML takes a time with seconds and no offset for UTC, and any other for the site's own.
        return text.Matches(@"(?i):\d\d(:\d\d|.*(z|utc|gmt|[+-]\d+(:\d\d)?)\s*$)") ? TimeZoneInfo.ConvertTime(date, Zone) : date;
    }

    public void CarryOver(OldSite site)
    {
        var toml = site.Settings;
        toml.Set("title", WebUtility.HtmlDecode(Values.FirstText("title", "name")));
        toml.Set("description", WebUtility.HtmlDecode(Values.FirstText("description", "tagline")));
        toml.Set("author", Values.Text("author") ?? Values.Map("author").Text("name"));
        toml.Set("language", Values.FirstText("lang", "locale")?.Replace('_', '-'));
        var domain = site.Source.Has(PathOf("CNAME")) ? site.Source.Read(PathOf("CNAME")).Text.Trim() : "";
        var origin = Values.FirstText("url") ?? (domain.Length > 0 ? "https://" + domain : "");
        site.SetAddress(origin.TrimEnd('/') + Addresses.Folder(Values.Text("baseurl") ?? ""));
        toml.Set("urls", JekyllUrls.Suffix(Values) == "/" ? "pretty" : "flat");
        toml["markdown"].TurnOn("smart_punctuation");
        toml["markdown"].TurnOn("definition_lists");
        toml["publishing"].TurnOn("scheduled", Values.Flag("future") != true);
        toml["search"].TurnOn("enabled", Values.Flag("search_enabled") ?? Values.Flag("search") ?? IsJustTheDocs);
        toml["nav"].TurnOn("manual", IsJustTheDocs);
        if (site.Source.Has(PathOf(Values.Text("logo")?.TrimStart('/') ?? "\0")))
            toml["theme"].Set("logo", Addresses.Join(Values.Text("logo") ?? ""));
        toml["extra"].SetAll(Values.Without(JekyllsOwnKeys));
    }
}
