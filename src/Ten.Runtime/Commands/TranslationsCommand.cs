using Ten.Composition;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Lists, for each language, the published pages that it lacks, and those that git knows to be out of date.</summary>
internal static class TranslationsCommand
{
    public static int Run(SiteApp app, Terminal terminal)
    {
        var site = app.Current.Model;
        if (!site.Config.Languages.AreDeclared)
        {
            terminal.Say("This site has one language. Declare another in site.toml, as in [languages.fr].");
            return ExitCode.Done;
        }

        var sets = site.Translations.Sets.Select(set => set.OrderBy(page => !page.Language.IsDefault).ToList()).ToList();
        foreach (var language in site.Config.Languages.All)
        {
            var lacking = sets.Where(set => !set.Exists(page => page.Language == language)).Select(set => set[0].Document.File).ToList();
            var state = lacking.Count == 0 ? "has every page." : $"lacks {lacking.Count:N0} of {Terminal.Count(sets.Count, "page")}:";
            terminal.Say($"{language.Name} ({language.Tag}) {state}");
            foreach (var file in lacking) terminal.Say("  " + app.Layout.Folders.PathOf(file));

            var older = sets.SelectMany(set => set.Where(page => page.Language == language && IsOlder(page, set[0], site))).ToList();
            if (older.Count > 0) terminal.Say($"{language.Name} ({language.Tag}) has {Terminal.Count(older.Count, "page")} older than the original:");
            foreach (var page in older) terminal.Say("  " + app.Layout.Folders.PathOf(page.Document.File));
        }
        return ExitCode.Done;
    }

    private static bool IsOlder(PageEntry page, PageEntry original, SiteModel site) =>
        original.Language.IsDefault && site.Options.Committed(page.Document.File) < site.Options.Committed(original.Document.File);
}
