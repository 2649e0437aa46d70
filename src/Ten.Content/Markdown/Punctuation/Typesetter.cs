using System.Text.RegularExpressions;
using Markdig.Helpers;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Sets the punctuation of one block. A quote is judged by its neighbours, across emphasis, links and code.</summary>
internal sealed class Typesetter
{
    private const string Apostrophe = "’";

    /// <summary>Decades, shortened words that are no words without their apostrophe, and the 'n' of rock 'n' roll.</summary>
    private static readonly Regex Elision = new(@"\G'(?:[0-9]{2}[s ]|(?:em|[Tt]is|[Tt]was|[Tt]il)\b(?!')|(?<=\w ')n'(?= roll| [A-Z]))");

    private readonly Quotes _quotes;

    /// <summary>The block's text, with a letter for each thing that is not prose.</summary>
    private readonly StringBuilder _text = new();

    private readonly List<(LiteralInline Literal, int Start)> _prose = [];
    private int _codeDepth;
    private bool _inDouble;
    private bool _inSingle;

    private Typesetter(Quotes quotes) => _quotes = quotes;

    public static void Set(ContainerInline inlines, Quotes quotes)
    {
        var typesetter = new Typesetter(quotes);
        typesetter.Gather(inlines);
        var text = typesetter._text.ToString();
        if (text.IndexOfAny(['"', '\'']) < 0 && !text.Contains("--") && !text.Contains("...")) return;
        foreach (var (literal, start) in typesetter._prose) typesetter.Set(literal, text, start);
    }

    private void Gather(Inline inline)
    {
        switch (inline)
        {
            case LiteralInline literal:
                if (_codeDepth == 0) _prose.Add((literal, _text.Length));
                _text.Append(literal.Content.ToString());
                break;
            case ContainerInline container and not LinkInline { IsAutoLink: true }:
                foreach (var child in container) Gather(child);
                break;
            case HtmlInline html when HtmlTags.At(html.Tag, 0) is { } tag:
                if (tag.IsCode) _codeDepth = Math.Max(0, _codeDepth + (tag.IsClosing ? -1 : 1));
                if (tag.Key == "br") _text.Append(' ');
                break;
            case ShortcodeInline { Tag.Partner: not null }:
                break;
            case HtmlEntityInline entity:
                _text.Append(entity.Transcoded.ToString());
                break;
            default:
                _text.Append(inline is LineBreakInline ? ' ' : 'x');
                break;
        }
    }

    private void Set(LiteralInline literal, string text, int start)
    {
        var end = start + literal.Content.Length;
        var set = new StringBuilder();
        var at = start;
        if (literal.IsFirstCharacterEscaped) set.Append(text[at++]);
        while (at < end)
        {
            var run = 1;
            while (text[at] is '-' or '.' && at + run < end && text[at + run] == text[at]) run++;
            set.Append((text[at], run) switch
            {
                ('"', _) => Double(text, at),
                ('\'', _) => Single(text, at),
                ('-', 2) when !IsOption(text, at) => "–",
                ('-', 3) => "—",
                ('.', 3) => "…",
                _ => text.Substring(at, run),
            });
            at += run;
        }

        if (_quotes.AreSpaced) set.Replace(_quotes.Open + " ", _quotes.Open).Replace(" " + _quotes.Close, _quotes.Close);
        literal.Content = new StringSlice(set.ToString());
    }

    // A command's --option would not work once copied.
    private static bool IsOption(string text, int at) =>
        IsGap(SourceText.CharAt(text, at - 1)) && SourceText.CharAt(text, at + 2).IsAlpha();

    private static bool IsGap(char c) => c is '\0' or '(' or '[' or '{' or '/' or '=' or '-' or '–' or '—' || char.IsWhiteSpace(c);

    private string Double(string text, int at)
    {
        var (before, after) = (SourceText.CharAt(text, at - 1), SourceText.CharAt(text, at + 1));

        // Inches.
        if (!_inDouble && before.IsDigit()) return "\"";

        var looksOpening = IsGap(before) && before != '-' && !char.IsWhiteSpace(after) && after != '\0';
        var looksClosing = !IsGap(before) && (after == '\0' || char.IsWhiteSpace(after));
        _inDouble = looksOpening || (!looksClosing && !_inDouble);
        return _inDouble ? _quotes.Open : _quotes.Close;
    }

    private string Single(string text, int at)
    {
        if (_inSingle && Closes(text, at))
        {
            _inSingle = false;
            return _quotes.CloseSingle;
        }

        // One that nothing closes stands for what is left out, as in '90s and 'tis.
        if (_inSingle || !Opens(text, at) || !IsClosedLater(text, at)) return Apostrophe;

        _inSingle = true;
        return _quotes.OpenSingle;
    }

    private static bool Opens(string text, int at)
    {
        var (before, after) = (SourceText.CharAt(text, at - 1), SourceText.CharAt(text, at + 1));
        var startsWord = IsGap(before) || before == '"' || Cjk.IsLetter(before) || Cjk.IsPunctuation(before);
        return startsWord && !char.IsWhiteSpace(after) && !Elision.IsMatch(text, at);
    }

    /// <summary>A closing mark belongs to the last opening one before it.</summary>
    private static bool IsClosedLater(string text, int at)
    {
        for (var next = at + 2; next < Math.Min(text.Length, at + 2000); next++)
        {
            if (text[next] != '\'') continue;
            if (Closes(text, next)) return true;
            if (Opens(text, next)) return false;
        }
        return false;
    }

    private static bool Closes(string text, int at)
    {
        var after = SourceText.CharAt(text, at + 1);
        var endsElision = at >= 2 && text[at - 1] == 'n' && Elision.IsMatch(text, at - 2);
        return !endsElision && !char.IsWhiteSpace(SourceText.CharAt(text, at - 1)) && (!char.IsLetterOrDigit(after) || Cjk.IsLetter(after));
    }
}
