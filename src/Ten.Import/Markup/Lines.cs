namespace Ten.Import.Markup;

/// <summary>Indentation, and the marks of the lists and quotes that a line stands in.</summary>
internal static class Lines
{
    /// <summary>Matches what stands before a block on its line.</summary>
    public const string Lead = @"[ \t>]*(([-*+]|\d{1,9}[.)])[ \t]+)?";

    private const int TabStop = 4;

    public static bool IsBlank(string line) => string.IsNullOrWhiteSpace(line);

    public static int Indent(string line) =>
        line.TakeWhile(c => c is ' ' or '\t').Aggregate(0, (width, c) => c == ' ' ? width + 1 : width + TabStop - (width % TabStop));

    public static string Outdent(string line, int columns)
    {
        var at = 0;
        while (at < line.Length && line[at] is ' ' or '\t' && Indent(line[..at]) < columns) at++;
        return line[at..];
    }

    /// <summary>The text without the indentation that its lines share, and without blank lines at its ends.</summary>
    public static string Dedent(string text)
    {
        var lines = text.TrimEnd().Split('\n').SkipWhile(IsBlank).ToList();
        var shared = lines.Where(line => !IsBlank(line)).Select(Indent).DefaultIfEmpty().Min();
        return string.Join('\n', lines.Select(line => Outdent(line, shared)));
    }

    /// <summary>The same for what lies between two tags, which may start on the first tag's line.</summary>
    public static string Inner(string text) => text.Split('\n', 2) switch
    {
        [var first, var rest] when !IsBlank(first) =>
            (first.Trim() + (rest.Matches(@"\A[ \t]*\n") ? "\n\n" : "\n") + Dedent(rest)).TrimEnd(),
        _ => Dedent(text),
    };

    /// <summary>HTML without blank lines, which would end its block in Markdown, and without indentation.</summary>
    public static string Compact(string html) =>
        html.Matches(@"<(pre|textarea)\b|\smarkdown\b|```") ? html.Trim() : html.Swap(@"^\s+", "").Trim();

    public static string Prefix(string text, string prefix) =>
        string.Join('\n', text.Split('\n').Select(line => line.Length == 0 ? prefix.TrimEnd() : prefix + line));

    /// <summary>What later lines need before them to stay in the list item or quote that a lead opens.</summary>
    public static string Continuation(string lead) => lead.Swap(@"[^\s>]", " ");

    public static int StartOf(string text, int at) => at == 0 ? 0 : text.LastIndexOf('\n', at - 1) + 1;

    public static int EndOf(string text, int at) => text.IndexOf('\n', at) switch { < 0 => text.Length, var end => end };
}
