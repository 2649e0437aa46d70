namespace Ten.Import.Hugo;

/// <summary>Hugo's settings, from the root file and the <c>config/</c> folder, as a production build sees them.</summary>
internal sealed class HugoSettings
{
    private static readonly string[] RootFiles =
        [.. from name in new[] { "hugo", "config" } from extension in new[] { "toml", "yaml", "yml", "json" } select $"{name}.{extension}"];

    private static readonly string[] SearchKeys = ["search", "offlineSearch", "enableSearch"];

    private readonly OldFolder _source;

    public HugoSettings(OldFolder source)
    {
        _source = source;
        var root = source.FirstOf(RootFiles);
        Values = root is null ? MapValue.Empty : source.ReadSettings(root);
        foreach (var folder in new[] { "config/_default", "config/production" })
        {
            foreach (var file in source.Files(folder).Where(DataFiles.IsData))
                Values = Data.Merge(Values, Placed(SitePath.Stem(file), source.ReadSettings($"{folder}/{file}")));
        }
        var disabled = Values.Texts("disableLanguages");
        var declared = Values.Map("languages").Entries.OrderBy(entry => (entry.Value as MapValue)?.Number("weight") ?? decimal.MaxValue)
            .ToList();
        AllLanguages = [.. declared.Select(entry => entry.Key.ToLowerInvariant())];
        DefaultLanguage = Values.Text("defaultContentLanguage")?.ToLowerInvariant()
            ?? (AllLanguages is [var first, ..] && !AllLanguages.Contains("en") ? first : "en");
        Languages = [.. AllLanguages.Prepend(DefaultLanguage).Distinct()
            .Where(code =>
                !disabled.Contains(code, StringComparer.OrdinalIgnoreCase) && Values.At("languages").Map(code).Flag("disabled") != true)];
    }

    public MapValue Values { get; }

    public string DefaultLanguage { get; }

    /// <summary>Those that are published, the default one first.</summary>
    public List<string> Languages { get; }

    public List<string> AllLanguages { get; }

    /// <summary>Whether the site has something that only Hugo 0.123 or later reads.</summary>
    public bool IsRecent => Values.Map("pagination")["pagerSize"] is not null || _source.HasFolder("layouts/_partials")
        || (Version.TryParse(Values.At("module.hugoVersion").Text("min"), out var least) && least >= new Version(0, 123));

    public IEnumerable<string> Themes => Values.Texts("theme")
        .Concat(Values.Map("module").Maps("imports").Select(module => module.Text("path")).OfType<string>())
        .SelectMany(theme => new[] { $"{Values.Text("themesDir") ?? "themes"}/{theme}", $"_vendor/{theme}" });

    /// <summary>Null where the site leaves it to Hugo, whose lists have pages only if a template asks.</summary>
    public long? PageSize => Values.Whole("paginate") ?? Values.Map("pagination").Whole("pagerSize");

    public bool IsTypeset => Values.At("markup.goldmark.extensions").Flag("typographer") != false
        && Values.At("markup.goldmark.extensions.typographer").Flag("disable") != true;

    public string? PagerPath => Values.Text("paginatePath") ?? Values.Map("pagination").Text("path");

    /// <summary>The folders whose files Hugo publishes without their being the site's static files.</summary>
    public IEnumerable<string> ResourceFolders =>
        Mounts("assets").Select(mount => mount.Source).Concat(Themes.SelectMany(theme => new[] { theme + "/static", theme + "/assets" }));

    public IEnumerable<string> Taxonomies => Renders("term") ? Languages.SelectMany(TaxonomiesOf).Distinct() : [];

    /// <summary>A language's own table takes the place of the site's.</summary>
    public IEnumerable<string> TaxonomiesOf(string language)
    {
        var own = Values.Map("languages").Map(language);
        var holder = own.Find("taxonomies") is null ? Values : own;
        if (holder.Find("taxonomies") is null) return ["tags", "categories"];
        return holder.Map("taxonomies").Entries.Select(entry => entry.Value.AsText()).OfType<string>().Where(plural => plural.Length > 0);
    }

