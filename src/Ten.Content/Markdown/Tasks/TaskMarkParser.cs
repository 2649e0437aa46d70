using Markdig.Extensions.TaskLists;
using Markdig.Helpers;
using Markdig.Parsers;

namespace Ten.Content.Markdown;

/// <summary>
/// Reads <c>[x]</c> only where GitHub does, at the start of a list item. Markdig's own parser also takes <c>a[x]</c> and
/// <c>[x](link)</c>.
/// </summary>
internal sealed class TaskMarkParser : TaskListInlineParser
{
    public override bool Match(InlineProcessor processor, ref StringSlice slice) =>
        processor.Inline is null && slice.PeekChar(3).IsWhiteSpaceOrZero() && processor.Block?.Parent is [var first, ..]
            && first == processor.Block && base.Match(processor, ref slice);
}
