using Markdig.Helpers;
using Markdig.Parsers;
using Markdig.Renderers.Html;
using Markdig.Syntax;
using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Reads <c>{#id}</c> or <c>{#id .class}</c> at the end of a heading. Braces anywhere else stay text.</summary>
internal sealed class HeadingIdParser : InlineParser
{
    public HeadingIdParser() => OpeningCharacters = ['{'];

    public override bool Match(InlineProcessor processor, ref StringSlice slice)
    {
        if (processor.Block is not HeadingBlock heading || slice.Length > 300) return false;
        var rest = slice.ToString().TrimEnd();
        if (rest.IndexOf('}') != rest.Length - 1) return false;
        var parts = rest.Substring(1, rest.Length - 2).Split([' '], StringSplitOptions.RemoveEmptyEntries);
        if (parts is not [['#', _, ..], ..] || parts.Skip(1).Any(part => part is not ['.', _, ..])) return false;

        var attributes = heading.GetAttributes();
        attributes.Id = Names.Nfc(parts[0].Substring(1));
        foreach (var part in parts.Skip(1)) attributes.AddClass(part.Substring(1));
        if (processor.Inline is LiteralInline before) before.Content.TrimEnd();
        slice.Start = slice.End + 1;
        return true;
    }
}
