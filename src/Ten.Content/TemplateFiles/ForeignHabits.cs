using System.Text.RegularExpressions;

namespace Ten.Content.TemplateFiles;

/// <summary>What to write in place of the templates' words of Hugo, Jekyll and Zola.</summary>
internal static class ForeignHabits
{
    /// <summary>Other generators' functions and keywords, and Ten's form of each.</summary>
    private static readonly (string Names, string Form)[] Words =
    [
        ("range", "{{ for p in section.pages }} ... {{ end }}"),
        ("partial partialCached template render", "{{ include \"name\" }}, for templates/partials/name.html"),
        ("define", "{{ extends \"base\" }} first, then the main text as it is, and {{ capture name }} ... {{ end }} for another block"),
        ("block", "{{ content }} for the main block, and {{ slot \"name\" }} for another"),
        ("elif elsif elseif", "{{ else if x }}"),
        ("endif endfor endblock", "{{ end }}"),
        ("eq ne lt le gt ge", "a == b, a != b, a < b and so on"),
        ("and or not", "a && b, a || b and !a"),
        ("nil none None", "null"),
        ("len length", "x.size"),
        ("first", "array.first, or array.limit 5"),
        ("after", "array.offset 5"),
        ("where where_exp filter", "array.filter @(do; ret $0.pinned; end)"),
        ("delimit", "array.join \", \""),
        ("dict", "{ name: value }"),
        ("printf print", "$\"{a} and {b}\""),
        ("safeHTML safeHTMLAttr safeURL safeJS safeCSS", "x | raw"),
        ("markdownify", "x | markdown"),
        ("jsonify json_encode", "x | json"),
        ("plainify strip_html striptags", "x | html.strip"),
        ("relURL absURL relLangURL absLangURL ref relref relative_url absolute_url", "get_url \"/a/\""),
        ("dateFormat time date_to_string date_to_xmlschema", "page.date | date.to_string \"%-d %B %Y\""),
        ("now", "date.now"),
        ("upper", "string.upcase"),
        ("lower", "string.downcase"),
        ("urlize slugify", "string.handleize"),
        ("i18n T trans", "site.words.name"),
        ("resources", "asset_url \"site.css\""),
        ("forloop loop", "for.index, for.first and for.last"),
        ("site.Params site.params site.extra", "config.extra"),
        ("site.posts site.RegularPages", "site.pages"),
        ("site.Menus site.menus", "nav"),
    ];

    /// <summary>Hugo's fields that are not Ten's members in another case.</summary>
    private static readonly Dictionary<string, string> Fields = new()
    {
        [""] = "the loop's variable, or page",
        ["Content"] = "content",
        ["Inner"] = "content",
        ["Get"] = "args.name",
        ["Params"] = "page.meta",
        ["RelPermalink"] = "page.url",
        ["Lastmod"] = "page.updated",
        ["PublishDate"] = "page.date",
        ["LinkTitle"] = "page.nav_label",
        ["TableOfContents"] = "page.headings",
        ["Resources"] = "page.assets",
        ["Prev"] = "page.previous",
        ["PrevInSection"] = "page.previous",
        ["NextInSection"] = "page.next",
        ["Pages"] = "section.pages",
        ["RegularPages"] = "section.pages",
        ["Sections"] = "section.subsections",
        ["Paginator"] = "paginator",
        ["Page"] = "page",
        ["Site"] = "site",
        ["Site.Params"] = "config.extra",
        ["Site.RegularPages"] = "site.pages",
        ["Site.BaseURL"] = "base_url",
        ["Site.LanguageCode"] = "site.language",
        ["Site.Menus"] = "nav",
    };

    /// <summary>Advice for a name that no template has; null if no other generator is known to have it.</summary>
    public static string? OfName(string name)
    {
        if (Array.Find(Words, word => word.Names.Split(' ').Contains(name)).Form is { } form) return $"In Ten, write {form}.";

        // Liquid's filters are Scriban's, but in groups.
        var groups = Scriban.TemplateContext.GetDefaultBuiltinObject();
        string[] names = ["string", "array", "math", "html", "object"];
        var found = names.Where(group => groups[group] is Scriban.Runtime.ScriptObject functions && functions.Contains(name));
        return string.Join(" or ", found.Select(group => $"{group}.{name}")) is { Length: > 0 } grouped ? $"In Ten, write {grouped}." : null;
    }

