using System.Text.RegularExpressions;
using Ten.Content.Site;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Links;
using Ten.Content.Site.StaticFiles;
using Ten.Disk;

namespace Ten.Packages;

/// <summary>Checks the URLs in one built stylesheet, and gives them the base path.</summary>
internal sealed partial class StylesheetLinks(SiteModel site, SiteLayout layout, SiteFile entry, Bundle bundle)
{
    private readonly HashSet<string> _bundled = [.. bundle.Files.Select(file => file.Name)];

    public string Resolve(string css, List<Problem> problems) => Token().Replace(css, token =>
    {
        if (token.Groups["url"] is not { Success: true, Length: > 0 } written) return token.Value;
        var typed = Escape().Replace(written.Value, Unescaped);
        if (HrefOf(typed, problems) is not { } href) return token.Value;
        var at = written.Index - token.Index;
        return token.Value[..at] + href + token.Value[(at + written.Length)..];
    });

    /// <returns>Null to leave it as it is.</returns>
    private string? HrefOf(string typed, List<Problem> problems)
    {
        var (encoded, query, fragment) = Urls.Split(typed.Trim());
        var path = Urls.Decode(encoded);
        if (path.Length == 0 || Urls.IsExternal(encoded) || IsBundled(path) || IsBundled(encoded)) return null;

        var (file, place) = Spelt(typed);

        // Sass leaves a partial's URLs as they are, so they start from the stylesheet. Those of plain CSS start from its own file.
        var isPlain = file.Area == Area.Templates && SitePath.Extension(file.Path) == ".css";
        var url = path[0] is '/' or '@' ? path : Urls.Resolve(FileRoute.ThemeUrl(isPlain ? file : entry), path);
        var link = site.Links.Resolve(Urls.Encode(url), from: null);
        if (link.Route is { } route)
        {
            var suffix = query + (fragment is null ? "" : "#" + fragment);
            return site.Href(route.Url) + Unsafe().Replace(suffix, unsafeOne => Uri.EscapeDataString(unsafeOne.Value));
        }
        if (link.Outcome != LinkOutcome.Broken) return null;

        if (Tailwind.IsPackage(typed))
        {
            problems.Add(Tailwind.OfImport(typed, file, place));
            return null;
        }

        var close = Spelling.Closest(url, site.Routes.All.OfType<FileRoute>().Select(each => each.Url));
        var remedy = Spelling.Remedy(close, "Add the file; if something else serves it, list it under [links] ignore in site.toml.");
        problems.Add(new Problem(Rules.BrokenLink, file, place, $"The URL '{typed}' leads nowhere. {remedy}"));
        return null;
    }

    private bool IsBundled(string path) => path.StartsWith("./", Ordinal) && _bundled.Contains(path[2..]);

    // A URL that Sass put together from parts is spelt nowhere, and then the stylesheet is where to look.
    private (SiteFile File, Place Place) Spelt(string typed)
    {
        foreach (var input in bundle.Inputs.Where(AssetFiles.IsStylesheet))
        {
            var text = layout.Read(input)?.Text ?? "";
            foreach (var (open, close) in (ReadOnlySpan<(char, char)>)[('(', ')'), ('"', '"'), ('\'', '\'')])
            {
                var at = text.IndexOf($"{open}{typed}{close}", Ordinal);
                if (at < 0) continue;
                return (layout.Folders.Locate(input) ?? new SiteFile(Area.Project, input), new LineMap(text).At(at + 1, typed.Length));
            }
        }
        return (entry, Place.Start);
    }

    private static string Unescaped(Match escape) => escape.Groups["code"] is { Success: true } code
        ? (Rune.TryCreate(Convert.ToInt32(code.Value, 16), out var rune) ? rune : Rune.ReplacementChar).ToString()
        : escape.Value[1..];

    // Comments and strings are matched too, so that what they hold is passed by. A namespace's URL is only a name.
    [GeneratedRegex("""
        /\*.*?(?:\*/|\z)
        | @namespace\b[^;]*
        | (?<![\w-])url\(\s*(?:"(?<url>(?:\\.|[^"\\\n])*)"|'(?<url>(?:\\.|[^'\\\n])*)'|(?<url>(?:\\.|[^\s"'()\\])*))\s*\)
        | (?:@import\s*|image-set\(\s*|(?<=image-set\([^;{}]{0,400}),\s*)(?:"(?<url>(?:\\.|[^"\\\n])*)"|'(?<url>(?:\\.|[^'\\\n])*)')
        | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])*' | \\.
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.Singleline | RegexOptions.CultureInvariant)]
    private static partial Regex Token();

    [GeneratedRegex(@"\\(?:(?<code>[0-9a-fA-F]{1,6})\s?|.)", RegexOptions.Singleline)]
    private static partial Regex Escape();

    [GeneratedRegex("""[\s"'()\\]""")]
    private static partial Regex Unsafe();
}
