using System.Runtime.CompilerServices;
using Ten.Content.Documents;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Checking;
using Ten.Content.Templates.Views;

namespace Ten.LanguageServer.Features;

/// <summary>Completes variables, members and functions between a template's braces, from what the checks know.</summary>
internal static class TemplateCompletion
{
    private static readonly ConditionalWeakTable<Analysis, TemplateNames> BySite = [];

    public static CompletionList? At(Cursor cursor)
    {
        var (text, at) = (cursor.Text, cursor.Offset);
        var isInCode = text.AsSpan(0, at).LastIndexOf("{{") > text.AsSpan(0, at).LastIndexOf("}}");
        if (!isInCode || !IsTemplate(cursor)) return null;

        var (start, end) = (at, at);
        while (start > 0 && IsOfName(text[start - 1])) start--;
        while (end < text.Length && IsOfName(text[end])) end++;

        var names = BySite.GetValue(cursor.Site, site => new TemplateNames(site.Model)).Between(cursor.File, text[..start], text[end..]);
        var kind = text[start - 1] == '.' ? CompletionKind.Property : CompletionKind.Value;
        var suggestions = names.Where(name => name.Key.All(IsOfName)).Select(name => name.Value is FunctionShape or GroupShape
            ? new Suggestion(name.Key, CompletionKind.Function, Describe(name.Value)) { Rank = 1 }
            : new Suggestion(name.Key, kind, Describe(name.Value)));
        return Suggestion.List(suggestions, text[start..at], cursor.RangeOf(start, at));
    }

    private static bool IsTemplate(Cursor cursor) => cursor.File.Area switch
    {
        Area.Templates => TemplateFile.IsRead(cursor.File.Path),
        Area.Content => ContentFiles.IsOutput(cursor.File.Path) || cursor.Site.PageOf(cursor.File) is { Document.IsMarkdown: false },
        _ => false,
    };

    private static bool IsOfName(char c) => char.IsLetterOrDigit(c) || c == '_';

    private static string? Describe(Shape? shape) => shape switch
    {
        ScalarShape scalar => scalar.Name,
        ListShape { Item: { } item } => $"list of {Describe(item)}",
        ListShape => "list",
        KeyedShape => "group",
        ViewShape view => view.Type == typeof(SafeHtml) ? "HTML" : Names.Snake(view.Type.Name.Replace("View", "")),
        DataShape or DataFolderShape => "table",
        FunctionShape { Added: { } added } => string.Join(' ', added.Parameters.Select(each => each.IsOptional ? $"[{each.Name}]" : each.Name)),
        FunctionShape function => function.Wanted,
        GroupShape => "functions",
        _ => null,
    };
}
