using System.Diagnostics;
using System.Text;
using System.Text.Json;
using TextMateSharp.Grammars;

namespace Ten.Engines.Highlighting;

/// <summary>Highlights one language. Threads take turns, so that its regexes are compiled only once.</summary>
internal sealed class Highlighter(GrammarCatalog catalog, string scope)
{
    /// <summary>Longer lines are minified code or data, on which grammars take quadratic time.</summary>
    private const int MaxLineLength = 2_000;

    /// <summary>After so many slow lines, the rest of a block is not tried.</summary>
    private const int MaxTimeouts = 2;

    /// <summary>A line this short cannot nest deeply enough to threaten the stack.</summary>
    private const int MaxUnguardedLength = 200;

    // Given a string, Onigwrap reuses earlier searches in it, which is much faster but wrong for patterns with \G.
    // These grammars have none, or only where a second use within one line is of no account.
    private readonly bool _searchesMayBeReused = catalog.Find(scope)?.SitePath is null && catalog.InjectionsOf(scope).Count == 0
        && scope is "source.rust" or "source.python" or "source.cs" or "source.js" or "source.js.jsx" or "source.ts" or "source.tsx" or "source.json";

    private readonly Lock _turn = new();
    private readonly TokenClasses _classes = new();
    private GrammarLoader? _loader;
    private IGrammar? _grammar;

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
                // The library has no exception type of its own for a faulty grammar, and may be left half compiled.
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

    private (string Html, bool FellBack) HighlightLines(IGrammar grammar, string[] lines, TimeSpan lineLimit)
    {
        IStateStack? state = null;
        var timeouts = 0;
        for (var index = 0; index < lines.Length; index++)
        {
            var line = lines[index];
            IToken[] tokens = [];
            try
            {
                if (line.Length <= MaxLineLength && timeouts < MaxTimeouts)
                {
                    var result = Tokenize(grammar, line, state, lineLimit);
                    (tokens, state) = (result.Tokens, result.RuleStack);
                }
            }
            catch (TimeoutException)
            {
                timeouts++;
            }

            lines[index] = ToHtml(line, tokens);
        }

        return (string.Join('\n', lines), timeouts > 0);
    }

    private ITokenizeLineResult Tokenize(IGrammar grammar, string line, IStateStack? state, TimeSpan limit)
    {
        if (_searchesMayBeReused && line.Length is > 0 and <= MaxUnguardedLength)
        {
            var start = Stopwatch.GetTimestamp();
            var result = grammar.TokenizeLine(line + "\n", state, limit);
            return Stopwatch.GetElapsedTime(start) < limit ? result : throw new TimeoutException();
        }

        using var guarded = new GuardedLine(line, limit);
        return grammar.TokenizeLine(new LineText(guarded.Memory), state, TimeSpan.MaxValue);
    }

    /// <summary>Neighbours of one class share a span.</summary>
    private string ToHtml(string line, IToken[] tokens)
    {
        var html = new StringBuilder();
        var start = 0;
        string? current = null;
        foreach (var token in tokens)
        {
            var next = _classes.Of(token.Scopes);
            if (next == current)
                continue;

            var end = Math.Clamp(token.StartIndex, start, line.Length);
            AppendRun(html, line[start..end], current);
            (start, current) = (end, next);
        }

        AppendRun(html, line[start..], current);
        return html.ToString();
    }

    private static void AppendRun(StringBuilder html, string text, string? cssClass)
    {
        if (cssClass is null || string.IsNullOrWhiteSpace(text))
            html.Append(Markup.Escape(text));
        else
            html.Append("<span class=\"").Append(cssClass).Append("\">").Append(Markup.Escape(text)).Append("</span>");
    }
}