    public static bool AreIn(OldFolder source) => source.FirstOf(RootFiles) switch
    {
        null => source.HasFolder("config/_default"),
        var file => file.StartsWith("hugo", Ordinal) || source.HasFolder("content") || source.Read(file).Text.Matches("(?i)baseurl"),
    };

    /// <summary>The settings with one language's own over them.</summary>
    public MapValue For(string language) => Data.Merge(Values.Without("languages"), Values.Map("languages").Map(language));

    /// <summary>What stands before a language's URLs.</summary>
    public string Prefix(string language) =>
        language != DefaultLanguage || Values.Flag("defaultContentLanguageInSubdir") == true ? "/" + language : "";

    public bool Renders(string kind) => !Values.Texts("disableKinds").Contains(kind, StringComparer.OrdinalIgnoreCase);

    public bool HasFeed(string kind) =>
        Renders("rss")
            && (Values.Map("outputs")[kind] is null || Values.Map("outputs").Texts(kind).Contains("rss", StringComparer.OrdinalIgnoreCase));

    public string FeedName => (Values.At("outputFormats.rss").Text("baseName") ?? "index") + ".xml";

    /// <summary>The folders of one kind, each with the path at which it is mounted beneath that kind's root.</summary>
    public IEnumerable<(string Source, string Target)> Mounts(string kind, string? language = null)
    {
        var mounts = Values.Map("module").Maps("mounts")
            .Where(mount => (mount.Text("target") + "/").StartsWith(kind + "/", Ordinal)).ToList();
        if (mounts.Count > 0)
        {
            string LanguageOf(MapValue mount) =>
                mount.Text("lang") ?? mount.At("sites.matrix").Texts("languages").FirstOrDefault() ?? DefaultLanguage;
            return mounts.Where(mount => language is null || LanguageOf(mount).Equals(language, OrdinalIgnoreCase))
                .Select(mount =>
                    (OldFolder.Combine("", mount.Text("source") ?? ""), (mount.Text("target") ?? kind)[kind.Length..].Trim('/')));
        }
        var own = language is null ? Values : Values.Map("languages").Map(language);
        var named = own.Texts(kind == "assets" ? "assetDir" : kind + "Dir");
        if (named.Length == 0 && (language ?? DefaultLanguage) == DefaultLanguage) named = [Values.Text(kind + "Dir") ?? kind];
        return named.Select(folder => (OldFolder.Combine("", folder), "")).Where(mount => _source.HasFolder(mount.Item1));
    }

    /// <summary>Whether the mounts of a folder leave out a file in it.</summary>
    public bool Unmounts(string folder, string path)
    {
        bool Leaves(MapValue mount)
        {
            bool IsMatch(string glob) => HugoFrontMatter.IsMatch(glob.TrimStart('/'), path) || HugoFrontMatter.IsMatch(glob, "/" + path);
            var negated = mount.Texts("files").ToLookup(glob => glob.StartsWith("! ", Ordinal));
            var included = mount.Texts("includeFiles").Concat(negated[false]).ToList();
            return mount.Texts("excludeFiles").Concat(negated[true].Select(glob => glob[2..])).Any(IsMatch)
                || (included.Count > 0 && !included.Exists(IsMatch) && _source.Has(SitePath.Join(folder, path)));
        }
        var mounts = Values.Map("module").Maps("mounts").Where(mount => OldFolder.Combine("", mount.Text("source") ?? "") == folder);
        return mounts.Any() && mounts.All(Leaves);
    }

