using Ten.Content.Routing;

namespace Ten.Import.Docusaurus;

/// <summary>What the plugins for docs, blogs and pages share: finding Markdown, its translations, and common front matter.</summary>
internal sealed class DocusaurusContent(OldSite site, DocusaurusSettings settings)
{
    /// <summary>For each page, its path in its plugin's folder, and the folders in which its links are looked for.</summary>
    private readonly Dictionary<Page, (string File, string[] Roots)> _places = [];

    /// <summary>Docusaurus publishes a page that has no translation under each language's prefix too.</summary>
    public List<MadeUrl> Untranslated { get; } = [];

    /// <summary>The slug that lodash's <c>kebabCase</c> gives a tag.</summary>
    public static string Kebab(string text)
    {
        var plain = text.Normalize(NormalizationForm.FormD).Swap(@"(?<=[A-Za-z])\p{Mn}+|['’]", "").Normalize();
        var words = plain.FindAll(@"\p{Lu}+(?!\p{Ll})|\p{Lu}?[\p{Ll}\p{Lo}\p{Lm}\p{M}]+|\d+((st|nd|rd|th)\b)?");
        return string.Join('-', words.Select(word => word.Value.ToLowerInvariant()));
    }

    /// <summary>The pages of a plugin's folder in one language, each with its path from that folder.</summary>
    public List<(string File, Page Page)> Read(
        string folder, string translated, string language, MapValue options, Func<string, string> targetOf)
    {
        bool IsWanted(string file) => file.Matches(@"\.mdx?$")
            && (options["include"] is not ListValue || Glob.MatchesAny(options.Texts("include"), file))
            && (options["exclude"] is ListValue ? !Glob.MatchesAny(options.Texts("exclude"), file) : !file.Matches("(^|/)_"));
        var pages = new List<(string, Page)>();
        foreach (var file in site.Source.Files(folder, path => SitePath.Name(path).Matches(@"^(\.|node_modules$)")).Where(IsWanted))
        {
            var source = SitePath.Join(language.Length == 0 ? folder : translated, file);
            if (!site.Source.Has(source))
            {
                if (site.PageAt(SitePath.Join(folder, file)) is { IsPublished: true, Url: { } url })
                    Untranslated.Add(new MadeUrl($"/{language}{url}", url));
                continue;
            }
            var target = SitePath.WithoutExtension(targetOf(file)) + (language.Length == 0 ? "" : "." + language) + ".md";
            if (site.AddPage(source, target) is not { } page) continue;
            _places[page] = (file, language.Length == 0 ? [folder] : [translated, folder]);
            pages.Add((file, page));
        }
        return pages;
    }

    /// <summary>Gives a page its URL, and Ten's spelling of its front matter.</summary>
    public void Publish(Page page, string language, string route, string slug)
    {
        var (front, values) = (page.Front, page.Values);
        (page.Language, page.Url, page.IsDraft) = (language, settings.UrlOf(language, route, slug), values.Flag("draft") == true);
        front.Disable("path", "permalink", "template", "layout", "redirect_to", "weight");
        if (values.Text("slug")?.Contains('/') == true) front.Replace("slug", "path", Data.Text(AuthoredUrl.Literal(page.Url)));
        front.Rename("sidebar_label", "nav_label");
        if (values.Text("image") is { } image && image.Matches("^(/|https?:)")) front.Rename("image", "thumbnail_url");
        if (values.Map("last_update")["date"] is { } updated) front.SetIfMissing("updated", updated);
        if (values.Flag("hide_table_of_contents") == true) front.Replace("hide_table_of_contents", "toc", Data.Flag(false));
        if (values.Maps("tags").Any())
            front.Set("tags", Data.Texts(values.Items("tags").Select(tag => tag.AsText() ?? (tag as MapValue)?.Text("label") ?? "")));
    }

    /// <summary>Each plugin has tag pages of its own, which lead to Ten's.</summary>
    public void AddTags(IEnumerable<Page> pages, string folder, string language, string route, MapValue options, long pageSize = 0)
    {
        var declared = site.Source.ReadData($"{folder}/{options.Text("tags") ?? "tags.yml"}") as MapValue ?? MapValue.Empty;
        var (list, home) = (options.Text("tagsBasePath") ?? "tags", settings.UrlOf(language, route));
        var used = pages.Where(page => page.Values.Flag("draft") != true).SelectMany(page => page.Values.Items("tags"));
        foreach (var same in used.GroupBy(Literals.Yaml))
        {
            var tag = same.First();
            var name = tag.AsText() ?? (tag as MapValue)?.Text("label") ?? "";
            var slug = (tag as MapValue ?? declared.Map(name)).Text("permalink") ?? Kebab(name);
            site.MadeUrls.Add(new MadeUrl(settings.UrlOf(language, route, list), home, "tags", Language: language));
            var term = new MadeUrl(settings.UrlOf(language, route, list, slug), home, "tags", name, language);
            site.MadeUrls.Add(term);
            site.AddPagers(term, same.Count(), pageSize, number => settings.UrlOf(language, route, list, slug, $"page/{number}"));
        }
    }

    /// <summary>
    /// The files that a link's path may name: beside the page, in its plugin's folder, in the site's, or among the static files.
    /// </summary>
    public IEnumerable<string> FilesFor(Page page, string path)
    {
        if (path.StartsWith("@site/", Ordinal)) return [OldFolder.Combine("", path["@site/".Length..])];
        var (file, roots) = _places.TryGetValue(page, out var place)
            ? place
            : (SitePath.Name(page.Source ?? ""), [SitePath.Folder(page.Source ?? "")]);
        var beside = path.StartsWith('/') ? [] : roots.Select(root => SitePath.Join(root, SitePath.Folder(file)));
        var above = path.Matches(@"\.mdx?$") ? roots.Append("") : path.StartsWith('/') ? settings.StaticFolders : [];
        return beside.Concat(above).Select(folder => OldFolder.Combine(folder, path));
    }
}
