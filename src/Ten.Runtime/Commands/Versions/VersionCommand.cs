using System.Text.RegularExpressions;
using Ten.Composition;
using Ten.Content.Checks;
using Ten.Content.Problems;
using Ten.Content.Settings;
using Ten.Content.Text;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Freezes the current manual: copies its folder, and declares the copy as a version.</summary>
internal static partial class VersionCommand
{
    public static int Run(SiteApp app, Terminal terminal, string name) => NewFiles.InProject(app, terminal, () =>
    {
        var (snapshot, layout) = (app.Current, app.Layout);
        var config = snapshot.Model.Config;
        name = name.Trim();
        if (config.Versions.Current is not { Folder: { } from } current)
            return Refuse(terminal, "site.toml names no current version. Add a [[versions]] table with its 'name' and 'folder'. (Ten's own is --version.)");

        var folder = SitePath.Join(SitePath.Folder(from), FolderNameOf(name));
        var copy = new VersionCopy(snapshot, current, folder);
        if (Refusal(name, folder, config) is { } refusal) return Refuse(terminal, refusal);
        if (copy.Folders.FirstOrDefault(path => Path.Exists(layout.FullPath(SiteFile.Content(path)))) is { } taken)
            return Refuse(terminal, $"'{SiteFile.Content(taken)}' exists already. Move it away, or give the version another name.");

        var settings = new EditedFile(layout, SiteFile.Config);
        if (!AddEntry(settings, name, folder, config.Versions))
            return Refuse(terminal, "The versions in site.toml are written as one list. Write each as a [[versions]] table.");

        // The links of a site with errors cannot all be followed.
        if (copy.Plan().Where(problem => problem.IsError).ToList() is { Count: > 0 } errors)
        {
            terminal.Report(errors, layout);
            terminal.Fail("Mend these first. Nothing was copied.");
            return ExitCode.SiteHasErrors;
        }

        var count = copy.Write();
        settings.WriteTo(layout.FullPath(SiteFile.Config), overwrite: true);
        terminal.Say($"Copied {Terminal.Count(count, "file")} to {layout.Folders.PathOf(SiteFile.Content(folder))}/, and added '{name}' to site.toml.");
        foreach (var note in copy.Notes) terminal.Say(note);

        var after = snapshot.With(app.Reader.Scan(snapshot.Model.Table.Sources));
        var problems = new SiteChecker(after.Model.Table, after.Disk.Read).CheckAll().Where(problem => problem.IsError).ToList();
        terminal.Report(problems, layout);
        return problems.Count > 0 ? ExitCode.SiteHasErrors : ExitCode.Done;
    });

    /// <summary><c>v4.x</c> for "4.x".</summary>
    private static string FolderNameOf(string name)
    {
        var plain = NoPartOfName().Replace(Names.Nfc(name).ToLowerInvariant(), "-").Trim('-', '.');
        return plain is [>= '0' and <= '9', ..] ? "v" + plain : plain;
    }

    private static string? Refusal(string name, string folder, SiteConfig config)
    {
        if (FolderNameOf(name).Length == 0 || name.Any(char.IsControl)) return "A version's name is one line with a letter or a digit, as 4.x is.";
        if (config.Languages.Find(folder) is not null || SitePath.Name(folder) is "drafts" or "pages")
            return $"A folder called '{folder}' has a meaning of its own. Give the version another name.";

        return config.Versions.All.FirstOrDefault(version => version.Slug == Names.TermSlug(name)) switch
        {
            null => null,
            { IsCurrent: true } same => $"'{same.Name}' is the current version. In site.toml, give that the next one's name, and run this again.",
            var same => $"There is a version '{same.Name}' already. Give this one another name.",
        };
    }

    /// <summary>The copy is newer than the versions after the current one, so it goes before them.</summary>
    private static bool AddEntry(EditedFile settings, string name, string folder, VersionSettings versions)
    {
        bool IsHeader(SiteVersion version) => settings.Line(version.Table.Place.Line).TrimStart().StartsWith("[[", Ordinal);
        if (!versions.All.All(IsHeader)) return false;

        var entry = $"[[versions]]\nname = {Quoted(name)}\nfolder = {Quoted(folder)}\n";
        if (versions.All.SkipWhile(version => !version.IsCurrent).Skip(1).FirstOrDefault() is { } next)
            settings.Replace(new Place(next.Table.Place.Line, 1), entry + "\n");
        else
            settings.Append("\n" + entry);
        return true;
    }

    private static string Quoted(string text) => $"\"{text.Replace(@"\", @"\\").Replace("\"", "\\\"")}\"";

    private static int Refuse(Terminal terminal, string message)
    {
        terminal.Fail(message);
        return ExitCode.WrongUsage;
    }

    [GeneratedRegex(@"[^\p{L}\p{M}\p{Nd}.]+")]
    private static partial Regex NoPartOfName();
}
