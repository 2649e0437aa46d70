using Ten.Content.Routing;

namespace Ten.Import.Hugo;

/// <summary>
/// Hugo's URLs. A site does not say which Hugo built it, and versions differ over runs of spaces and over the aliases of translated
/// pages. A page gets today's URL, and the older one redirects to it.
/// </summary>
internal sealed class HugoUrls(HugoSettings settings, HugoContent content)
{
    public static string WithoutAccents(string text) => text.Normalize(NormalizationForm.FormD).Swap(@"\p{Mn}", "").Normalize();

    public void Assign(HugoPage page)
    {
        var url = page.Page.Url = Of(page, older: false);
        if (Of(page, older: true) is { } before && before != url) page.Page.Aliases.Add(before);
        var prefix = settings.Prefix(page.Code);
        foreach (var typed in page.Values.Texts("aliases").Where(alias => alias.Length > 0 && !Urls.IsExternal(alias)))
        {
            if (settings.Values.Flag("disableAliases") == true) break;
            var alias = Urls.Decode(typed);
            string[] paths = alias.StartsWith('/') ? [alias, .. alias.StartsWith(prefix + "/", Ordinal) ? [] : new[] { prefix + alias }]
                : [$"{SitePath.Folder(url.TrimEnd('/'))}/{alias}"];
            page.Page.Aliases.AddRange(paths.Select(Addresses.FolderOrFile));
            var bare = paths.Where(path => !path.Matches(@"(/|\.html?)$"));
            if (IsUgly(page.Path)) page.Page.Aliases.AddRange(bare.Select(path => Addresses.Join(path + ".html")));
        }
    }

    /// <summary>
    /// A section's pattern for its pages in Ten's words, if Ten has them. Pages that it does not fit get a slug or a path.
    /// </summary>
    public string? PermalinkOf(HugoPage section)
    {
        var pattern = PatternFor(section.Code, "page", section.Path)?.Swap(":(title|slugor[a-z]+)", ":slug")
            .Replace(":contentbasename", ":filename");
        return pattern?.Contains(':') == true && !pattern.Matches(@":\d") && Permalinks.UnknownToken(pattern) is null
            ? Addresses.FolderOrFile(pattern)
            : null;
    }

    /// <summary>The URL of a taxonomy's list, or of one of its terms.</summary>
    public string OfTerm(string code, string taxonomy, string? term, bool older)
    {
        var path = SitePath.Join(taxonomy, older ? term ?? "" : term?.Replace(' ', '-') ?? "");
        if (PatternFor(code, term is null ? "taxonomy" : "term", taxonomy) is { } pattern)
        {
            var page = new HugoPage(new Page { Target = "" }, path, code, IsBranch: true, IsLeaf: false);
            page.Page.Front.Set("title", term ?? taxonomy);
            path = Unescaped(Expand(pattern, content.At(code, path) ?? page, older));
        }
        return Ending(code, Sanitized(path), isUgly: IsUgly(taxonomy) && term is not null);
    }

    private string Of(HugoPage page, bool older)
    {
        var section = page.Path.Contains('/') || page.IsBranch ? page.Path.Split('/')[0] : "";
        if (page.Values.Text("url") is { Length: > 0 } typed && !Urls.IsExternal(typed))
        {
            var own = Urls.Decode(typed.Contains(':') ? Expand(typed, page, older) : typed);
            var whole = own.StartsWith('/') ? own : $"{settings.Prefix(page.Code)}/{own}";
            return SitePath.Extension(whole).Length > 0 ? Urls.Canonical(Addresses.Join(whole)) : Addresses.Folder(whole);
        }
        if (page.Path.Length == 0) return Addresses.Folder(settings.Prefix(page.Code));
        var slug = page.IsBranch ? null : page.Values.FirstText("slug") ?? page.DatedSlug;
        var path = older ? page.Path : page.Path.Replace(' ', '-');
        if (PatternFor(page.Code, page.Kind, section, page.Path) is { } pattern) path = Unescaped(Expand(pattern, page, older));
        else if (slug is not null) path = SitePath.Join(SitePath.Folder(path), slug);
        return Ending(page.Code, Sanitized(path), isUgly: IsUgly(section) && !page.IsBranch);
    }

    private string Ending(string code, string path, bool isUgly)
    {
        if (!isUgly) return Addresses.Folder(settings.Prefix(code), path);
        return Addresses.FolderOrFile($"{settings.Prefix(code)}/{path.TrimEnd('/').Swap(@"\.html$", "")}.html");
    }

    /// <summary>Hugo reads a filled pattern as a query, in which a plus is a space.</summary>
    private static string Unescaped(string path) => Urls.Decode(path.Replace('+', ' ')).Swap(@" +(?=/|$)", "");

    private bool IsUgly(string path) =>
        (settings.Values.Flag("uglyURLs") ?? settings.Values.Map("uglyURLs").Flag(path.Split('/')[0])) == true;

