using System.Text.Json;

namespace Ten.Engines.Highlighting;

/// <summary>Highlights one language. Threads take turns, so that its regexes are compiled only once.</summary>
internal sealed class Highlighter(GrammarCatalog catalog, string scope)
{
    /// <summary>Longer lines are minified code or data, on which grammars take quadratic time.</summary>
    private const int MaxLineLength = 2_000;

    /// <summary>After so many slow lines, the rest of a block is not tried.</summary>
    private const int MaxTimeouts = 2;

    private readonly Lock _turn = new();
    private GrammarLoader? _loader;
    private Grammar? _grammar;

    /// <summary>Gives one line of HTML for each line of code, and whether any stayed plain for a reason that may pass.</summary>
    public (string Html, bool FellBack) Highlight(string code, TimeSpan lineLimit)
    {
        lock (_turn)
        {
            try
            {
                _grammar ??= (_loader = new GrammarLoader(catalog)).Load(scope);
                return HighlightLines(_grammar, code.Split('\n'), lineLimit);
            }
            catch (Exception error) when (error is not OutOfMemoryException)
            {
                // A faulty grammar shows as any of several exceptions, from the JSON reader or from Oniguruma.
                _grammar = null;
                if (_loader?.SitePaths is { Count: > 0 } paths)
                    throw new RenderFailure($"{string.Join(", ", paths)}: {Explain(error)}");
                return (Markup.Escape(code), FellBack: true);
            }
        }
    }

    private static string Explain(Exception error) => error switch
    {
        InsufficientExecutionStackException => "its rules include each other without end, or too deeply",
        JsonException => $"not a TextMate grammar in JSON: {error.Message}",
        _ => error.Message,
    };

    private static (string Html, bool FellBack) HighlightLines(Grammar grammar, string[] lines, TimeSpan lineLimit)
    {
        var start = new OpenRule(Outer: null, grammar.Root, Own: grammar.Scopes, Content: grammar.Scopes);
        OpenRule? open = null;
        var timeouts = 0;
        string Scanned(string line)
        {
            var html = new LineHtml(line);
            var deadline = Environment.TickCount64 + (long)lineLimit.TotalMilliseconds;
            try
            {
                var text = new CodeLine(line + "\n");
                open = new LineScanner(grammar, text, html, deadline, open ?? start, isAtStart: open is null).ScanLine();
                return html.Finish();
            }
            catch (TimeoutException)
            {
                timeouts++;
                return Markup.Escape(line);
            }
        }

        var written = Array.ConvertAll(lines, line =>
            line.Length <= MaxLineLength && timeouts < MaxTimeouts ? Scanned(line) : Markup.Escape(line));
        return (string.Join('\n', written), timeouts > 0);
    }
}
