using System.Collections.Frozen;
using Ten.Content.Markdown;

namespace Ten.Rendering.Search;

/// <summary>The text from one heading to the next. What stands before the first has neither id nor heading.</summary>
internal sealed record TextBlock(string Id, string Heading, string Text);

/// <summary>Reads the words that a visitor sees out of a page's HTML.</summary>
internal sealed class SearchText
{
    /// <summary>Keeps the items of a list, or the cells of a table, from reading as one sentence.</summary>
    private const string Separator = " ·";

    private static readonly FrozenSet<string> Items = Set("dd dt li summary td th");
    private static readonly FrozenSet<string> Unread =
        Set("audio button canvas head iframe math nav noscript object rp rt select svg video");

    /// <summary>These may stand inside a word.</summary>
    private static readonly FrozenSet<string> Inline =
        Set("a abbr b bdi bdo cite code data del dfn em i ins kbd mark q rb rp rt ruby s samp small span strong time u var wbr");

    private readonly string _html;
    private readonly List<TextBlock> _blocks = [];
    private readonly StringBuilder _text = new();
    private (string Id, string Text) _heading = ("", "");

    /// <summary>The text's length after a line end that follows Chinese or Japanese. If more of that follows, it is no space.</summary>
    private int _afterLineEnd = -1;

    private SearchText(string html) => _html = html;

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
        while (HtmlTags.From(_html, at) is { } tag)
        {
            Append(at, tag.Start);
            at = tag.End;
            if (tag.IsComment) continue;

            var name = tag.Key;
            if (!tag.IsClosing && IsUnread(tag, name))
            {
                at = EndOfElement(tag);
            }
            else if (name == "main" && (tag.IsClosing || !hasMain))
            {
                if (tag.IsClosing) at = _html.Length;
                else (hasMain, _heading) = (true, StartAgain());
            }
            else if (name is ['h', >= '1' and <= '6'] && !tag.IsClosing && tag.ValueOf("id") is { Length: > 0 } id)
            {
                EndBlock();
                openHeading = id;
            }
            else if (name is ['h', >= '1' and <= '6'] && tag.IsClosing && openHeading is not null)
            {
                (_heading, openHeading) = ((openHeading, TakeText()), null);
            }
            else if (!Inline.Contains(name))
            {
                if (tag.IsClosing && Items.Contains(name)) EndItem();
                AppendSpace();
                _afterLineEnd = -1;
            }
        }
        Append(at, _html.Length);
        EndBlock();
    }

    private (string Id, string Text) StartAgain()
    {
        _blocks.Clear();
        TakeText();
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
        _afterLineEnd = -1;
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
            if (length > 0 && _text.Length == _afterLineEnd && IsCjk(text[0])) _text.Length--;
            _text.Append(text[..length]);
            if (length == text.Length) return;
            if (text[length] == '\n' && _text is [.., var last] && IsCjk(last)) _afterLineEnd = _text.Length + 1;
            if (text[length] != '\u00AD') AppendSpace();
            text = text[(length + 1)..];
        }
    }

    private static bool IsCjk(char c) => Cjk.IsLetter(c) || Cjk.IsPunctuation(c);

    private static bool IsKept(ReadOnlySpan<char> text, int at) =>
        text[at] == ' ' ? at > 0 && text[at - 1] != ' ' : text[at] is > ' ' and not '\u00AD';

    private bool IsUnread(HtmlTag tag, string name)
    {
        if (tag.IsRawText || Unread.Contains(name) || HiddenHtml.Hides(tag)) return true;
        var markup = _html.AsSpan(tag.Start, tag.End - tag.Start);
        if (name == "a" && markup.Contains("class=\"footnote-", Ordinal)) return true;
        if (!markup.Contains("hidden", OrdinalIgnoreCase) && !markup.Contains("data-search", OrdinalIgnoreCase)) return false;
        return tag.ValueOf("aria-hidden") == "true" || tag.ValueOf("data-search") == "false";
    }

    private int EndOfElement(HtmlTag opening)
    {
        // The readings of ruby need no end tag, and neither does the head.
        if (opening is { Opens: true, Key: "rt" or "rp" }) return HtmlTags.After(opening)?.Start ?? _html.Length;
        if (HiddenHtml.Hides(opening)) return HiddenHtml.EndOf(opening);
        if (HtmlTags.EndOfElement(opening) is { } end) return end;
        var bodies = opening.Is("head") ? HtmlTags.In(_html).Where(tag => tag.Is("body") && tag.Start > opening.Start) : [];
        return bodies.Select(body => body.Start).DefaultIfEmpty(_html.Length).First();
    }
}
