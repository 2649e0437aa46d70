using Markdig.Extensions.Emoji;
using Markdig.Helpers;
using Markdig.Parsers;

namespace Ten.Content.Markdown;

/// <summary>Reads <c>:tea:</c>. Unlike Markdig's own parser, it loads the table of names only when it meets one.</summary>
internal sealed class EmojiParser : InlineParser
{
    private static readonly Lazy<IDictionary<string, string>> Table = new(EmojiMapping.GetDefaultEmojiShortcodeToUnicode);

    public EmojiParser() => OpeningCharacters = [':'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        // Times (10:30:45) and paths (a::x::b) hold names by accident.
        var before = slice.PeekCharExtra(-1);
        if (IsNamePart(char.ToLowerInvariant(before)) && before != '_' || (before == ':' && processor.Inline is not EmojiInline))
            return false;
        var length = 1;
        while (length < 60 && IsNamePart(slice.PeekChar(length))) length++;
        if (length++ == 1 || slice.PeekChar(length - 1) != ':' || slice.PeekChar(length).IsAlphaNumeric()) return false;

        var name = slice.Text.Substring(slice.Start, length);
        if (!Table.Value.TryGetValue(name, out var emoji)) return false;
        InlineSpans.Take(processor, ref slice, length, new EmojiInline(emoji) { Match = name });
        return true;
    }

    private static bool IsNamePart(char c) => c is >= 'a' and <= 'z' or >= '0' and <= '9' or '_' or '+' or '-';
}
