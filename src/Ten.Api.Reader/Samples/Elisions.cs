using Microsoft.CodeAnalysis.CSharp;
using Ten.Content.Values;

namespace Ten.Api.Reader.Samples;

/// <summary>A sample's text with each <c>...</c> made into something that compiles. Every offset stays as it was.</summary>
internal sealed class Elisions
{
    /// <summary>A dynamic value. An ellipsis that is one character gets a name of one.</summary>
    public const string Value = "___";

    public const string ShortValue = "ǁ";

    /// <summary>
    /// What follows from leaving code out: a body that returns nothing, a member that is missing, a variable that is not set.
    /// </summary>
    private static readonly HashSet<string> OfBodies =
    [
        "CS0161", "CS0163", "CS0165", "CS0171", "CS0177", "CS0201", "CS0534", "CS0535", "CS0548", "CS0815", "CS0826", "CS1002",
        "CS1643", "CS8070", "CS9035",
    ];

    private static readonly HashSet<string> OfArguments =
        ["CS7036", "CS1501", "CS1729", "CS0121", "CS0411", "CS1503", "CS1593", "CS1660", "CS1929"];

    private readonly List<int> _offsets = [];

    public Elisions(string code)
    {
        var text = code.ToCharArray();
        var tokens = code.Contains("...") || code.Contains('…') ? SyntaxFactory.ParseTokens(code).ToList() : [];
        for (var i = 0; i < tokens.Count; i++)
        {
            var start = tokens[i].SpanStart;
            var length = code.AsSpan(start).StartsWith("...") ? 3 : code.AsSpan(start).StartsWith("…") ? 1 : 0;
            if (length == 0) continue;

            var next = tokens.FindIndex(i, token => token.SpanStart >= start + length);
            Replace(text, start, length, tokens.GetRange(Math.Max(0, i - 2), Math.Min(2, i)), tokens[next]);
            _offsets.Add(start);
            i = next - 1;
        }
        Code = new string(text);
    }

    public string Code { get; }

    /// <summary>True for an error that the sample has only because something is left out.</summary>
    /// <param name="call">The stretch of the call that the error lies in, if it lies in one.</param>
    public bool Explain(string id, (int Start, int End)? call) => _offsets.Count > 0
        && (OfBodies.Contains(id)
            || (OfArguments.Contains(id) && call is var (start, end) && _offsets.Exists(at => start <= at && at < end)));

    private static void Replace(char[] text, int start, int length, List<SyntaxToken> before, SyntaxToken after)
    {
        var (previous, earlier) = (before is [.., var last] ? last.Text : "", before is [var first, _] ? first.Text : "");
        var isCondition = previous == "(" && earlier is "if" or "while" or "switch" or "lock" or "using";
        var isValue = isCondition
            || previous is "=" or "=>" or "return" or "throw" or "await" or "in"
            or "?" or "??" or "&&" or "||" or "+" or "+=" or "==" or "!="
            || (previous == ":" && after.Text is "," or ")" or ";");
        var replacement = !isValue ? new string(' ', length) : length == 1 ? ShortValue : Value;
        replacement.CopyTo(text.AsSpan(start));
        if (isValue) return;

        // An item that is left out takes a comma with it.
        if (after.Text == "," && previous is "(" or "{" or "[" or ",") text[after.SpanStart] = ' ';
        else if (previous == "," && after.Text is ")" or ">") text[before[^1].SpanStart] = ' ';
        else if (previous == "(" && earlier == "for" && length == 3) ";; ".CopyTo(text.AsSpan(start));
    }
}
