using System.Text.RegularExpressions;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.Checks;

/// <summary>Finds the files whose names promise something that they do not get: a date, a language, a page of their own.</summary>
internal static class FileNameChecker
{
    public static IEnumerable<Problem> OfPage(PageEntry page, SiteConfig config)
    {
        if (page is { Date: null, Name: [>= '0' and <= '9', ..], Role: not PageRole.Section, Document.IsDamaged: false } && NearlyHasDate(page.Name))
        {
            yield return new Problem(Rules.NoEffect, page.Document.File, page.Document.Place, "This name nearly starts with a date, but the page has none. "
                + "Name it like 2024-03-07-title, with a day that exists, or give it a 'date'.");
        }
        if (config.Languages.AreDeclared && UndeclaredLanguage(page, config.Languages) is { } tag)
        {
            var longTags = config.Languages.All.Select(each => each.Tag).Where(each => each.Length > 2);
            var remedy = Spelling.Remedy(Spelling.Closest(tag, longTags), $"Add [languages.{tag}], or rename the file.");
            yield return new Problem(Rules.UnknownLanguage, page.Document.File, page.Document.Place,
                $"'{tag}' looks like a language, but site.toml does not declare it, so this is a page in {page.Language.Name}. {remedy}");
        }
    }

    public static IEnumerable<Problem> OfAssets(RouteTable table)
    {
        var reading = table.Sources.Config.Reading;
        foreach (var asset in table.Assets)
        {
            var file = SiteFile.Content(asset.Source);
            if (!asset.IsDraft && ContentFiles.IsForeignFormat(asset.Source) && ContentFiles.RoleOf(asset.Source, reading) == ContentRole.Document)
            {
                yield return new Problem(Rules.ForeignMarkup, file, Place.Start, $"Ten does not render {SitePath.Extension(asset.Source)} files, "
                    + "so this one is published as its source. Convert it to .md, or list it under 'raw' or 'ignore' in site.toml.");
            }
            if (asset is { IsDraft: true, Source: "_redirects" or "_headers" })
            {
                yield return new Problem(Rules.NoEffect, file, Place.Start,
                    "Under content/ its '_' makes this file a draft, so the host never gets it. Move it to static/.");
            }
        }
    }

    private static bool NearlyHasDate(string name) => Regex.IsMatch(name, """
        \A(?: (?:19|20)[0-9]{2} (?<mark>[-_.]) [0-9]{1,2} \k<mark> [0-9]{1,2}
            | (?:19|20)[0-9]{2} (?:0[1-9]|1[0-2]) [0-3][0-9]
            | [0-3][0-9] - [0-3][0-9] - (?:19|20)[0-9]{2} )
        (?![0-9])
        """, RegexOptions.IgnorePatternWhitespace);

    private static string? UndeclaredLanguage(PageEntry page, LanguageSettings languages)
    {
        var stem = SitePath.Stem(page.NeutralSource);
        var tag = stem.Substring(stem.Length - SitePath.Extension(stem).Length).TrimStart('.');
        var looksLikeOne = LanguageSettings.IsTag(tag.Replace('_', '-')) && IsLanguageCode(tag.Split('-', '_')[0]);
        return looksLikeOne && languages.Find(tag) is null ? tag : null;
    }

    /// <summary>ISO 639-1, less the codes that more often end the name of a program or a domain, such as sh, ts and so.</summary>
    private static bool IsLanguageCode(string code) => code.Length == 2 && Codes.IndexOf($" {code} ", OrdinalIgnoreCase) >= 0;

    private const string Codes = " af am ar az be bg bn bs ca cs cy da de el en eo es et eu fa fi fr ga gl gu he hi hr hu hy id is it ja ka kk km kn ko ku"
        + " lo lt lv mk ml mn mr ms mt my nb ne nl nn no pa pl pt ro ru si sk sl sq sr sv sw ta te th tl tr uk ur uz vi zh ";
}
