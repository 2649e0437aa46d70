using Markdig.Extensions.Footnotes;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Finds and moves parsed blocks.</summary>
internal static class Blocks
{
    /// <summary>The block that a reader sees before this one in the same container.</summary>
    public static Block? Before(Block block)
    {
        if (block.Parent is not { } parent) return null;
        for (var i = parent.IndexOf(block) - 1; i >= 0; i--)
            if (parent[i] is not (LinkReferenceDefinitionGroup or FootnoteGroup)) return parent[i];
        return null;
    }

    /// <summary>The element that carries a block's id and classes. The paragraphs of a tight list are written without one.</summary>
    public static Block ElementOf(Block block) =>
        block is ParagraphBlock { Parent: ListItemBlock { Parent: ListBlock { IsLoose: false } } item } ? item : block;

    /// <summary>Removes some of a container's blocks, and returns them in order.</summary>
    public static List<Block> Take(ContainerBlock container, int start, int end)
    {
        var taken = new List<Block>();
        for (var i = start; i < end; i++) taken.Add(container[i]);
        for (var i = end - 1; i >= start; i--) container.RemoveAt(i);
        return taken;
    }

    public static void Insert(ContainerBlock container, int index, IEnumerable<Block> blocks)
    {
        foreach (var block in blocks) container.Insert(index++, block);
    }

    /// <summary>Puts a container in a block's place, and the block inside it.</summary>
    public static void Wrap(Block block, ContainerBlock wrapper)
    {
        if (block.Parent is not { } parent) return;
        var index = parent.IndexOf(block);
        parent.RemoveAt(index);
        parent.Insert(index, wrapper);
        wrapper.Span = block.Span;
        wrapper.Add(block);
    }

    /// <summary>The containers that hold a block, from the innermost out.</summary>
    public static IEnumerable<ContainerBlock> Around(Block block)
    {
        for (var parent = block.Parent; parent is not null; parent = parent.Parent) yield return parent;
    }
}
