using Ten.Composition;
using Ten.Content.Site;
using Ten.Content.TemplateFiles;
using Ten.Reporting;

namespace Ten.Commands;

internal static class ThemeCommand
{
    public static int Run(SiteApp app, Terminal terminal) => NewFiles.InProject(app, terminal, () =>
    {
        foreach (var path in ThemeAssetChoice.PathsToCopy(new SiteModel(app.Table, new ModelOptions { Drafts = true })))
        {
            var file = new SiteFile(Area.Templates, path);
            var isNew = NewFiles.TryCreate(app.Layout.FullPath(file), BuiltInTheme.Read(path));
            terminal.Say($"{(isNew ? "Created" : "Kept   ")} {app.Layout.Folders.PathOf(file)}");
        }
        terminal.Say("Delete the files that you leave unchanged, and they will follow Ten's updates.");
        return ExitCode.Done;
    });
}
