namespace Ten.Import.Jekyll;

/// <summary>A page, post or other document, as Jekyll sees it.</summary>
/// <param name="Path">From the site's root, or for a document from its collection's folder.</param>
/// <param name="Collection">Null for a page.</param>
internal sealed record JekyllPage(Page Page, string Path, string? Collection)
{
    public MapValue Values => Page.Values;

    public DateTimeOffset? Date { get; set; }

    public List<string> Categories { get; } = [];

    public List<string> Tags { get; } = [];

    /// <summary>Its URL as Jekyll writes it into links, which may lack the <c>.html</c> of its file.</summary>
    public string Address { get; set; } = "/";

    public Match Dated { get; } = SitePath.Stem(Path).Find(@"^(?<year>\d{2,4})-(?<month>\d{1,2})-(?<day>\d{1,2})-(?<slug>.*)$");

    public DateTimeOffset? DayInName =>
        Dates.Parse($"{(Dated.Part("year").Length == 2 ? "20" : "")}{Dated.Part("year")}-{Dated.Part("month")}-{Dated.Part("day")}");

    public string Slug => Values.Text("slug") ?? (Dated.Success ? Dated.Part("slug") : SitePath.Stem(Path)).TrimEnd('.');

    /// <summary>A document without a title gets one from its name.</summary>
    public string? Title => Values.Text("title")
        ?? (Collection is null ? null : string.Join(' ', Slug.Split('-', StringSplitOptions.RemoveEmptyEntries).Select(Wording.FromName)));
}

/// <summary>Jekyll's permalinks.</summary>
internal static class JekyllUrls
{
    public static string Slugify(string text) => text.Swap(@"[^\p{M}\p{L}\p{Nd}]+", "-").Trim('-').ToLowerInvariant();

    /// <summary>What the site's permalink style puts after the name of a page.</summary>
    public static string Suffix(MapValue settings) => Style(settings) switch
    {
        [.., '/'] => "/",
        var style => style.EndsWith(":output_ext", Ordinal) ? ":output_ext" : "",
    };

    public static string Template(JekyllSettings settings, string collection) => settings.Collections.Map(collection).Text("permalink")
        ?? (collection == "posts" ? Style(settings.Values) : "/:collection/:path" + Suffix(settings.Values));

    /// <summary>The template of most of a collection's documents, which <c>defaults</c> may give.</summary>
    public static string Usual(JekyllSettings settings, string collection) =>
        settings.DefaultsFor($"_{collection}/", collection).Text("permalink") ?? Template(settings, collection);

    /// <param name="extension">That of the published file.</param>
    public static string Address(JekyllPage page, JekyllSettings settings, string extension = ".html")
    {
        var (folder, name) = (SitePath.Folder(page.Path), SitePath.Stem(page.Path));
        var template = page.Values.Text("permalink") ?? (page.Collection is not null ? Template(settings, page.Collection)
            : extension != ".html" ? "/:path/:basename:output_ext"
            : name == "index" ? "/:path/"
            : "/:path/:basename" + Suffix(settings.Values));
        string? Placeholder(string token) => token switch
        {
            "output_ext" => extension,
            "path" => page.Collection is null ? folder : SitePath.WithoutExtension(page.Path),
            "basename" => name,
            _ when page.Collection is null => null,
            "collection" => page.Collection,
            "name" => Slugify(name),
            "slug" => Slugify(page.Slug),
            "title" => page.Slug.Swap(@"[^\p{M}\p{L}\p{Nd}._~!$&'()+,;=@]+", "-").Trim('-'),
            "categories" => string.Join('/', page.Categories.Select(category => category.ToLowerInvariant()).Distinct()),
            "slugified_categories" => string.Join('/', page.Categories.Select(Slugify).Distinct()),
            _ => DatePart(token, page.Date ?? DateTimeOffset.UnixEpoch),
        };
        var filled = template.Swap(":(?<token>[a-z_]*[a-z])", match => Placeholder(match.Part("token")) ?? match.Value);
        return Addresses.Join(Urls.Decode(filled));
    }

    /// <summary>The URL of the file that Jekyll writes for an address.</summary>
    public static string FileUrl(string address, string extension = ".html") =>
        Urls.Canonical(address.EndsWith('/') || address.EndsWith(extension, Ordinal) ? address : address + extension);

    public static string? DatePart(string token, DateTimeOffset date)
    {
        var format = token switch
        {
            "year" => "yyyy",
            "short_year" => "yy",
            "month" => "MM",
            "i_month" => "%M",
            "short_month" => "MMM",
            "long_month" => "MMMM",
            "day" => "dd",
            "i_day" => "%d",
            "short_day" => "ddd",
            "long_day" => "dddd",
            "hour" => "HH",
            "minute" => "mm",
            "second" => "ss",
            _ => null,
        };
        return format is not null ? date.ToString(format, CultureInfo.InvariantCulture) : token switch
        {
            "y_day" => $"{date.DayOfYear:000}",
            "week" => $"{ISOWeek.GetWeekOfYear(date.DateTime):00}",
            "w_year" => $"{ISOWeek.GetYear(date.DateTime)}",
            "w_day" => $"{(((int)date.DayOfWeek + 6) % 7) + 1}",
            _ => null,
        };
    }

    private static string Style(MapValue settings) => settings.Text("permalink") switch
    {
        null or "date" => "/:categories/:year/:month/:day/:title:output_ext",
        "pretty" => "/:categories/:year/:month/:day/:title/",
        "ordinal" => "/:categories/:year/:y_day/:title:output_ext",
        "weekdate" => "/:categories/:year/W:week/:short_day/:title:output_ext",
        "none" => "/:categories/:title:output_ext",
        var own => own,
    };
}
