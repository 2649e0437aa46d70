using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Site.Lists;
using Ten.Content.Site.Redirects;
using Ten.Content.Site.Routes;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Finds the names that Windows or macOS cannot hold: among a site's own files, and among those that it exports.</summary>
/// <param name="comparesCase">False to leave out the names that differ only in letter case.</param>
internal sealed class PortabilityChecker(bool comparesCase)
{
    private static readonly char[] Forbidden = ['<', '>', ':', '"', '|', '?', '*', '\\'];
    private static readonly string[] UrlKeys = ["path", "slug", "permalink"];

    private static readonly HashSet<string> Devices = new(
        ["con", "prn", "aux", "nul", "conin$", "conout$", .. "123456789¹²³".SelectMany(digit => new[] { $"com{digit}", $"lpt{digit}" })],
        StringComparer.OrdinalIgnoreCase);

    /// <summary>Each file and folder that has been met, as it was first spelt.</summary>
    private readonly Dictionary<string, string> _first = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _seen = [];

    /// <param name="Name">The part of the path that is at fault.</param>
    private sealed record Fault(string Name, string Reason);

    public static IEnumerable<Problem> Check(SiteModel site)
    {
        var problems = new List<Problem>();
        var reported = new HashSet<string>();

        // Two files that want one URL are reported as that, and would be again for their folders.
        var comparesCase = !site.Routes.Problems.Any(problem => problem.Rule == Rules.Collision);
        var sources = new PortabilityChecker(comparesCase);
        var templates = site.Templates.Files.Select(file => file.File);
        foreach (var file in site.Routes.All.Select(route => route.Source).OfType<SiteFile>().Concat(templates))
        {
            if (file.Area == Area.Theme || file.Theme is not null || sources.Add(file.ToString()) is not { } fault) continue;
            reported.Add(Urls.Dashed(SitePath.Stem(fault.Name)));
            problems.Add(new Problem(Rules.UnportableName, file, Place.Start, $"{fault.Reason} Rename it."));
        }

        // A folder's own page comes before those beneath it, since that is where its name was chosen.
        var outputs = new PortabilityChecker(comparesCase);
        foreach (var route in site.Routes.All.OrderBy(route => route.Url.Length))
        {
            if (outputs.Add(Urls.OutputPath(route.Url)) is not { } fault) continue;
            var cause = CauseOf(route, fault.Name);
            if (cause is null && reported.Contains(Urls.Dashed(SitePath.Stem(fault.Name)))) continue;
            var (file, place) = cause ?? (route.Source ?? FirstPageOf(route)?.Document.File ?? SiteFile.Config, Place.Start);
            problems.Add(new Problem(Rules.UnportableName, file, place, $"This is published as '{route.Url}'. {fault.Reason} Choose another name."));
        }
        return problems;
    }

    /// <summary>What is wrong with the parts of a path that no earlier path had.</summary>
    private Fault? Add(string path)
    {
        if (path.Length == 0 || !_seen.Add(path)) return null;
        var above = Add(SitePath.Folder(path));
        var (name, folded) = (SitePath.Name(path), Names.Nfc(path));
        if (Refusal(name) is { } reason) return above ?? new Fault(name, $"Windows cannot hold the name '{name}', since {reason}.");
        if (!comparesCase || _first.TryAdd(folded, path) || SitePath.Folder(_first[folded]) != SitePath.Folder(path)) return above;
        return above ?? new Fault(name, $"Windows and macOS take '{path}' and '{_first[folded]}' for one name, and would merge them.");
    }

    private static string? Refusal(string name)
    {
        var at = name.IndexOfAny(Forbidden);
        if (at >= 0) return $"it holds '{name[at]}'";
        if (name.EndsWith('.') || name.EndsWith(' ')) return "it ends in a dot or a space";
        var dot = name.IndexOf('.');
        var stem = (dot < 0 ? name : name.Substring(0, dot)).TrimEnd(' ');
        return Devices.Contains(stem) ? $"'{stem}' is a device there" : null;
    }

    /// <summary>The value that put a name into a route's URL; null if it comes from a file's name.</summary>
    private static (SiteFile File, Place Place)? CauseOf(Route route, string name)
    {
        if (route is RedirectRoute { IsAlias: true } alias) return (alias.Owner.Document.File, alias.Place);
        if (route is TaxonomyRoute) return (SiteFile.Config, Place.Start);
        if (FirstPageOf(route) is not { } page) return null;

        var entries = route is TermRoute
            ? page.Fields.BuiltIn.Select(each => each.Entry).Concat(page.Fields.Own.Entries).Where(entry => entry.Name is not ("title" or "slug"))
            : UrlKeys.Select(page.Fields.Find).OfType<Entry>();
        bool Gives(Scalar value) => route is TermRoute
            ? Names.TermSlug(value.Text) == name
            : Urls.Dashed(Urls.Decode(value.Text)).Contains(name.EndsWith(".html", Ordinal) ? SitePath.WithoutExtension(name) : name);

        foreach (var entry in entries)
        {
            var file = entry.IsDefault ? SiteFile.Config : page.Document.File;
            if (ScalarsIn(entry.Value).FirstOrDefault(Gives) is { } value) return (file, value.Place);
        }
        return null;
    }

    private static PageEntry? FirstPageOf(Route route) =>
        route.Page ?? (route as TermRoute)?.Term.Members.FirstOrDefault() ?? (route as SectionRoute)?.Section.Members.FirstOrDefault();

    private static IEnumerable<Scalar> ScalarsIn(Value value) => value switch
    {
        Scalar scalar => [scalar],
        MapValue map => map.Entries.SelectMany(entry => ScalarsIn(entry.Value)),
        _ => value.AsList().SelectMany(ScalarsIn),
    };
}
