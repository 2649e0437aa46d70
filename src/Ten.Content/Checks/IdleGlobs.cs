using Ten.Content.Routing;

namespace Ten.Content.Checks;

/// <summary>Says why a glob of pages matches none.</summary>
internal static class IdleGlobs
{
    public static bool MatchesAPage(string glob, RouteTable table) =>
        table.Pages.Any(page => Glob.Matches(glob, page.Source) || Glob.Matches(glob, page.NeutralSource));

    public static string Explain(string glob, RouteTable table)
    {
        var names = glob.TrimStart('/').Split(['/'], 2);
        var rest = names.Length > 1 ? names[1] : "";
        var folder = Spelling.Closest(names[0], table.Pages.Select(page => page.Source.Split('/')[0]).Distinct());
        string[] guesses = [SitePath.Join(folder ?? "", rest), rest, glob.Replace("*", "**")];
        var better = guesses.FirstOrDefault(guess => guess != "**" && MatchesAPage(guess, table));
        var remedy = Spelling.Remedy(better, "It starts from inside content/, as in 'blog/**'.");
        return $"The glob '{glob}' matches no page, so nothing comes of it. {remedy}";
    }
}
