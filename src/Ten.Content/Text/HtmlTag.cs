namespace Ten.Content.Text;

/// <summary>A start tag, an end tag or a comment. A doctype counts as a comment, as it shows nothing.</summary>
/// <param name="Html">The text that the offsets are in.</param>
/// <param name="NameEnd">For a comment, its start.</param>
/// <param name="AttributesEnd">Where another attribute can go.</param>
/// <param name="End">The offset after it.</param>
internal readonly record struct HtmlTag(string Html, int Start, int NameEnd, int AttributesEnd, int End)
{
    public bool IsComment => NameEnd == Start;

    public bool IsClosing => Html[Start + 1] == '/';

    public bool IsSelfClosing => !IsComment && End - 2 >= AttributesEnd && Html[End - 2] == '/';

    /// <summary>As typed; empty for a comment.</summary>
    public string Name => IsComment ? "" : Html.Substring(NameStart, NameEnd - NameStart);

    public string Key => Name.ToLowerInvariant();

    /// <summary>True for an element that has no end tag.</summary>
    public bool IsVoid => Key is "area" or "base" or "br" or "col" or "embed" or "hr" or "img" or "input" or "link" or "meta"
        or "param" or "source" or "track" or "wbr";

    /// <summary>True for an element inside which a browser looks for no tags.</summary>
    public bool IsRawText => Is("script") || Is("style") || Is("textarea") || Is("title");

    /// <summary>True for an element whose text is code, not prose.</summary>
    public bool IsCode => IsRawText || Key is "pre" or "code" or "kbd" or "samp" or "tt";

    public bool Opens => !IsComment && !IsClosing && !IsSelfClosing && !IsVoid;

    private int NameStart => Start + (IsClosing ? 2 : 1);

    /// <summary>Whether it has a name, in any case. Unlike <see cref="Key"/> this makes no string.</summary>
    public bool Is(string name) => HtmlTags.IsName(Html, NameStart, NameEnd, name);

    /// <summary>True for a comment that holds this word and nothing else.</summary>
    public bool IsCommentOf(string word) =>
        IsComment && End - Start < 30 && Html.Substring(Start, End - Start).Replace(" ", "").Equals($"<!--{word}-->", OrdinalIgnoreCase);

    /// <summary>With its entities undone. Empty for an attribute without a value, and null if there is none of that name.</summary>
    public string? ValueOf(string name)
    {
        for (var at = NameEnd; !IsComment && HtmlTags.NextAttribute(Html, ref at) is { } attribute;)
            if (attribute.Is(name)) return attribute.Value;
        return null;
    }
}

/// <summary>One attribute of a tag. <paramref name="Start"/> and <paramref name="End"/> span its value with the quotes.</summary>
internal readonly record struct TagAttribute(string Html, int NameStart, int NameEnd, int Start, int End, bool IsQuoted)
{
    public bool HasValue => End > Start;

    public int TextStart => IsQuoted ? Start + 1 : Start;

    public int TextEnd => IsQuoted ? End - 1 : End;

    public string Value => Markup.Unescape(Html.Substring(TextStart, TextEnd - TextStart));

    public bool Is(string name) => HtmlTags.IsName(Html, NameStart, NameEnd, name);
}
