namespace Ten.Import.MkDocs;

/// <summary>The settings in <c>mkdocs.yml</c>, and in any file that it inherits.</summary>
internal sealed class MkDocsSettings
{
    private static readonly string[] Files = ["mkdocs.yml", "mkdocs.yaml"];

    public MkDocsSettings(OldFolder source)
    {
        var seen = new HashSet<string>();
        MapValue Read(string path)
        {
            // The import has no environment, so a variable gives its default.
            var own = source.ReadSettings(path, text =>
                text.Swap(@"!ENV\s+(\[[^\],]*(,[^\],]*)*?(,\s*(?<default>[^\],]*))?\]|[\w'""]+)", "${default}"));
            var parent = own.Text("INHERIT") is { } typed ? OldFolder.Combine(SitePath.Folder(path), typed) : null;
            if (parent is not null && !source.Has(parent))
                throw new Refusal($"{source.FullPath(path)} inherits from '{parent}', which is not there.");
            return parent is null || !seen.Add(parent) ? own : Data.Merge(Read(parent), own);
        }
        Values = Read(source.FirstOf(Files) ?? Files[0]);
        Docs = OldFolder.Combine("", Values.Text("docs_dir") ?? "docs");
        var i18n = Plugin("i18n") ?? MapValue.Empty;
        static MapValue FromTable(Entry entry) =>
            Data.Map(("locale", Data.Text(entry.Key)), ("name", (entry.Value as MapValue)?["name"] ?? entry.Value));
        Languages = i18n["languages"] is MapValue table
            ? [.. table.Entries.Select(FromTable)]
            : [.. i18n.Maps("languages").Where(language => language.Flag("build") != false)];
        DefaultLanguage = i18n.Text("default_language") ?? Languages.Find(language => language.Flag("default") == true)?.Text("locale")
            ?? Theme.FirstText("language", "locale") ?? "en";
    }

    public MapValue Values { get; }

    /// <summary>The folder of the pages.</summary>
    public string Docs { get; }

    /// <summary>Those of the plugin mkdocs-static-i18n.</summary>
    public List<MapValue> Languages { get; }

    public string DefaultLanguage { get; }

    public MapValue Theme => Values.Map("theme");

    public bool UsesFolders => Values.Flag("use_directory_urls") != false;

    public static bool AreIn(OldFolder source) => source.FirstOf(Files) is not null;

    /// <summary>A plugin's options; null if it is off.</summary>
    public MapValue? Plugin(string name) => Plugins(name).FirstOrDefault();

    /// <summary>The options of each instance of a plugin.</summary>
    public IEnumerable<MapValue> Plugins(string name) => Named("plugins", name).Concat(Named("plugins", "material/" + name));

    public MapValue? Extension(string name) =>
        Named("markdown_extensions", name).Concat(Named("markdown_extensions", "markdown.extensions." + name)).FirstOrDefault();

    /// <summary>Whether an extension is on, by itself or as a part of <c>extra</c>.</summary>
    public bool HasStandardExtension(string name) => (Extension(name) ?? Extension("extra") ?? Extension("pymdownx.extra")) is not null;

    /// <summary>Whether a setting in the style of <c>.gitignore</c> names a path. The last pattern that matches decides.</summary>
    public bool Lists(string setting, string path, params string[] implied)
    {
        var patterns = implied.Concat(Values.Texts(setting).SelectMany(text => text.Split('\n')))
            .Select(line => line.Swap(@"(^|\s)#.*", "").Trim());
        return patterns.LastOrDefault(pattern => pattern.Length > 0 && IsMatch(pattern.TrimStart('!'), path)) is [not '!', ..];
    }

    public void CarryOver(OldSite site)
    {
        var toml = site.Settings;
        toml.Set("title", Values.Text("site_name"));
        toml.Set("description", Values.Text("site_description"));
        toml.Set("author", Values.Text("site_author"));
        toml.Set("language", DefaultLanguage.Replace('_', '-'));
        site.SetAddress(Values.Text("site_url"));
        toml.Set("urls", UsesFolders ? "pretty" : "flat");
        toml["search"].TurnOn("enabled", Values.Find("plugins") is null || Plugin("search") is not null);
        toml["markdown"].TurnOn("smart_punctuation", Extension("smarty") is not null);
        toml["markdown"].TurnOn("definition_lists", HasStandardExtension("def_list"));
        foreach (var key in new[] { "math", "math_brackets" })
            toml["markdown"].TurnOn(key, (Extension("pymdownx.arithmatex") ?? Extension("mdx_math")) is not null);
        foreach (var language in Languages.Where(_ => Languages.Count > 1))
        {
            var table = toml["languages"][language.Text("locale") ?? ""];
            table.Set("name", language.Text("name") ?? language.Text("locale"));
            table.Set("title", language.Text("site_name"));
        }
        CarryOverTheme(site);
        toml["extra"].SetAll(Values.Map("extra").Without("social"));
    }

    private void CarryOverTheme(OldSite site)
    {
        var theme = site.Settings["theme"];
        if (Theme.Text("logo") is { } logo && site.Source.Has($"{Docs}/{logo}")) theme.Set("logo", Addresses.Join(logo));
        var repository = Values.Text("repo_url")?.TrimEnd('/');
        var edit = Values.Text("edit_uri") ?? (repository?.Matches(@"//(github|gitlab)\.com/") == true ? "edit/master/docs/" : "");
        if (edit.Length > 0 && (Urls.IsWeb(edit) || repository is not null))
        {
            var folder = (Urls.IsWeb(edit) ? edit : $"{repository}/{edit.TrimStart('/')}").TrimEnd('/');
            site.SetEditUrl(folder.Swap($"/{Regex.Escape(Docs)}$", ""));
        }
        theme.TurnOn("scripts");
        var social = Values.Map("extra").Maps("social").Select(link => (link.Text("name"), link.Text("link")));
        site.SetFooterLinks(social.Prepend((Values.Text("repo_name"), repository)));
    }

    private static bool IsMatch(string pattern, string path) =>
        Glob.Matches(pattern.TrimEnd('/').Contains('/') ? pattern : "**/" + pattern, path);

    private IEnumerable<MapValue> Named(string list, string name) => Values.Items(list).Select(item => item switch
    {
        MapValue map when map.Entries.FirstOrDefault(entry => entry.Key == name) is { } entry => entry.Value as MapValue ?? MapValue.Empty,
        _ => item.AsText() == name ? MapValue.Empty : null,
    }).OfType<MapValue>().Where(options => options.Flag("enabled") != false);
}
