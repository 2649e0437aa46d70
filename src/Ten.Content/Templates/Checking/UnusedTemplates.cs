using Ten.Content.Declarations;
using Ten.Content.Site;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Templates.Checking;

/// <summary>Finds the files in <c>templates/</c> that nothing uses, which are mostly misnamed.</summary>
internal static class UnusedTemplates
{
    private static readonly string[] ForeignEndings =
        [".htm", ".scriban", ".sbn", ".sbnhtml", ".liquid", ".tera", ".j2", ".jinja", ".jinja2", ".njk", ".tmpl", ".gohtml", ".hbs"];

    /// <summary>The names that Ten looks for by itself. Such a file may be waiting for its first page.</summary>
    private static readonly HashSet<string> Known = [.. BuiltInTheme.Templates.Keys, "content/default.html"];

    /// <param name="idle">The templates that no page reaches and no other extends.</param>
    public static IEnumerable<Problem> Check(SiteModel site, IEnumerable<SiteTemplate> idle, Findings findings)
    {
        foreach (var template in idle.Where(template => template.File.Theme is null && !Known.Contains(template.File.Path)))
        {
            var path = template.File.Path;
            if (path.StartsWith(TemplateSet.Partials, Ordinal))
            {
                if (!findings.MayIncludeAny && !findings.Reached.Contains(template))
                    yield return Unused(path, "No template includes this partial.", "Include it, or remove it.");
            }
            else if (!TemplateSet.IsFragment(path) && !MayBeChosen(site, path))
            {
                yield return Unused(path, "No page uses this template.", "Name it in a page's 'template' key, or remove it.");
            }
        }

        var own = site.Templates.Files.Where(file => file.Theme is null);
        foreach (var path in own.Select(file => file.Path).Where(path => !path.StartsWith("assets/", Ordinal)))
        {
            if (!ForeignEndings.Contains(SitePath.Extension(path))) continue;
            var stem = SitePath.WithoutExtension(path);
            yield return new Problem(Rules.NoEffect, new SiteFile(Area.Templates, path), Place.Start,
                $"Ten reads only .html and .xml files as templates. Rename this one to '{(TemplateFile.IsRead(stem) ? stem : stem + ".html")}'.");
        }
    }

    private static bool MayBeChosen(SiteModel site, string path)
    {
        // An editor knows nothing of the C# until the project has been built.
        var code = site.Table.Sources.Code;
        if (ReferenceEquals(code, SiteCode.None) || code.DecidesLayout || code.Pages.Any(page => page.HasLayout)) return true;

        return site.Sections.Any(section => path == $"section/{section.Type}.html"
            || (TemplateChoice.PageTemplateOf(section) is { } name && site.Templates.Layout(name)?.File.Path == path));
    }

    // A long folder's name must not make any two short names look alike.
    private static string? Closest(string path) =>
        Spelling.Closest(path, Known.Select(SitePath.WithoutExtension), maxEdits: SitePath.Name(path).Length < 6 ? 1 : 2);

    private static Problem Unused(string path, string lead, string otherwise)
    {
        var meant = ForeignHabits.OfFile(path)
            ?? Closest(SitePath.WithoutExtension(path))
            ?? Known.Where(known => SitePath.Name(known) == SitePath.Name(path)).Select(SitePath.WithoutExtension)
                .OrderBy(known => known, StringComparer.Ordinal).FirstOrDefault();
        var remedy = Spelling.Remedy(meant is null ? null : $"templates/{meant}.html", otherwise);
        return new Problem(Rules.NoEffect, new SiteFile(Area.Templates, path), Place.Start, $"{lead} {remedy}");
    }
}
