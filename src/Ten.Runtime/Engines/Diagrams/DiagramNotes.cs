using System.Text.RegularExpressions;

namespace Ten.Engines.Diagrams;

/// <summary>Gives each of Mermaid's complaints a place and a weight.</summary>
internal static partial class DiagramNotes
{
    private const int MaxQuoted = 60;

    public static DiagramNote TooLarge(int limit, string of) =>
        new(0, 0, FormattableString.Invariant($"it is too large (over {limit:N0} {of}). Split it into smaller ones"), IsError: true);

    public static DiagramNote Refusal(MermaidNote error, string text)
    {
        if (error.Code is "maxNodes" or "maxEdges")
            return TooLarge(MermaidEngine.MaxElements, error.Code == "maxNodes" ? "nodes" : "edges") with { Offset = error.Start ?? 0 };

        var header = Header().Match(text).Groups["header"];
        var note = error.Code == "UNSUPPORTED_DIAGRAM"
            ? new DiagramNote(header.Index, header.Length, UnknownKind(header.Value))
            : Place(error, text);
        return note with { IsError = !WasDrawnByRelease().IsMatch(text.AsSpan(header.Index)) };
    }

    public static IEnumerable<DiagramNote> Warnings(MermaidAnswer answer, string text)
    {
        // ICON_UNAVAILABLE only repeats ICON_NOT_RENDERED.
        foreach (var warning in answer.Notes.Where(note => note.Code != "ICON_UNAVAILABLE"))
        {
            var note = Place(warning, text);
            var message = PluginAdvice().Replace(note.Message, "");
            yield return note with { Message = AsksForPlugin().IsMatch(note.Message) ? message + " Ten runs Mermaid without plugins." : message };
        }

        // Mermaid leaves these out without a word.
        if (text.AsSpan(Header().Match(text).Groups["header"].Index).StartsWith("sequenceDiagram"))
        {
            foreach (var menu in ParticipantMenu().Matches(text).Select(line => line.Groups["word"]))
                yield return new DiagramNote(menu.Index, menu.Length, "A participant's menu of links needs a script, and is not drawn.");
        }

        if (answer.ReadsClock)
            yield return new DiagramNote(0, 0, "The chart counts from today, which Ten takes to be 1 January 2000. Give its first task a full date.");
    }

    private static string UnknownKind(string header) => header.Length == 0
        ? "it is empty. Start it with its kind, such as 'flowchart' or 'sequenceDiagram'"
        : $"'{header[..Math.Min(header.Length, MaxQuoted)]}' is no kind of diagram. Start with one such as 'flowchart' or 'sequenceDiagram'";

    /// <summary>What Mermaid finds after parsing has no place, but its message mostly quotes the text at fault.</summary>
    private static DiagramNote Place(MermaidNote note, string text)
    {
        if (note.Start is { } start)
            return new DiagramNote(start, (note.End ?? start) - start, note.Message);

        var clues = Clue().Matches(note.Message).Select(clue => clue.Groups["clue"].Value).Prepend(note.Path?.Split('.')[^1] ?? "");
        if (note.Code == "ICON_NOT_RENDERED") clues = clues.Concat([":fa-", "icon"]);
        var found = clues.FirstOrDefault(clue => clue.Length > 0 && text.Contains(clue, Ordinal)) ?? "";
        return new DiagramNote(text.IndexOf(found, Ordinal), found.Length, note.Message);
    }

    /// <summary>The first line after any front matter, directives and comments.</summary>
    [GeneratedRegex(@"\A(?>\s*---[ \t]*\n(?s:.*?)\n[ \t]*---)?(?>\s*(?:%%\{(?s:.{0,5000}?)\}%%|%%.*))*\s*(?<header>.*)")]
    private static partial Regex Header();

    /// <summary>
    /// Earlier releases drew these kinds with a library that passed over every line it could not read, as long as a word was left.
    /// A site that has such a diagram must still export.
    /// </summary>
    [GeneratedRegex(
        """
        \A(?: graph | flowchart | (?:sequence|class|state|er)Diagram | requirement | pie | gantt | journey | timeline | mindmap | kanban
            | gitGraph | C4 | quadrantChart | xychart | sankey | radar | treemap | treeView | venn | packet | block | architecture )
        (?: [^\n;]* [\n;] \W* \w | .* \btitle\b )
        """,
        RegexOptions.IgnorePatternWhitespace | RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex WasDrawnByRelease();

    [GeneratedRegex("""themeVariables\.(?<clue>\w+)|"(?<clue>[^"]+)"|(?<clue>\$\$)""")]
    private static partial Regex Clue();

    [GeneratedRegex(@"^[ \t]*(?<word>links?)[ \t]+[^\s:>-]+[ \t]*:", RegexOptions.Multiline)]
    private static partial Regex ParticipantMenu();

    /// <summary>A site cannot follow it.</summary>
    [GeneratedRegex(@" (?:Use @mermaid-js/|Replacement: the HTML).*")]
    private static partial Regex PluginAdvice();

    [GeneratedRegex("plugin|extension|register|@mermaid-js/")]
    private static partial Regex AsksForPlugin();
}
