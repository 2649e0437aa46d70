using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>A URL that an author chose, as a path, a slug, an alias or a result of <c>Slugs</c>.</summary>
internal static class AuthoredUrl
{
    /// <returns>A folder URL unless the text ends in <paramref name="fileEnding"/>; or why it cannot be one of the site's.</returns>
    public static (string Url, string? Fault) Read(string typed, string fileEnding = ".html")
    {
        var path = Urls.Decode(typed.Trim());
        var fault = typed.IndexOfAny(['?', '#']) >= 0 ? "it holds a query or a fragment" : Urls.Escapes(path);
        var url = "/" + string.Join("/", path.Split('/').Where(name => name.Trim().Length > 0).Select(Urls.Dashed));
        var isFile = path.EndsWith(fileEnding, OrdinalIgnoreCase) || path.EndsWith(".htm", OrdinalIgnoreCase);
        return (Urls.Canonical(isFile || url == "/" ? url : url + "/"), fault);
    }

    /// <summary>Spells a name so that <see cref="Read"/> takes each character of it as it is.</summary>
    public static string Literal(string name) => name.Replace("%", "%25").Replace("#", "%23").Replace("?", "%3F");

    public static string Refusal(string key, string typed, string fault) =>
        $"'{typed}' in '{key}' is not a path inside the site: {fault}. Write it like /docs/start/.";
}

/// <summary>Patterns such as <c>/:year/:month/:slug/</c>.</summary>
internal static class Permalinks
{
    public static readonly IReadOnlyList<string> Tokens = [":year", ":month", ":day", ":slug", ":title", ":filename", ":section"];

    /// <summary>Without a token it is one URL, as Jekyll's <c>permalink: /</c> is, and cannot serve the pages beneath a section.</summary>
    public static bool IsPattern(Value value) => value is Scalar scalar && scalar.Text.Contains(':');

    public static string? UnknownToken(string pattern) => pattern.Split(':').Skip(1)
        .Select(rest => ":" + string.Concat(rest.TakeWhile(char.IsLetter))).FirstOrDefault(token => token.Length > 1 && !Tokens.Contains(token));

    /// <summary>Null if the pattern needs a date that the page lacks.</summary>
    public static string? Expand(string pattern, PageEntry page)
    {
        if (page.Date is null && Tokens.Take(3).Any(pattern.Contains)) return null;
        string Part(string format) => page.Date?.ToString(format, CultureInfo.InvariantCulture) ?? "";
        var own = page.Language.NeutralFolder(page.Folder);
        var folder = page.IsIndex ? SitePath.Folder(own) : own;
        var slug = page.Fields.Text("slug") ?? AuthoredUrl.Literal(page.Name);
        // Jekyll's :title is the slug, which keeps a moved blog's URLs.
        return pattern.Replace(":year", Part("yyyy")).Replace(":month", Part("MM")).Replace(":day", Part("dd"))
            .Replace(folder.Length == 0 ? ":section/" : ":section", AuthoredUrl.Literal(folder.Split('/')[0])).Replace(":section", "")
            .Replace(":filename", AuthoredUrl.Literal(page.Name)).Replace(":title", ":slug").Replace(":slug", slug);
    }
}