    /// <summary>Advice for a function that is given its arguments after a colon or in brackets.</summary>
    public static string OfFilter(string name) =>
        $"Arguments follow a function after a space, as in x | string.truncate 20. {OfName(name == "date" ? "dateFormat" : name)}".TrimEnd();

    /// <summary>The member that one of Hugo's or Zola's stands for, if the value has it.</summary>
    public static string? OfMember(string name, IEnumerable<string> members)
    {
        var meant = name switch
        {
            "extra" or "params" => "meta",
            "excerpt" => "summary",
            "length" or "count" => "size",
            _ => Fields.GetValueOrDefault(name)?.Split('.').Last(),
        };
        return meant is not null && members.Contains(meant) ? meant : null;
    }

    /// <summary>The template, without its extension, that does the job of another generator's file.</summary>
    public static string? OfFile(string path) => SitePath.Stem(path) switch
    {
        _ when path.StartsWith("_includes/", Ordinal) || path.StartsWith("_partials/", Ordinal) => "partials/" + SitePath.Stem(path),
        _ when TemplateSet.IsFragment(path) => null,
        "single" => "page",
        "list" when !path.StartsWith("taxonomy", Ordinal) => "section/default",
        "section" => "section/default",
        "index" or "home" => "homepage",
        "baseof" or "layout" or "default" when !path.StartsWith("section", Ordinal) => "base",
        "terms" or "taxonomy" or "taxonomy_list" => "taxonomy/list",
        "taxonomy_single" => "taxonomy/term",
        _ => null,
    };

    /// <summary>The first tag of a template that Scriban cannot parse that is another generator's, with advice.</summary>
    public static (int Offset, int Length, string Advice)? FirstTag(string text)
    {
        for (var start = text.IndexOf("{{", Ordinal); start >= 0; start = text.IndexOf("{{", start + 2, Ordinal))
        {
            var end = text.IndexOf("}}", start, Ordinal);
            if (end < 0) return null;
            var code = text.Substring(start + 2, end - start - 2).Trim('-', '~').Trim();
            if (OfTag(code) is { } advice) return (start, end + 2 - start, advice);
            start = end;
        }
        return null;
    }

    private static string? OfTag(string code)
    {
        if (code.StartsWith("/*", Ordinal)) return "That is Hugo's comment. In Ten, write {{ # a comment }}.";
        if (code.StartsWith('<') || code.StartsWith('%'))
            return "Shortcodes work only in Markdown. In a template, write {{ include \"name\" }}.";

        // What is quoted or commented out may look like anything.
        code = Regex.Replace(code, "\"[^\"]*\"|'[^']*'|`[^`]*`|#.*", "\"\"");
        var keyword = Regex.Match(code, @"^(range|partial|partialCached|template|define|block)\s+[""$.(\w]").Groups[1].Value;
        if (keyword.Length > 0) return $"'{keyword}' is Hugo's. {OfName(keyword)}";
        if (Regex.IsMatch(code, @"^with\s+\$?\.")) return "'with .X' is Hugo's. In Ten, write {{ if page.x }}{{ page.x }}{{ end }}.";
        if (code.Contains(":=")) return "':=' is Hugo's. In Ten, write {{ x = page.title }}.";

        var field = Regex.Match(code, @"(?<=^|[\s(|])\$?\.(?<path>[A-Z][\w.]*)?(?=$|[\s)|])");
        if (field.Success) return $"'{field.Value}' is Hugo's. In Ten, write {FormOf(field.Groups["path"].Value)}.";
        var call = Regex.Match(code, @"\|\s*(?<name>\w+)\s*[:(]|\b(?<name>get_url|get_page|get_section)\(\s*path\s*=");
        return call.Success ? OfFilter(call.Groups["name"].Value) : null;
    }

    private static string FormOf(string path)
    {
        if (path.EndsWith(".Format", Ordinal)) return FormOf(path.Substring(0, path.LastIndexOf('.'))) + " | date.to_string \"%Y-%m-%d\"";
        if (Fields.TryGetValue(path, out var form)) return form;
        var dot = path.LastIndexOf('.');
        return $"{(dot < 0 ? "page" : FormOf(path.Substring(0, dot)))}.{Names.Snake(path.Substring(dot + 1))}";
    }
}