    public void CarryOver(OldSite site)
    {
        var (main, toml) = (For(DefaultLanguage), site.Settings);
        var parameters = main.Map("params");
        toml.Set("title", main.Text("title"));
        toml.Set("description", parameters.Text("description") ?? main.Text("description"));
        toml.Set("author", parameters.Map("author").Text("name") ?? main.Map("author").Text("name")
            ?? string.Join(", ", parameters.Texts("author")));
        var locale = Languages.Count == 1 && Prefix(DefaultLanguage) == "" ? main.FirstText("locale", "languageCode") : null;
        toml.Set("language", locale?.Replace('_', '-') ?? DefaultLanguage);
        site.SetAddress(main.Text("baseURL"));
        toml.Set("urls", Values.Flag("uglyURLs") == true ? "flat" : "pretty");

        toml.Set("taxonomies", Data.List(Taxonomies.Select(name => Data.Map(
            ("name", Data.Text(name)),
            ("feeds", Data.Flag(HasFeed("term"))),
            ("paginate", PageSize is { } size ? Data.Number(size) : Data.Null)))));
        toml["defaults"].Set("paginate", PageSize);
        toml["defaults"].Set("paginate_path", PagerPath);
        toml["defaults"].TurnOn("generate_feeds", HasFeed("section"));
        toml["feeds"].Set("rss", FeedName);
        toml["feeds"].Set("limit", Math.Max(0, Values.At("services.rss").Whole("limit") ?? Values.Whole("rssLimit") ?? 0));
        toml["publishing"].TurnOn("scheduled", Values.Flag("buildFuture") != true);
        toml["search"].TurnOn("enabled", SearchKeys.Any(key => IsOn(parameters[key])));
        toml["defaults"].TurnOn("toc", parameters.Flag("showToc") == true);
        site.SetFooterLinks(parameters.Maps("socialIcons").Select(icon => (icon.FirstText("title", "name"), icon.Text("url"))));
        CarryOverMarkdown(toml["markdown"], parameters);
        toml["extra"].SetAll(parameters);

        foreach (var code in Languages.Where(code => Languages.Count > 1 || Prefix(code) != ""))
        {
            var (own, table) = (Values.Map("languages").Map(code), toml["languages"][code]);
            table.Set("name", own.FirstText("label", "languageName") ?? code);
            if (code != DefaultLanguage && own.Text("baseURL") is { } host)
                site.Notes.Add(new Note(Topic.Urls, $"The pages of `{host}` are now under `/{code}/`. Let that host redirect to them.")
                { File = "site.toml", Quote = $"[languages.{code}]" });
            table.TurnOn("prefix", code == DefaultLanguage && Prefix(code) != "");
            if (code == DefaultLanguage) continue;
            table.Set("title", own.Text("title"));
            table.Set("description", own.Map("params").Text("description"));
        }
    }

    private void CarryOverMarkdown(Table markdown, MapValue parameters)
    {
        var extensions = Values.At("markup.goldmark.extensions");
        markdown.TurnOn("smart_punctuation", IsTypeset);
        markdown.TurnOn("definition_lists", extensions.Flag("definitionList") != false);
        var passthrough = extensions.Map("passthrough");
        markdown.TurnOn("math", IsOn(passthrough) || IsOn(parameters["math"]) || IsOn(parameters["katex"]) || IsOn(parameters["mathjax"]));
        markdown.TurnOn("math_brackets", IsOn(passthrough) && Literals.Yaml(passthrough).Matches(@"\\[\[(]"));
    }

    private static bool IsOn(Value? value) =>
        value is MapValue table ? (table.Flag("enable") ?? table.Flag("enabled")) == true : (value as Scalar)?.AsFlag() == true;

    /// <summary>A file of the <c>config/</c> folder gives the table that it is named after, perhaps for one language.</summary>
    private static MapValue Placed(string stem, MapValue values)
    {
        var names = stem.Split('.');
        var key = names[0] == "menu" ? "menus" : names[0];
        var isRoot = key is "hugo" or "config" || (key == "languages" && names.Length > 1)
            || (values.Entries is [var only] && only.Key == names[0]);
        var placed = isRoot ? values : Data.Map((key, values));
        return names.Length == 1 ? placed : Data.Map(("languages", Data.Map((names[1], placed))));
    }
}
