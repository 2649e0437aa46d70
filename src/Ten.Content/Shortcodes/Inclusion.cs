using System.Text.RegularExpressions;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Shortcodes;

/// <summary>The <c>include</c> shortcode: a file, or a named region of one, shown as code.</summary>
internal static class Inclusion
{
    public const string Name = "include";

    public static readonly EquatableArray<Field> Parameters =
    [
        new("file", FieldType.Text, "Relative to the page; or to the project with a leading /, or to content/ with @/.") { Required = true },
        new("region", FieldType.Text, "The name after '#region' or 'region:' in the file."),
        new("lang", FieldType.Text, "The language; the file's extension by default."),
        new("title", FieldType.Text, "A caption above the code."),
        new("linenos", FieldType.Flag, "Shows line numbers."),
        new("hl_lines", FieldType.Text, "The lines to mark, such as \"1 3-4\"."),
    ];

    /// <summary>The files that a page includes, by their paths from the project.</summary>
    public static IEnumerable<string> FilesOf(PageEntry page, SiteFolders folders) => page.Document.Shortcodes.Where(call => call.Name == Name)
        .Select(call => Shortcode.Bind(Parameters, call.Arguments).Text("file") is { } typed ? folders.PathFromPage(typed, page.Source) : null).OfType<string>();

    /// <param name="arguments">Bound to <see cref="Parameters"/>.</param>
    public static (string? Code, Problem? Problem) Read(MapValue arguments, PageEntry page, SiteFolders folders, Func<string, FileText?> readFile)
    {
        (string?, Problem) Fail(Rule rule, Value at, string message) => (null, new(rule, page.Document.File, at.Place, message));
        if (arguments["file"] is not Scalar typed) return Fail(Rules.WrongArguments, arguments, "The shortcode 'include' needs the argument 'file'.");
        if (folders.PathFromPage(typed.Text, page.Source) is not { } path)
            return Fail(Rules.LeavesSite, typed, $"'{typed.Text}' lies outside the site. Move the file into the project.");
        if (readFile(path) is not { } file)
            return Fail(Rules.BrokenLink, typed, $"There is no file '{path}' in the site to include. A path starts from the page's folder, or with '/' from the project's.");
        if (file.ProblemIn(new(Area.Project, path)) is { } unreadable) return (null, unreadable);
        if (arguments["region"] is not Scalar region) return (file.Text.TrimEnd('\n'), null);

        var (lines, names) = Regions.Cut(file.Text, region.Text);
        return lines is not null ? (lines, null) : Fail(Rules.MissingAnchor, region, names.Contains(region.Text)
            ? $"The region '{region.Text}' in '{path}' never ends. Add an '#endregion' line."
            : $"'{path}' has no region '{region.Text}'. " + Spelling.Remedy(Spelling.Closest(region.Text, names), $"Mark it with '#region {region.Text}' and '#endregion' lines, in comments if need be."));
    }

    private static class Regions
    {
        // Any comment syntax will do: "#region a", "// region: a", "<!-- #region a -->", and mdBook's "// ANCHOR: a".
        private static readonly Regex Marker = new(
            @"^\s*(?:[^\w\s]{1,4}\s*){0,3}(?:(?<end>endregion|ANCHOR_END)\b|(?:#region\b:?|#\s*region\b:?|region:|ANCHOR:)\s*(?<name>.*?)\s*(?:-->|\*/|\*\))?\s*$)", RegexOptions.CultureInvariant);

        public static (string? Lines, List<string> Names) Cut(string text, string wanted)
        {
            var (names, kept, depth) = (new List<string>(), new List<string>(), 0);
            foreach (var line in text.Split('\n'))
            {
                var marker = line.Length < 200 ? Marker.Match(line) : Match.Empty;
                if (marker.Groups["name"] is { Success: true, Value: var name })
                {
                    names.Add(name);
                    if (depth > 0 || name == wanted) depth++;
                }
                else if (depth > 0 && !marker.Success) kept.Add(line);
                else if (depth > 0 && --depth == 0) return (Dedent(kept), names);
            }
            return (null, names);
        }

        private static string Dedent(List<string> lines)
        {
            var indent = lines.Where(line => line.Trim().Length > 0).Select(line => line.Length - line.TrimStart().Length).DefaultIfEmpty().Min();
            return string.Join("\n", lines.Select(line => line.Substring(Math.Min(indent, line.Length)))).Trim('\n');
        }
    }
}
