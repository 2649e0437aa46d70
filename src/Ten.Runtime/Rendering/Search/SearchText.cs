using System.Buffers;
using System.Collections.Frozen;
using System.Text.RegularExpressions;

namespace Ten.Rendering.Search;

/// <summary>The text from one heading to the next. What stands before the first has neither id nor heading.</summary>
internal sealed record TextBlock(string Id, string Heading, string Text);

/// <summary>Reads the words that a visitor sees out of a page's HTML.</summary>
internal sealed partial class SearchText
{
    /// <summary>Keeps the items of a list, or the cells of a table, from reading as one sentence.</summary>
    private const string Separator = " ·";

    private static readonly FrozenSet<string> Items = Set("dd dt li summary td th");
    private static readonly SearchValues<char> NameEnds = SearchValues.Create(" \t\r\n/>");

    /// <summary>Their content is not markup.</summary>
    private static readonly FrozenSet<string> Raw = Set("script style textarea title");

    private static readonly FrozenSet<string> Unread =
        Set("audio button canvas head iframe math nav noscript object rp rt select svg template video");
    private static readonly FrozenSet<string> Empty = Set("area base br col embed hr img input link meta source track wbr");

    /// <summary>These may stand inside a word.</summary>
    private static readonly FrozenSet<string> Inline =
        Set("a abbr b bdi bdo cite code data del dfn em i ins kbd mark q rb ruby s samp small span strong time u var wbr");

    private readonly string _html;
    private readonly List<TextBlock> _blocks = [];
    private readonly StringBuilder _text = new();
    private (string Id, string Text) _heading = ("", "");

    private SearchText(string html) => _html = html;

    [GeneratedRegex("""([^\s=/>"']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s>]*)))?""")]
    private static partial Regex Attribute { get; }

    /// <summary>Of HTML that has a <c>main</c>, only that is read.</summary>
    public static List<TextBlock> Of(string html)
    {
        var reader = new SearchText(html);
        reader.Read();
        return reader._blocks;
    }

    private static FrozenSet<string> Set(string names) => names.Split(' ').ToFrozenSet();

    private void Read()
    {
        var (at, hasMain) = (0, false);
        string? openHeading = null;
        while (NextTag(at) is { } tag)
        {
            Append(at, tag.Start);
            at = tag.End;
            if (!tag.IsClosing && IsUnread(tag))
            {
                at = EndOfElement(tag);
            }
            else if (tag.Name == "main" && (tag.IsClosing || !hasMain))
            {
                if (tag.IsClosing) at = _html.Length;
                else (hasMain, _heading) = (true, StartAgain());
            }
            else if (tag is { Name: ['h', >= '1' and <= '6'], IsClosing: false } && ValueOf(tag, "id") is { Length: > 0 } id)
            {
                EndBlock();
                openHeading = id;
            }
            else if (tag is { Name: ['h', >= '1' and <= '6'], IsClosing: true } && openHeading is not null)
            {
                (_heading, openHeading) = ((openHeading, TakeText()), null);
            }
            else if (tag.Name.Length > 0 && !Inline.Contains(tag.Name))
            {
                if (tag.IsClosing && Items.Contains(tag.Name)) EndItem();
                AppendSpace();
            }
        }
        Append(at, _html.Length);
        EndBlock();
    }

    private (string Id, string Text) StartAgain()
    {
        _blocks.Clear();
        _text.Clear();
        return ("", "");
    }

    private void EndBlock()
    {
        if (_text.Length > 0 || _heading.Text.Length > 0) _blocks.Add(new TextBlock(_heading.Id, _heading.Text, TakeText()));
        _heading = ("", "");
    }

    private string TakeText()
    {
        if (_text is [.., ' ']) _text.Length--;
        if (_text is [.., ' ', '·']) _text.Length -= Separator.Length;
        var text = _text.ToString();
        _text.Clear();
        return text;
    }

    private void EndItem()
    {
        if (_text is [.., ' ']) _text.Length--;
        if (_text is [.., var last] && !".,:;!?·。！？".Contains(last)) _text.Append(Separator);
    }

    private void AppendSpace()
    {
        if (_text is [.., not ' ']) _text.Append(' ');
    }

