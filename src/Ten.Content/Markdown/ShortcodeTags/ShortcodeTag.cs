using Ten.Content.Values;

namespace Ten.Content.Markdown;

/// <param name="Key">The argument's name, or its position from "0" if it has none.</param>
/// <param name="Start">Where the argument starts, from the start of its tag.</param>
internal readonly record struct TagArgument(string Key, string Value, bool IsQuoted, int Start, int ValueStart, int ValueLength);

/// <summary>One <c>{{&lt; name a="b" &gt;}}</c> or <c>{{&lt; /name &gt;}}</c>.</summary>
internal sealed class ShortcodeTag
{
    public const string Open = "{{<";
    public const string Close = ">}}";
    private const int MaxLength = 8000;

    private ShortcodeTag(string source) => Source = source;

    /// <summary>The tag as typed.</summary>
    public string Source { get; }

    public string Name { get; private set; } = "";

    public bool IsClosing { get; private set; }

    /// <summary>Written <c>{{&lt; name /&gt;}}</c>, so no later closing tag is its own.</summary>
    public bool IsSelfClosing { get; private set; }

    public List<TagArgument> Arguments { get; } = [];

    /// <summary>What is wrong with the tag, if it is malformed.</summary>
    public string? Fault { get; private set; }

    /// <summary>For <c>{{&lt;/* x */&gt;}}</c>: the text that it stands for.</summary>
    public string? Escaped { get; private set; }

    /// <summary>The offset in the page's body.</summary>
    public int Offset { get; set; }

    /// <summary>The other tag of a pair.</summary>
    public ShortcodeTag? Partner { get; set; }

    /// <summary>The opening tag of the pair that it stands in directly.</summary>
    public ShortcodeTag? Parent { get; set; }

    /// <summary>The opening tags that stand directly in its pair.</summary>
    public List<ShortcodeTag> Children { get; } = [];

    /// <summary>True for a closing tag in another cell, footnote, heading or emphasis than its opening tag.</summary>
    public bool IsAstray { get; set; }

    /// <summary>True if it stands among other words, where what it gives cannot be a block.</summary>
    public bool IsInSentence { get; set; }

    /// <summary>The offset after it.</summary>
    public int End => Offset + Source.Length;

    /// <summary>Reads the tag at an offset; null if there is none that ends by <paramref name="last"/>.</summary>
    public static ShortcodeTag? Read(string text, int start, int last)
    {
        if (string.CompareOrdinal(text, start, Open, 0, Open.Length) != 0) return null;
        last = Math.Min(last, start + MaxLength);
        var firstClose = text.IndexOf(Close, start, last - start + 1, Ordinal);
        if (firstClose < 0) return null;
        var end = -1;
        var quote = '\0';
        for (var at = start + Open.Length; at + Close.Length - 1 <= last && end < 0; at++)
        {
            var c = text[at];
            if (quote == '\0' && c == '>' && string.CompareOrdinal(text, at, Close, 0, Close.Length) == 0) end = at;
            else if (quote == '\0' && c is '"' or '\'' or '`' && (text[at - 1] == '=' || IsSpace(text[at - 1]))) quote = c;
            else if (quote == '"' && c == '\\') at++;
            else if (c == quote) quote = '\0';
        }
        if (end < 0) end = firstClose;
        var tag = new ShortcodeTag(text.Substring(start, end + Close.Length - start));
        tag.Parse();
        return tag;
    }

    /// <summary>Stands for opening braces that have a name after them and no end.</summary>
    public static ShortcodeTag? Unended(string text, int start, int last)
    {
        var at = start + Open.Length;
        while (at <= last && text[at] == ' ') at++;
        return string.CompareOrdinal(text, start, Open, 0, Open.Length) != 0 || at > last || !char.IsLetter(text[at]) ? null
            : new(Open)
            {
                Fault = "This shortcode does not end. Write >}} before the next blank line; to show the braces as text, write \\{{<.",
            };
    }

    /// <summary>The arguments as values that know their places in the file.</summary>
    public MapValue ArgumentsAt(PlaceFinder placeOf) => new(
        [.. Arguments.Select(argument => new Entry(argument.Key, placeOf(Offset + argument.Start, argument.Key.Length),
            new Scalar(argument.Value, ScalarStyle.Plain, placeOf(Offset + argument.ValueStart, argument.ValueLength))))],
        placeOf(Offset, Source.Length));

    private static bool IsSpace(char c) => char.IsWhiteSpace(c) || c == Comments.Filler;

    private void Parse()
    {
        int at = Open.Length, end = Source.Length - Close.Length;
        if (end - at >= 4 && Source.StartsWith(Open + "/*", Ordinal) && Source.EndsWith("*/" + Close, Ordinal))
        {
            Escaped = Open + Comments.Without(Source.Substring(at + 2, end - at - 4)) + Close;
            return;
        }
        void SkipSpace()
        {
            while (at < end && IsSpace(Source[at])) at++;
        }
        string Word(bool stopAtEquals)
        {
            var from = at;
            while (at < end && !IsSpace(Source[at]) && !(stopAtEquals && Source[at] is '=' or '"' or '\'' or '`')) at++;
            return Source.Substring(from, at - from);
        }

        SkipSpace();
        if (IsClosing = at < end && Source[at] == '/') at++;
        if (IsSelfClosing = end > at && Source[end - 1] == '/') end--;
        SkipSpace();
        Name = Word(stopAtEquals: false);
        if (Name.Length == 0 || !Name.All(c => char.IsLetterOrDigit(c) || c is '_' or '-' or '/' or '.'))
            Fault = "A shortcode starts with its name, as in {{< figure src=\"a.png\" >}}. To show the braces as text, write {{</* ... "
                + "*/>}}.";

        var position = 0;
        for (SkipSpace(); at < end && Fault is null; SkipSpace())
        {
            var start = at;
            var key = Word(stopAtEquals: true);
            var named = key.Length > 0 && at < end && Source[at] == '=' && key.All(c => char.IsLetterOrDigit(c) || c is '_' or '-');
            at = named ? at + 1 : start;
            var quoted = at < end && Source[at] is '"' or '\'' or '`';
            var valueStart = at + (quoted ? 1 : 0);
            var value = quoted ? Quoted(ref at, end) : Word(stopAtEquals: false);
            if (!named) key = (position++).ToString(CultureInfo.InvariantCulture);
            if (value is null) Fault = $"A quote in the shortcode '{Name}' is never closed. Close it before '>}}}}'.";
            else if (!named && !quoted && value.StartsWith('='))
                Fault = $"Write the arguments of '{Name}' as name=\"value\", with no space around '='.";
            else if (Arguments.Exists(argument => argument.Key == key)) Fault = $"The argument '{key}' is given twice. Remove one.";
            else Arguments.Add(new(key, value, quoted, start, valueStart, at - valueStart - (quoted ? 1 : 0)));
        }
        if (IsClosing && Arguments.Count > 0) Fault ??= $"A closing tag takes no arguments. Write {{{{< /{Name} >}}}}.";
    }

    private string? Quoted(ref int at, int end)
    {
        var quote = Source[at++];
        var value = new StringBuilder();
        for (; at < end && Source[at] != quote; at++)
        {
            if (quote == '"' && Source[at] == '\\' && at + 1 < end && Source[at + 1] is '"' or '\\') at++;
            value.Append(Source[at]);
        }
        return at++ < end ? Comments.Without(value.ToString()) : null;
    }
}
