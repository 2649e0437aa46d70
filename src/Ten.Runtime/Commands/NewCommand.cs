using Ten.Composition;
using Ten.Content.Documents;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Disk;
using Ten.Reporting;

namespace Ten.Commands;

/// <summary>Creates a draft that has every key its section requires, each with a value to start from.</summary>
internal static class NewCommand
{
    public static int Run(SiteApp app, Terminal terminal, string typed, DateOnly today) => NewFiles.InProject(app, terminal, () =>
    {
        var (layout, sources) = (app.Layout, app.Reader.Scan(app.Table.Sources));
        var source = ContentPaths.FromArgument(typed.Trim(), layout);
        source = source.EndsWith('/') ? source + "index.md" : ContentFiles.IsMarkdown(source) ? source : source + ".md";
        var path = layout.Folders.PathOf(SiteFile.Content(source));
        var reason = Urls.Escapes(source)
            ?? (source.StartsWith('/') || new SiteBoundary(layout, allowOutside: false).StandingOf(path) != Standing.Inside ? "it lies outside the site"
            : ContentFiles.RoleOf(source, sources.Config.Reading) != ContentRole.Document ? "a file of that name would be ignored" : null);
        if (reason is not null)
        {
            terminal.Fail($"'{typed}' cannot be a page: {reason}. Give a path under {layout.Folders.Content}/, such as blog/first-post.md.");
            return ExitCode.WrongUsage;
        }
        if (!NewFiles.TryCreate(layout.FullPath(path), FrontMatter(source, sources, today)))
        {
            terminal.Fail($"{path} already exists, and was left as it is. Choose another name.");
            return ExitCode.WrongUsage;
        }
        terminal.Say($"Created {path}");
        return ExitCode.Done;
    });

    private static string FrontMatter(string source, SiteSources sources, DateOnly today)
    {
        // Routing the file as if it were there tells its name and its section.
        var table = Router.Route(sources with { Documents = [.. sources.Documents.Where(each => each.Source != source), new(source, 0)] });
        var page = table.Pages.First(each => each.Source == source);
        var meta = new MetaTypes(table with { Pages = [.. table.Pages.Where(each => each != page)] });
        var type = page.Role == PageRole.Section ? FieldType.RecordOf() : meta.TypeOf(page);

        var words = page.Name.Replace('-', ' ').Replace('_', ' ').Trim();
        var day = today.ToString("O", CultureInfo.InvariantCulture);
        List<string> lines = ["---", $"title: {Quoted(words.Length == 0 ? page.Name : char.ToUpperInvariant(words[0]) + words[1..])}"];
        var needsDate = type.Fields.Any(field => field is { Name: "date", Required: true }) || !IsInManual(page, table);
        if (page.Date is null && page.Role != PageRole.Section && needsDate) lines.Add($"date: {day}");
        // A draft index file would hide the whole section, and its published pages with it.
        bool IsPublishedBelow(PageEntry other) => other != page && !other.IsDraft && SitePath.SelfAndAbove(other.Folder).Contains(page.Folder);
        if (page.Role != PageRole.Section || !table.Pages.Any(IsPublishedBelow)) lines.Add("draft: true");

        var defaults = sources.Config.Defaults.For(source);
        foreach (var field in type.Fields.Where(field => field.Required && defaults[field.Key] is null))
        {
            if (field.Name is "title" or "date" or "draft") continue;
            var choices = field.Type.Kind == FieldKind.Choice ? $" # {string.Join(", ", field.Type.Choices)}" : "";
            lines.Add($"{Key(field)}: {Sample(field, day)}{choices}");
        }
        return string.Join('\n', [.. lines, "---", "", ""]);
    }

    // A manual may hold a blog or a changelog, whose pages do have dates.
    private static bool IsInManual(PageEntry page, RouteTable table)
    {
        var site = new SiteModel(table, new ModelOptions { Drafts = true });
        var section = site.SectionOf(page);
        var isMostlyDated = section.Members.Count(each => each.Date is not null) * 2 >= section.Members.Count;
        return site.Navigation.ManualOf(section) is not null && !section.SelfAndAbove().Any(above => above.IsBlog) && !isMostlyDated;
    }

    private static string Sample(Field field, string today) => field.Type.Kind switch
    {
        FieldKind.List => "[]",
        FieldKind.Record or FieldKind.Map => $"{{{string.Join(", ", field.Type.Fields.Where(inner => inner.Required).Select(inner => $"{Key(inner)}: {Sample(inner, today)}"))}}}",
        _ when field.Limits is { Allowed: [var first, ..] } => Quoted(first),
        FieldKind.Whole or FieldKind.Number => field.Limits?.Min ?? "0",
        FieldKind.Flag => "false",
        FieldKind.Day or FieldKind.Moment => today,
        FieldKind.Choice when field.Type.Choices is [var first, ..] => first,
        FieldKind.Url => "https://example.org/",
        FieldKind.Link => "/",
        _ => "TODO",
    };

    private static string Key(Field field) => field.Key.All(c => char.IsLetterOrDigit(c) || c is '_' or '-') ? field.Key : Quoted(field.Key);

    private static string Quoted(string text) => $"\"{text.Replace("\\", "\\\\").Replace("\"", "\\\"")}\"";
}
