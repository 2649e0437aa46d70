using System.Text.RegularExpressions;
using Ten.Content.Site.Assets;
using Ten.Disk;

namespace Ten.Packages;

/// <summary>Notices a stylesheet that is written for Tailwind. A browser ignores its rules, and shows the page unstyled.</summary>
internal static partial class Tailwind
{
    private const string Remedy = "Ten does not run Tailwind. Move this file out of templates/, and have Tailwind write its result there: "
        + "npx @tailwindcss/cli -i styles/site.css -o templates/assets/site.css";

    public static bool IsPackage(string import) => import == "tailwindcss" || import.StartsWith("tailwindcss/", Ordinal);

    /// <summary>The error for an import that <see cref="IsPackage"/>, and that was not found as plain CSS.</summary>
    public static Problem OfImport(string import, SiteFile file, Place place) =>
        new(Rules.ProcessingFailed, file, place, $"'{import}' is an import for Tailwind, and not for a browser. {Remedy}");

    /// <summary>A warning for the first of Tailwind's rules that is left in a built stylesheet.</summary>
    public static Problem? OfRules(Bundle bundle, SiteFile entry, SiteLayout layout)
    {
        if (FirstRule(bundle.Text ?? "") is not { } built) return null;

        Problem At(SiteFile file, Place place) =>
            new(Rules.ProcessingFailed, file, place, $"A browser ignores '{built.Value}'. {Remedy}") { Severity = Severity.Warning };
        foreach (var input in bundle.Inputs.Where(input => AssetFiles.IsStylesheet(input) && !ImportedFiles.IsInstalled(input)))
        {
            var text = layout.Read(input)?.Text ?? "";
            if (FirstRule(text, built.Value) is not { } rule) continue;
            return At(layout.Folders.Locate(input) ?? new SiteFile(Area.Project, input), new LineMap(text).At(rule.Index, rule.Length));
        }
        return At(entry, Place.Start);
    }

    private static Group? FirstRule(string css, string? name = null) =>
        Token().Matches(css).Select(token => token.Groups["rule"]).FirstOrDefault(rule => rule.Success && (name ?? rule.Value) == rule.Value);

    // Comments, strings and escapes are matched too, so that what they hold is passed by. "@apply --name" is CSS's own.
    [GeneratedRegex("""
        /\*.*?(?:\*/|\z) | "(?:\\.|[^"\\\n])*" | '(?:\\.|[^'\\\n])*' | url\([^)"']*\) | \\.
        | (?<rule>@(?:tailwind|apply(?!\s+--)|theme|utility|variant|custom-variant|plugin|config|source|reference|screen))(?![\w-])
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.Singleline)]
    private static partial Regex Token();
}
