using Ten.Composition;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Lists, for each language, the published pages that it lacks.</summary>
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
        }
        return ExitCode.Done;
    }
}