    private void Append(int start, int end)
    {
        var text = _html.AsSpan(start, end - start);
        if (text.Contains('&')) text = Markup.Unescape(text.ToString());
        while (!text.IsEmpty)
        {
            // Most text is words between single spaces, which is copied whole.
            var length = 0;
            while (length < text.Length && IsKept(text, length)) length++;
            _text.Append(text[..length]);
            if (length == text.Length) return;
            if (text[length] != '\u00AD') AppendSpace();
            text = text[(length + 1)..];
        }
    }

    private static bool IsKept(ReadOnlySpan<char> text, int at) =>
        text[at] == ' ' ? at > 0 && text[at - 1] != ' ' : text[at] is > ' ' and not '\u00AD';

    private bool IsUnread(Tag tag)
    {
        if (Raw.Contains(tag.Name) || Unread.Contains(tag.Name)) return true;
        var markup = _html.AsSpan(tag.Start, tag.End - tag.Start);
        if (tag.Name == "a" && markup.Contains("class=\"footnote-", Ordinal)) return true;
        if (!markup.Contains("hidden", OrdinalIgnoreCase) && !markup.Contains("data-search", OrdinalIgnoreCase)) return false;
        return ValueOf(tag, "hidden") is not null || ValueOf(tag, "aria-hidden") == "true" || ValueOf(tag, "data-search") == "false";
    }

    private string? ValueOf(Tag tag, string name)
    {
        var start = tag.Start + 1 + tag.Name.Length;
        for (var match = Attribute.Match(_html, start, tag.End - start); match.Success; match = match.NextMatch())
        {
            if (match.Groups[1].ValueSpan.Equals(name, OrdinalIgnoreCase))
                return Markup.Unescape(match.Groups[2].Value + match.Groups[3].Value + match.Groups[4].Value);
        }
        return null;
    }

    private bool IsEmpty(Tag tag) => Empty.Contains(tag.Name) || _html[tag.End - 2] == '/';

    private int EndOfElement(Tag opening)
    {
        if (Raw.Contains(opening.Name)) return After(">", After("</" + opening.Name, opening.End));
        if (IsEmpty(opening)) return opening.End;

        // The readings of ruby need no end tag.
        if (opening.Name is "rt" or "rp") return NextTag(opening.End)?.Start ?? _html.Length;

        var depth = 1;
        for (var next = NextTag(opening.End); next is { } tag; next = NextTag(tag.End))
        {
            if (tag.Name == opening.Name && !IsEmpty(tag)) depth += tag.IsClosing ? -1 : 1;
            if (depth == 0) return tag.End;
            if (opening.Name == "head" && tag.Name == "body") return tag.Start;
        }
        return _html.Length;
    }

    /// <summary>A comment or a doctype is a tag with no name.</summary>
    private Tag? NextTag(int from)
    {
        for (var start = _html.IndexOf('<', from); start >= 0; start = _html.IndexOf('<', start + 1))
        {
            var rest = _html.AsSpan(start + 1);
            if (rest is ['!' or '?', ..])
                return new Tag(Name: "", IsClosing: true, start, End: After(rest.StartsWith("!--") ? "-->" : ">", start + 2));

            var isClosing = rest is ['/', ..];
            var name = isClosing ? rest[1..] : rest;
            if (name.IsEmpty || !char.IsAsciiLetter(name[0]) || !name.ContainsAny(NameEnds)) continue;
            return new Tag(name[..name.IndexOfAny(NameEnds)].ToString().ToLowerInvariant(), isClosing, start, EndOfTag(start));
        }
        return null;
    }

    private int EndOfTag(int at)
    {
        for (var last = '<'; at < _html.Length && _html[at] != '>'; at++)
        {
            if (last == '=' && _html[at] is '"' or '\'') at = After(_html[at] == '"' ? "\"" : "'", at + 1) - 1;
            if (_html[at] > ' ') last = _html[at];
        }
        return Math.Min(at + 1, _html.Length);
    }

    private int After(string end, int from)
    {
        var at = _html.IndexOf(end, from, OrdinalIgnoreCase);
        return at < 0 ? _html.Length : at + end.Length;
    }

    private readonly record struct Tag(string Name, bool IsClosing, int Start, int End);
}
