using System.Text.RegularExpressions;

namespace Ten.Engines.Highlighting;

/// <summary>
/// The text that a line must hold for a regex to match in it: <c>\b(if|else)\b</c> needs "if" or "else". Few of a grammar's
/// regexes pass on any one line, and most never do, so they are never compiled. What is not understood needs nothing.
/// </summary>
internal sealed partial class Needs
{
    private static readonly Needs Nothing = new("");

    private readonly string _text = "";
    private readonly UInt128 _letters;
    private readonly Needs[] _parts = [];
    private readonly bool _isChoice;

    private Needs(string text) => (_text, _letters) = (text, CodeLine.LettersOf(text));

    private Needs(Needs[] parts, bool isChoice) => (_parts, _isChoice) = (parts, isChoice);

    /// <param name="regex">In Oniguruma's syntax.</param>
    public static Needs Of(string regex)
    {
        var reader = new Reader(regex);
        var needs = reader.Choice(depth: 0);
        return reader.HasUnderstoodAll ? needs : Nothing;
    }

    public bool AreMetBy(CodeLine line)
    {
        if (_parts.Length == 0)
            return (line.Letters & _letters) == _letters && line.Text.Contains(_text, Ordinal);

        foreach (var part in _parts)
        {
            if (part.AreMetBy(line) == _isChoice)
                return _isChoice;
        }

        return !_isChoice;
    }

    private static Needs All(List<Needs> parts)
    {
        parts.RemoveAll(part => part == Nothing);
        return parts.Count > 1 ? new Needs([.. parts], isChoice: false) : parts.FirstOrDefault(Nothing);
    }

    private static Needs Any(List<Needs> parts) => parts.Contains(Nothing) ? Nothing : new Needs([.. parts], isChoice: true);

    [GeneratedRegex(@"\G(?:[*+?]|\{[\d,]+\})*")]
    private static partial Regex Quantifiers();

    /// <summary>Flags, conditions and callouts do not match, and so end the reading.</summary>
    [GeneratedRegex(@"\G\((?:\?(?:[:>=!]|<[=!]|<[\w-]+>)|(?![?*]))")]
    private static partial Regex GroupStart();

    [GeneratedRegex(@"\G\\(?:[xpPo]\{[^}]*\}|[xu][0-9A-Fa-f]*|[kg]<[^>]*>|\d+|[^cCMQkgpPo])")]
    private static partial Regex Escape();

    private sealed class Reader(string regex)
    {
        private const int MaxDepth = 100;

        private int _at;
        private bool _isLost;

        public bool HasUnderstoodAll => !_isLost && _at == regex.Length;

        public Needs Choice(int depth)
        {
            _isLost |= depth > MaxDepth;
            List<Needs> options = [Sequence(depth)];
            while (Skip('|'))
                options.Add(Sequence(depth));
            return options is [var only] ? only : Any(options);
        }

        private Needs Sequence(int depth)
        {
            List<Needs> parts = [];
            var run = new StringBuilder();
            void EndRun()
            {
                if (run.Length > 0) parts.Add(new Needs(run.ToString()));
                run.Clear();
            }

            while (!_isLost && _at < regex.Length && regex[_at] is not ('|' or ')'))
            {
                var letter = Letter(special: @"([.^$*+?{\");
                var atom = letter is null ? Atom(depth) : Nothing;
                var quantifiers = _at < regex.Length && regex[_at] is '*' or '+' or '?' or '{' ? Take(Quantifiers()) : "";
                if (quantifiers is "" or "+" or "+?" or "++")
                {
                    run.Append(letter);
                    parts.Add(atom);
                }

                if (letter is null || quantifiers.Length > 0)
                    EndRun();
            }

            EndRun();
            return All(parts);
        }

        /// <summary>Takes one character that stands for itself, if one comes next.</summary>
        private char? Letter(string special)
        {
            var isEscaped = regex[_at] == '\\' && _at + 1 < regex.Length;
            var letter = regex[isEscaped ? _at + 1 : _at];
            if (char.IsSurrogate(letter) || (isEscaped ? char.IsAsciiLetterOrDigit(letter) : special.Contains(letter)))
                return null;

            _at += isEscaped ? 2 : 1;
            return letter;
        }

        private Needs Atom(int depth)
        {
            switch (regex[_at])
            {
                case '(':
                    var isNegated = Take(GroupStart()).EndsWith('!');
                    var inner = Choice(depth + 1);
                    _isLost |= !Skip(')');
                    return isNegated ? Nothing : inner;
                case '[':
                    return Class(depth + 1);
                case '\\':
                    Take(Escape());
                    return Nothing;
                default:
                    _at++;
                    return Nothing;
            }
        }

        /// <summary>Only a plain list of characters needs anything.</summary>
        private Needs Class(int depth)
        {
            _isLost |= depth > MaxDepth;
            _at++;
            var isNegated = Skip('^');
            // Right at the start, a bracket closes nothing.
            List<Needs> options = Skip(']') ? [new Needs("]")] : [];
            while (!_isLost && _at < regex.Length && regex[_at] != ']')
                options.Add(Letter(special: @"[-&\") is { } letter ? new Needs(letter.ToString()) : Unlisted(depth));

            _isLost |= !Skip(']');
            return isNegated || options.Count == 0 ? Nothing : Any(options);
        }

        /// <summary>Passes over a range's dash, an escape or a class within a class.</summary>
        private Needs Unlisted(int depth)
        {
            Atom(depth);
            return Nothing;
        }

        private string Take(Regex expected)
        {
            var match = expected.Match(regex, _at);
            _isLost |= !match.Success;
            _at += match.Length;
            return match.Value;
        }

        private bool Skip(char mark)
        {
            if (_at == regex.Length || regex[_at] != mark)
                return false;
            _at++;
            return true;
        }
    }
}
