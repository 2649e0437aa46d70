using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>An HTML block's text, with the way back from it to the source, and the shortcode tags inside it.</summary>
internal sealed class RawHtml
{
    private readonly List<int> _starts = [];
    private readonly List<int> _sourceStarts = [];

    private RawHtml(HtmlBlock block)
    {
        var text = new StringBuilder();
        for (var i = 0; i < block.Lines.Count; i++)
        {
            var slice = block.Lines.Lines[i].Slice;
            _starts.Add(text.Length);
            _sourceStarts.Add(slice.Start);
            text.Append(slice.Text, slice.Start, slice.Length).Append('\n');
        }
        Text = text.Replace(Comments.Filler, ' ').ToString();
        if (Text.Contains(ShortcodeTag.Open)) FindTags();
    }

    public string Text { get; }

    /// <summary>Each with its offset in <see cref="Text"/>.</summary>
    public List<(int At, ShortcodeTag Tag)> Tags { get; } = [];

    /// <summary>It is kept on the block, since several features ask for it.</summary>
    public static RawHtml Of(HtmlBlock block)
    {
        if (block.GetData(typeof(RawHtml)) is RawHtml known) return known;
        var raw = new RawHtml(block);
        block.SetData(typeof(RawHtml), raw);
        return raw;
    }

    public int SourceOffset(int at)
    {
        var found = _starts.BinarySearch(at);
        var line = found >= 0 ? found : ~found - 1;
        return _sourceStarts[line] + at - _starts[line];
    }

    /// <summary>The text with the tags blanked out, so that neither their arguments nor their brackets are read as HTML.</summary>
    public string WithoutTags()
    {
        if (Tags.Count == 0) return Text;
        var text = Text.ToCharArray();
        foreach (var (at, tag) in Tags) text.AsSpan(at, tag.Source.Length).Clear();
        return new(text);
    }

    private void FindTags()
    {
        for (var at = 0; at < Text.Length; at++)
        {
            if (Text[at] == '{' && ShortcodeTag.Read(Text, at, Text.Length - 1) is { } tag)
            {
                tag.Offset = SourceOffset(at);
                Tags.Add((at, tag));
                at += tag.Source.Length - 1;
            }
            else if (Text[at] == '<' && EndOfCode(at) is { } end)
            {
                at = Text.IndexOf(end, at, OrdinalIgnoreCase);
                if (at < 0) return;
            }
        }
    }

    private string? EndOfCode(int at) => HtmlTags.At(Text, at) switch
    {
        { IsComment: true } when string.CompareOrdinal(Text, at, "<!--", 0, 4) == 0 => "-->",
        { IsClosing: false, Key: "pre" or "code" or "script" or "style" } code => "</" + code.Name,
        _ => null,
    };
}
