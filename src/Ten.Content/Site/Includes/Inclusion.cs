using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Site.Includes;

/// <summary>The <c>include</c> shortcode: a file, or a part of one, shown as code or as Markdown.</summary>
/// <param name="page">The page that the result is part of.</param>
/// <param name="visibility">Null to read what is hidden too.</param>
internal sealed class Inclusion(Document page, SiteSources sources, Func<string, FileText?> readFile, Visibility? visibility = null)
{
    public const string Name = "include";
    public const string Doc = "Shows a file, or a part of one, as code or as Markdown.";

    public static readonly EquatableArray<Field> Parameters =
    [
        new("file", FieldType.Text,
            "Relative to the page; or to the project with a leading /, or to content/ with @/.") { Required = true },
        new("region", FieldType.Text, "The name after '#region' or 'region:' in the file."),
        new("lang", FieldType.Text, "The language; the file's extension by default."),
        new("title", FieldType.Text, "A caption above the code."),
        new("linenos", FieldType.Flag, "Shows line numbers."),
        new("hl_lines", FieldType.Text, "The lines to mark, such as \"1 3-4\"."),
        new("lines", FieldType.Text, "The lines to show, such as \"3-9\", \"3-\" or \"1,5-7\"."),
        new("as", FieldType.OneOf("code", "markdown"), "'markdown' makes the text part of the page; 'code' by default."),
    ];

    private static readonly string[] OnlyForCode = ["lang", "title", "linenos", "hl_lines"];

    public Document Page => page;

    public MarkdownOptions Dialect => sources.Config.Reading.Markdown;

    /// <summary>For a page that is checked or rendered. Only a draft may include what is hidden.</summary>
    public static Inclusion For(PageEntry page, SiteModel site, Func<string, FileText?> readFile) =>
        new(page.Document, site.Table.Sources, readFile, page.IsDraft ? null : site.Visibility);

    public static MapValue Bind(MapValue arguments) => ShortcodeCall.Bind(Parameters, arguments);

    public static bool IsMarkdown(ShortcodeCall call) => call.Name == Name && IsMarkdown(call.Arguments);

    public static bool IsMarkdown(MapValue arguments) => "markdown".Equals(arguments.Text("as"), OrdinalIgnoreCase);

    /// <summary>The language of included code: the one that is asked for, or else the file's extension or name.</summary>
    public static string LanguageOf(MapValue arguments)
    {
        var name = arguments.Text("file") ?? "";
        return arguments.Text("lang") ?? (SitePath.Extension(name) is ['.', .. var extension] ? extension : SitePath.Name(name));
    }

    /// <summary>The path from the project of the file that a call names. Null if it lies outside the folders that may be read.</summary>
    /// <param name="from">The file that the call is written in.</param>
    public static string? PathOf(string typed, SiteFile from, SiteSources sources)
    {
        var folders = sources.Folders;
        typed = typed.Replace('\\', '/');
        if (Urls.IsExternal(typed) || typed.Any(char.IsControl)) return null;

        var path = typed switch
        {
            ['@', '/', .. var rest] => SiteFolders.Combine(folders.Content, rest),
            ['/', ..] => SiteFolders.Combine("", typed),
            _ => SiteFolders.Combine(SitePath.Folder(folders.PathOf(from)), typed),
        };
        var isAllowed = folders.Holds(path) || sources.Config.Paths.MayInclude(path, folders);
        return isAllowed && !$"/{path}/".Contains("/.git/") ? path : null;
    }

    public static string? PathOf(ShortcodeCall call, SiteFile from, SiteSources sources) =>
        call.Name == Name && Bind(call.Arguments).Text("file") is { } typed ? PathOf(typed, from, sources) : null;

    /// <param name="arguments">Bound to <see cref="Parameters"/>.</param>
    /// <param name="from">The file that the call is written in.</param>
    public (Excerpt? Excerpt, Problem? Problem) Read(MapValue arguments, SiteFile from)
    {
        (Excerpt?, Problem) Fail(Rule rule, Value at, string message) => (null, new Problem(rule, from, at.Place, message));
        if (arguments["file"] is not Scalar typed)
            return Fail(Rules.WrongArguments, arguments, "The shortcode 'include' needs the argument 'file'.");
        if (Conflict(arguments) is var (value, conflict)) return Fail(Rules.WrongArguments, value, conflict);
        if (PathOf(typed.Text, from == page.File ? page.Location : from, sources) is not { } path)
        {
            return Fail(Rules.LeavesSite, typed,
                $"'{typed.Text}' lies outside the site. "
                    + "Move the file into the project, or list its folder as include under [paths] in site.toml.");
        }
        if (readFile(path) is not { } text)
        {
            return Fail(Rules.BrokenLink, typed,
                $"There is no file '{path}' in the site to include. A path starts from the page's folder, or with '/' from the project's.");
        }

        var file = sources.Folders.Locate(path) ?? new SiteFile(Area.Project, path);
        if (text.ProblemIn(file) is { } unreadable) return (null, unreadable);

        if (IsMarkdown(arguments) ? visibility?.HidesMarkdown(file, text.Text) == true : visibility?.Hides(file) == true)
            return Fail(Rules.LinkToDraft, typed, DraftRefusal(file));

        if (arguments["region"] is Scalar region)
        {
            var cut = Regions.Of(file, text).Cut(region.Text, out var fault);
            return cut is null ? Fail(Rules.MissingAnchor, region, fault) : (cut, null);
        }

        var whole = Excerpt.Of(file, text.Text);
        if (arguments["lines"] is Scalar lines)
            return LineRanges.Cut(whole, lines.Text, out var why) is { } part ? (part, null) : Fail(Rules.WrongArguments, lines, why);
        if (!IsMarkdown(arguments)) return (whole, null);

        var frontMatterLines = text.Text.Take(FrontMatterBlock.BodyStartIn(text.Text)).Count(c => c == '\n');
        return (whole with { Lines = [.. whole.Lines.Skip(frontMatterLines)] }, null);
    }

    private static string DraftRefusal(SiteFile file) => file.Area == Area.Data
        ? $"'{file}' holds a draft, whose text this would publish. Publish that row, or move it to another file."
        : $"'{file}' is a draft, whose text this would publish. "
            + "Take its draft mark away or move it out of its draft folder, and end its name with '_' to keep it from being a page.";

    private static (Value At, string Message)? Conflict(MapValue arguments)
    {
        if (arguments["region"] is not null && arguments["lines"] is { } lines)
            return (lines, "'lines' and 'region' each choose a part of the file. Remove one.");
        var idle = IsMarkdown(arguments) ? Array.Find(OnlyForCode, key => arguments[key] is not null) : null;
        return idle is null
            ? null
            : (arguments[idle] ?? arguments, $"'{idle}' is for code, and does nothing with as=\"markdown\". Remove it.");
    }
}