    private string? PatternFor(string code, string kind, string section, string? path = null)
    {
        var permalinks = settings.Values.Map("languages").Map(code)["permalinks"] ?? settings.Values["permalinks"];
        if (permalinks is ListValue rules)
        {
            bool Allows(MapValue target) => (target.Text("kind") is not { } kinds || Glob.Matches(kinds, kind))
                && (target.Text("path") is not { } paths || Glob.Matches(paths.Swap("(?<=[{,])/", ""), path ?? section + "/x"));
            return rules.Items.OfType<MapValue>().FirstOrDefault(rule => Allows(rule.Map("target")))?.Text("pattern");
        }
        var table = permalinks as MapValue ?? MapValue.Empty;
        var key = section.Length == 0 ? "/" : section;
        return table.Map(kind).Text(key) ?? (kind is "page" or "term" ? table.Text(key) : null);
    }

    private string Expand(string pattern, HugoPage page, bool older)
    {
        var date = page.Date ?? DateTimeOffset.MinValue;
        string Dated(string format) => date.ToString(format, CultureInfo.InvariantCulture);
        var name = SitePath.Name(older ? page.Path : page.Path.Replace(' ', '-'));
        var slug = page.Values.FirstText("slug") ?? page.DatedSlug;
        var title = page.Values.Text("title") ?? "";
        var sections = Sections(page);
        return pattern.Swap(@"(?<!\\):(?<token>[a-zA-Z0-9]+)(\[(?<slice>[^\]]*)\])?", match => match.Part("token") switch
        {
            "year" => $"{date.Year}",
            "2006" => Dated("yyyy"),
            "06" => Dated("yy"),
            "month" or "01" => Dated("MM"),
            "1" => Dated("%M"),
            "monthname" or "January" => Dated("MMMM"),
            "Jan" => Dated("MMM"),
            "day" or "02" => Dated("dd"),
            "2" => Dated("%d"),
            "weekday" => $"{(int)date.DayOfWeek}",
            "weekdayname" or "Monday" => Dated("dddd"),
            "Mon" => Dated("ddd"),
            "yearday" => $"{date.DayOfYear}",
            "section" => sections.FirstOrDefault() ?? "",
            "sections" => string.Join('/', Slice(sections, match.Part("slice"))),
            "sectionslug" => SectionSlugs(page, sections).FirstOrDefault() ?? "",
            "sectionslugs" => string.Join('/', Slice(SectionSlugs(page, sections), match.Part("slice"))),
            "title" => Sanitized(title),
            "slug" => Sanitized(slug ?? title),
            "filename" => page.IsBranch ? "" : name,
            "contentbasename" => name,
            "slugorfilename" or "slugorcontentbasename" => Sanitized(slug ?? name),
            _ => match.Value,
        }).Replace("\\:", ":");
    }

    /// <summary>The folders down to the nearest section that holds the page.</summary>
    private string[] Sections(HugoPage page)
    {
        var nearest = SitePath.SelfAndAbove(page.IsBranch ? page.Path : SitePath.Folder(page.Path))
            .First(folder => !folder.Contains('/') || content.At(page.Code, folder) is { IsBranch: true });
        return nearest.Split('/', StringSplitOptions.RemoveEmptyEntries);
    }

    private string[] SectionSlugs(HugoPage page, string[] sections)
    {
        HugoPage? SectionAt(int depth) => content.At(page.Code, string.Join('/', sections[..(depth + 1)]));
        return [.. sections.Select((name, depth) => SectionAt(depth)?.Values.FirstText("slug", "title") ?? name)];
    }

    private static string[] Slice(string[] names, string slice)
    {
        int Bound(string text, int absent) =>
            Math.Clamp(text == "last" ? names.Length - 1 : int.TryParse(text, out var at) ? at : absent, 0, names.Length);
        return slice.Split(':') switch
        {
            [var from, var to] => names[Math.Min(Bound(from, 0), Bound(to, names.Length))..Bound(to, names.Length)],
            [{ Length: > 0 } one] => [.. names.Skip(Bound(one, 0)).Take(1)],
            _ => names,
        };
    }

    /// <summary>Keeps letters, digits and a few marks. A run of spaces is one hyphen, unless one stands beside it.</summary>
    private string Sanitized(string path)
    {
        if (settings.Values.Flag("removePathAccents") == true) path = WithoutAccents(path);
        path = path.Swap(@"(?!%[0-9a-fA-F]{2})[^\p{L}\p{Nd}\p{M}\s./\\_#+~@-]", "").Trim();
        path = path.Swap(@"(?<=-)\s+|\s+(?=-)", "").Swap(@"\s+", "-");
        return settings.Values.Flag("disablePathToLower") == true ? path : path.ToLowerInvariant();
    }
}
