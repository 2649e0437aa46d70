using System.Text.RegularExpressions;
using Scriban;
using Scriban.Parsing;
using Scriban.Syntax;
using Ten.Content.Documents;

namespace Ten.Content.TemplateFiles;

/// <summary>One template of the site or the theme, or an HTML or XML content file. It is parsed on first use.</summary>
internal sealed class SiteTemplate(SiteFile file, string text, Problem? unreadable = null)
{
    /// <summary>The limit of Scriban's own parser.</summary>
    private const int MaxDepth = 250;

    private readonly Lazy<(Template? Template, Problem? Problem)> _parsed = new(() => unreadable is null ? Parse(file, text) : (null, unreadable));

    public SiteFile File { get; } = file;

    public string Text { get; } = text;

    public bool IsTheme => File.Area == Area.Theme;

    /// <summary>Null if it has a syntax error.</summary>
    public Template? Parsed => _parsed.Value.Template;

    public Problem? SyntaxProblem => _parsed.Value.Problem;

    /// <summary>A tag of Jinja, Tera or Liquid is plain text to Scriban, and would be published as it is.</summary>
    public Problem? ForeignTag =>
        Text.Contains("{%") && !Text.Contains("{%{") && Regex.Match(Text, @"\{%-?\s*(extends|block|if|for|include|set|assign|macro|import)\b") is { Success: true } tag
            ? new(Rules.TemplateSyntax, File, new LineMap(Text).At(tag.Index, tag.Length), $"Templates are Scriban, which prints '{tag.Value}' as text. Write statements as {{{{ if x }}}} ... {{{{ end }}}}.")
            { Severity = Severity.Warning }
            : null;

    /// <summary>The literal in the <c>extends "name"</c> that it starts with.</summary>
    public ScriptLiteral? Extends =>
        Parsed?.Page?.Body?.Statements.FirstOrDefault(statement => !IsBlank(statement))
            is ScriptExpressionStatement { Expression: ScriptFunctionCall { Target: ScriptVariable { Name: "extends" }, Arguments: [ScriptLiteral { Value: string } name] } } ? name : null;

    /// <summary>True if its code has a variable or a member whose name holds this word.</summary>
    public bool Mentions(string word) => Parsed?.Page is { } page && Mentions(page, word);

    /// <summary>Scriban's places name a template by this, from which <see cref="FileOf"/> finds it again.</summary>
    public static string IdOf(SiteFile file) => file.Theme is null ? $"{(int)file.Area}:{file.Path}" : $"{file.Theme}\0{file.Path}";

    public static SiteFile? FileOf(SourceSpan span) =>
        span.FileName?.Split('\0') is [var theme, var inTheme] ? new SiteFile(Area.Templates, inTheme) { Theme = theme }
        : span.FileName is [>= '0' and <= '9' and var area, ':', .. var path] ? new((Area)(area - '0'), path) : null;

    public static Place PlaceOf(SourceSpan span) =>
        new(Math.Max(0, span.Start.Line) + 1, Math.Max(0, span.Start.Column) + 1, span.End.Line == span.Start.Line ? Math.Max(0, span.Length) : 0);

    /// <summary>True for HTML that needs no layout around it.</summary>
    public static bool IsWholeDocument(string html)
    {
        var start = html.AsSpan().TrimStart();
        while (start.StartsWith("<!--".AsSpan()) && start.IndexOf("-->".AsSpan()) is > 0 and var end) start = start.Slice(end + 3).TrimStart();
        return start.StartsWith("<!doctype".AsSpan(), OrdinalIgnoreCase) || start.StartsWith("<html".AsSpan(), OrdinalIgnoreCase) || start.StartsWith("<?xml".AsSpan());
    }

    /// <summary>Advice for a content file whose braces may never have been meant for Scriban; null for any other template.</summary>
    public static string? WayOut(SiteFile file) => file.Area == Area.Content && !ContentFiles.IsOutput(file.Path)
        ? "If this file is not a template, list it under 'raw' in site.toml."
        : null;

    private static bool Mentions(ScriptNode node, string word) =>
        (node is ScriptVariable variable && variable.Name.Contains(word)) || node.Children.Any(child => child is not null && Mentions(child, word));

    private static bool IsBlank(ScriptStatement statement) =>
        statement is ScriptEscapeStatement or ScriptNopStatement || (statement is ScriptRawStatement raw && string.IsNullOrWhiteSpace(raw.Text.ToString()));

    private static Problem Misspelt(SiteFile file, string text, Place place, string reason)
    {
        var message = reason.TrimEnd('.') + ".";
        if (ForeignHabits.FirstTag(text) is var (offset, length, advice))
        {
            // Scriban may stumble well after the cause, as at the 'end' of a 'range'.
            var tag = new LineMap(text).At(offset, length);
            if (tag.Line <= place.Line) (place, message) = (tag, advice);
        }
        if (WayOut(file) is { } wayOut) message += " " + wayOut;
        return new Problem(Rules.TemplateSyntax, file, place, message);
    }

    private static (Template?, Problem?) Parse(SiteFile file, string text)
    {
        Problem TooDeep(Place place) => new(Rules.PastLimit, file, place, $"This template nests more than {MaxDepth} levels deep. Flatten it.");
        Template template;
        try
        {
            template = Template.Parse(text, IdOf(file));
        }
        catch (InsufficientExecutionStackException)
        {
            return (null, TooDeep(Place.Start));
        }
        catch (Exception fault) when (fault is not OutOfMemoryException)
        {
            // Scriban's parser throws on some malformed input instead of reporting it.
            return (null, new(Rules.TemplateSyntax, file, Place.Start, $"This template cannot be parsed: {fault.Message} Look for an unclosed quote, bracket or block."));
        }
        // Whatever follows a first syntax error is usually its echo.
        if (template.Messages.FirstOrDefault(message => message.Type == ParserMessageType.Error) is { } error)
        {
            var place = error.Span.Start.Line < 0 ? new LineMap(text).At(text.Length) : PlaceOf(error.Span);
            var isTooDeep = TemplateNesting.At(text, error.Span.Start.Offset) > MaxDepth / TemplateNesting.MostLevelsOfAToken;
            return (null, isTooDeep ? TooDeep(place) : Misspelt(file, text, place, error.Message));
        }

        // Long chains such as a + b + c are deep trees that the parser builds without recursion, but everything after it recurses.
        var pending = new Stack<(ScriptNode? Node, int Depth)>([(template.Page, 0)]);
        while (pending.Count > 0)
        {
            if (pending.Pop() is not ({ } node, var depth)) continue;
            if (depth > 3 * MaxDepth) return (null, TooDeep(PlaceOf(node.Span)));
            for (var i = 0; i < node.ChildrenCount; i++) pending.Push((node.GetChildren(i), depth + 1));
        }
        return (template, null);
    }
}
