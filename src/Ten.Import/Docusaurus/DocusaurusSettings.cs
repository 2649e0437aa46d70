using Ten.Import.Scripts;

namespace Ten.Import.Docusaurus;

/// <summary>What can be known of <c>docusaurus.config.js</c> without running it.</summary>
internal sealed class DocusaurusSettings
{
    private static readonly string[] Files =
        [.. new[] { "ts", "mts", "cts", "js", "mjs", "cjs" }.Select(extension => "docusaurus.config." + extension)];
    private static readonly string[] UrlKeys =
        ["url", "baseUrl", "trailingSlash", "i18n", "presets", "plugins", "path", "routeBasePath", "sidebarPath"];

    public DocusaurusSettings(OldSite site)
    {
        File = site.Source.FirstOf(Files) ?? Files[0];
        Modules = new Modules(site.Source);
        Values = Modules.ReadSettings(File) as MapValue ?? throw new Refusal(
            $"{site.Source.FullPath(File)}: The settings are not known without running this file. Export them as an object.");
        DefaultLanguage = Values.Map("i18n").Text("defaultLocale") ?? "en";
        Languages = [.. Values.Map("i18n").Texts("locales").Where(code => code != DefaultLanguage).Prepend("")];
        MapValue[] tables = [Values, .. Content("docs"), .. Content("blog"), .. Content("pages")];
        foreach (var key in UrlKeys.Where(key => tables.Any(table => table[key] == Constants.Unknown)))
            site.NoteOld(Topic.Urls, File, $"`{key}` is not known without running this file, so its default was taken.", key);
    }

    public string File { get; }

    public MapValue Values { get; }

    public Modules Modules { get; }

    public string DefaultLanguage { get; }

    /// <summary>The default one is the empty text.</summary>
    public List<string> Languages { get; }

    public MapValue Theme => Values.Map("themeConfig");

    public IEnumerable<string> StaticFolders => Values["staticDirectories"] is ListValue ? Values.Texts("staticDirectories") : ["static"];

    public static bool AreIn(OldFolder source) => source.FirstOf(Files) is not null;

    /// <summary>The options of each instance of the plugin for docs, blog or pages.</summary>
    public List<MapValue> Content(string kind)
    {
        var classic = Values["presets"] == Constants.Unknown ? [MapValue.Empty] : Named("presets", "classic");
        var preset = classic.Where(options => options.Flag(kind) != false).Select(options => options.Map(kind));
        return [.. preset, .. Named("plugins", "content-" + kind)];
    }

    public List<MapValue> Named(string list, string name) => [.. Values.Items(list).Select(item => item.AsList())
        .Where(item =>
            item.Count > 0 && (item[0].AsText()?.EndsWith(name, Ordinal) == true || (name == "classic" && item[0] == Constants.Unknown)))
        .Select(item => item.ElementAtOrDefault(1) as MapValue ?? MapValue.Empty)];

    /// <summary>The folder of a plugin's translations.</summary>
    public string Translated(string language, string kind, MapValue options)
    {
        var instance = options.Text("id") is { } id and not "default" ? "-" + id : "";
        return $"{Values.Map("i18n").Text("path") ?? "i18n"}/{language}/docusaurus-plugin-content-{kind}{instance}";
    }

    /// <summary>The URL of the file that Docusaurus writes for a route.</summary>
    public string UrlOf(params IEnumerable<string> parts)
    {
        var route = Addresses.Join(parts).TrimEnd('/');
        var isHome = route.Length == 0 || Languages.Contains(route[1..]);
        return Addresses.FolderOrFile(Values.Flag("trailingSlash") == false && !isHome && !route.EndsWith(".html", Ordinal)
            ? route + ".html"
            : route);
    }

    public void CarryOver(OldSite site)
    {
        var toml = site.Settings;
        toml.Set("title", Values.Text("title"));
        toml.Set("description", Values.Text("tagline"));
        toml.Set("language", DefaultLanguage);
        site.SetAddress(Values.Text("url")?.TrimEnd('/') + Addresses.Folder(Values.Text("baseUrl") ?? ""));
        toml.Set("urls", Values.Flag("trailingSlash") == false ? "flat" : "pretty");
        var text = site.Source.Read(File).Text;
        toml["markdown"].TurnOn("math", text.Contains("remark-math"));
        toml["search"].TurnOn("enabled", Theme["algolia"] is not null || text.Matches("search-local|lunr-search|search-typesense"));
        foreach (var code in Languages.Where(_ => Languages.Count > 1).Select(code => code.Length == 0 ? DefaultLanguage : code))
            toml["languages"][code].Set("name", Values.At("i18n.localeConfigs").Map(code).Text("label") ?? code);

        var theme = toml["theme"];
        if (Theme.At("navbar.logo").Text("src") is { } logo && StaticFolders.Any(folder => site.Source.Has($"{folder}/{logo}")))
            theme.Set("logo", Addresses.Join(logo));
        theme.TurnOn("scripts");
        site.SetEditUrl(Content("docs").FirstOrDefault()?.Text("editUrl"));
        var links = Theme.Map("footer").Maps("links").SelectMany(column => column.Maps("items").Prepend(column));
        site.SetFooterLinks(links.Select(link => (link.Text("label"), link.FirstText("href", "to"))));
    }
}
