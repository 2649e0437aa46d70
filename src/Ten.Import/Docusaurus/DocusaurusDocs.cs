using Ten.Import.Markup;

namespace Ten.Import.Docusaurus;

/// <summary>One version of one docs plugin's pages in one language, with its sidebars.</summary>
internal sealed class DocusaurusDocs(
    OldSite site, DocusaurusSettings settings, MapValue options, string folder, string route, string language)
{
    private static readonly string[] CategoryFiles = ["_category_.json", "_category_.yml", "_category_.yaml"];

    private readonly List<(string File, Page Page)> _docs = [];
    private readonly Dictionary<string, List<NavItem>> _sidebars = [];
    private readonly List<(NavItem Category, MapValue Link)> _generated = [];
    private readonly List<string> _indexes = [];

    public string Plugin => options.Text("id") ?? "default";

    public Dictionary<string, Page> ById { get; } = [];

    /// <summary>The latest version comes first.</summary>
    public static IEnumerable<DocusaurusDocs> Read(OldSite site, DocusaurusSettings settings, DocusaurusContent content, MapValue options)
    {
        var prefix = options.Text("id") is { } id and not "default" ? id + "_" : "";
        var released = options.Flag("disableVersioning") == true ? [] : site.Source.ReadData(prefix + "versions.json")?.AsList() ?? [];
        var versions = released.Select(Data.AsText).OfType<string>()
            .Concat(options.Flag("includeCurrentVersion") == false ? [] : ["current"])
            .Where(name => options["onlyIncludeVersions"] is not ListValue || options.Texts("onlyIncludeVersions").Contains(name)).ToList();
        var latest = options.Text("lastVersion") ?? versions.FirstOrDefault();
        foreach (var version in versions.OrderBy(name => name != latest))
        {
            var isCurrent = version == "current";
            var path = options.Map("versions").Map(version).Text("path") ?? (version == latest ? "" : isCurrent ? "next" : version);
            var route = Addresses.Join(options.Text("routeBasePath") ?? "docs", path).Trim('/');
            var folder = isCurrent ? CurrentFolder(options) : $"{prefix}versioned_docs/version-{version}";
            var sidebars = isCurrent ? options.Text("sidebarPath") : $"{prefix}versioned_sidebars/version-{version}-sidebars.json";
            // Each language has the tags and the categories of the default one.
            var known = site.MadeUrls.Count;
            List<MadeUrl> lists = [];
            foreach (var language in settings.Languages)
            {
                var docs = new DocusaurusDocs(site, settings, options, folder, route, language);
                docs.ReadPages(content, $"{settings.Translated(language, "docs", options)}/{(isCurrent ? version : "version-" + version)}");
                docs.ReadSidebars(sidebars is null ? null : OldFolder.Combine("", sidebars));
                if (language.Length == 0) lists = [.. site.MadeUrls.Skip(known), .. docs._indexes.Select(url => new MadeUrl(url, url))];
                else content.Untranslated.AddRange(lists.Select(list => list with { Url = $"/{language}{list.Url}" }));
                yield return docs;
            }
        }
    }

    // Where only running the settings would tell, a further plugin's folder is most likely named after it.
    private static string CurrentFolder(MapValue options) =>
        OldFolder.Combine("", options.Text("path") ?? (options["path"] is null ? null : options.Text("id")) ?? "docs");

    public Page? FirstOf(string sidebar) => _sidebars.GetValueOrDefault(sidebar)?.SelectMany(SidebarOrder.Pages).FirstOrDefault();

    /// <summary>Splits <c>02-setup</c>. A date or a version number is no prefix.</summary>
    private (decimal? Number, string Name) SplitNumber(string name) =>
        options.Flag("numberPrefixParser") != false
            && name.Find(@"^(?![0-9]+[-_.][0-9])(?<number>[0-9]{1,20})\s*[-_.]+\s*(?<rest>[^-_.\s].*)$") is { Success: true } match
            ? (decimal.Parse(match.Part("number"), CultureInfo.InvariantCulture), match.Part("rest"))
            : (null, name);

    private string WithoutNumbers(string path) => string.Join('/', path.Split('/').Select(name => SplitNumber(name).Name));

    private static bool IsIndex(string file) => SitePath.Stem(file).ToLowerInvariant() is "index" or "readme"
        || SitePath.Stem(file).Equals(SitePath.Name(SitePath.Folder(file)), OrdinalIgnoreCase);

    private void ReadPages(DocusaurusContent content, string translated)
    {
        string TargetOf(string file) =>
            SitePath.Join(route, WithoutNumbers(IsIndex(file) ? SitePath.Join(SitePath.Folder(file), "index.md") : file));
        _docs.AddRange(content.Read(folder, translated, language, options, TargetOf));
        content.AddTags(_docs.Select(doc => doc.Page), folder, language, route, options);
        foreach (var (file, page) in _docs)
        {
            var plain = page.Values.Flag("parse_number_prefixes") == false
                ? SitePath.WithoutExtension(file)
                : WithoutNumbers(SitePath.WithoutExtension(file));
            var (inside, name) = (SitePath.Folder(plain), page.Values.Text("id") ?? SitePath.Name(plain));
            ById[SitePath.Join(inside, name)] = page;
            var slug = page.Values.Text("slug") ?? (IsIndex(file) ? "." : name);
            content.Publish(page, language, route, Urls.Resolve($"/{inside}/", slug));
        }
        if (_docs.Count == 0) return;
        site.Settings["nav"].TurnOn("manual", route.Length == 0);
        if (route.Length > 0) site.SectionAt(route, Wording.FromName(SitePath.Name(route)), language).Front.Set("sort_by", "weight");
    }

    private void ReadSidebars(string? path)
    {
        var written = path is not null && site.Source.Has(path) ? settings.Modules.ReadSettings(path) : null;
        if (written is not null and not MapValue)
            site.NoteOld(Topic.Settings, path ?? "", "The sidebars are not known without running this file, so they follow the folders.");
        var sidebars = written as MapValue ?? Data.Map(("defaultSidebar", Data.Map(("type", Data.Text("autogenerated")))));
        foreach (var (name, items) in sidebars.Pairs()) _sidebars[name] = Items(items);

        foreach (var (_, page) in _docs) page.Front.Remove("sidebar_position");
        var trees = _sidebars.Values.SelectMany(items => items.Count > 1 && _sidebars.Count > 1 ? Grouped(items) : items);
        var sections = SidebarOrder.Apply(site, [.. trees]);
        var taken = new Dictionary<string, int>();
        foreach (var (category, link) in _generated)
        {
            var slug = link.Text("slug") ?? "category/" + Names.Anchor(category.Title);
            var earlier = taken[slug] = taken.GetValueOrDefault(slug, -1) + 1;
            AddGeneratedIndex(category, link, earlier == 0 ? slug : $"{slug}-{earlier}", sections.GetValueOrDefault(category));
        }
    }

    // A second sidebar is often one folder's, which then has to take its place among the others.
    private static List<NavItem> Grouped(List<NavItem> items) => [new NavItem(Title: "", Link: null, Url: null, items)];

    private void AddGeneratedIndex(NavItem category, MapValue link, string slug, Page? section)
    {
        if (section is not { IsNew: true })
        {
            var cards =
                from child in category.Children
                from first in SidebarOrder.Pages(child).Where(page => page.IsPublished).Take(1)
                select Forms.Pair("card", first.Values.Text("description") ?? "", ("title", child.Title), ("link", first.Url));
            var name = Names.Anchor(SitePath.Name(slug.TrimEnd('/'))) + (language.Length == 0 ? "" : "." + language);
            section = new Page { Target = SitePath.Join(route, $"category/{name}.md"), Language = language };
            section.Body = Forms.Pair("cards", string.Join('\n', cards)) + "\n";
            section.Front.Set("unlisted", true);
            site.Pages.Add(section);
        }
        (section.Url, section.IsNew) = (settings.UrlOf(language, route, slug), false);
        _indexes.Add(section.Url);
        section.Front.Set("title", link.Text("title") ?? category.Title);
        if (link.Text("description") is { } description) section.Front.Set("description", description);
    }

    private List<NavItem> Items(Value? items) => [.. (items?.AsList() ?? []).SelectMany(item => item switch
    {
        Scalar id => Doc(ById.GetValueOrDefault(id.Text), label: null),
        MapValue table => table.Text("type") switch
        {
            "doc" => Doc(ById.GetValueOrDefault(table.Text("id") ?? ""), table.Text("label")),
            "category" => [Category(table.Text("label") ?? "", table.Map("link"), index: null, Items(table["items"]))],
            "autogenerated" => Folder(OldFolder.Combine("", table.Text("dirName") ?? ""), except: null),
            null => table.Entries.Select(entry => Category(entry.Key, MapValue.Empty, index: null, Items(entry.Value))),
            _ => [],
        },
        _ => [],
    })];

    private static IEnumerable<NavItem> Doc(Page? page, string? label) =>
        page is null ? [] : [new NavItem(page.Values.Text("nav_label") ?? label ?? page.Title, page, Url: null, Children: [])];

    private NavItem Category(string label, MapValue link, Page? index, List<NavItem> children)
    {
        var named = link.Text("id") is { } id
            ? ById.GetValueOrDefault(id) ?? ById.FirstOrDefault(doc => doc.Key.EndsWith("/" + id, Ordinal)).Value
            : null;
        var category = new NavItem(label, named ?? index, Url: null, children);
        if (link.Text("type") == "generated-index") _generated.Add((category, link));
        return category;
    }

    /// <summary>A folder's docs and subfolders, by position and then by name.</summary>
    private List<NavItem> Folder(string path, Page? except)
    {
        decimal? PositionOf(string file, Page? page) => page?.Values.Number("sidebar_position") ?? SplitNumber(SitePath.Name(file)).Number;
        var items = _docs.Where(doc => SitePath.Folder(doc.File) == path && doc.Page != except)
            .Select(doc => (Path: doc.File, Position: PositionOf(doc.File, doc.Page), Item: Doc(doc.Page, label: null).Single()))
            .ToList();
        var subfolders = _docs.SelectMany(doc => SitePath.SelfAndAbove(SitePath.Folder(doc.File)))
            .Where(inner => inner.Length > 0 && SitePath.Folder(inner) == path);
        foreach (var inner in subfolders.Distinct().ToList())
        {
            var file = site.Source.FirstOf(CategoryFiles.Select(name => $"{folder}/{inner}/{name}"));
            var category = file is null ? MapValue.Empty : site.Source.ReadSettings(file);
            var index = category.Find("link") is null
                ? _docs.Find(doc => SitePath.Folder(doc.File) == inner && IsIndex(doc.File)).Page
                : null;
            var label = category.Text("label") ?? index?.Values.Text("nav_label") ?? index?.Title ?? SplitNumber(SitePath.Name(inner)).Name;
            var position = category.Number("position") ?? PositionOf(inner, index);
            items.Add((inner, position, Category(label, category.Map("link"), index, Folder(inner, index))));
        }
        var ordered = items.OrderBy(each => each.Position ?? decimal.MaxValue).ThenBy(each => each.Path, StringComparer.Ordinal);
        return [.. ordered.Select(each => each.Item)];
    }
}
