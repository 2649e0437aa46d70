using Markdig;
using Markdig.Renderers;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

internal sealed class TermList() : ContainerBlock(parser: null);

/// <summary>A term on a line of its own, and beneath it each definition after a colon.</summary>
internal sealed class DefinitionFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.DefinitionLists;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options) =>
        builder.BlockParsers.Insert(0, new DefinitionParser());

    public override void Prepare(Body body)
    {
        foreach (var definition in body.All<Definition>())
        {
            var terms = Blocks.Before(definition) as ParagraphBlock;
            if (Blocks.Before((Block?)terms ?? definition) is not TermList list)
            {
                list = new TermList { Span = (terms ?? (Block)definition).Span };
                definition.Parent?.Insert(definition.Parent.IndexOf(definition), list);
                body.Nodes.Add(list);
            }

            // Each line of the paragraph above is a term.
            while (terms?.Inline is { FirstChild: not null } lines)
                list.Add(new Term { Inline = Paragraphs.TakeLine(lines), Span = terms.Span });
            terms?.Parent?.Remove(terms);
            definition.Parent?.Remove(definition);
            list.Add(definition);
        }
    }

    public override void AddWriters(BodyWriter writer)
    {
        writer.Add<TermList>(WriteList);
        writer.Add<Term>((output, term) => output.Write("<dt>").WriteLeafInline(term).WriteLine("</dt>"));
        writer.Add<Definition>((output, definition) =>
        {
            output.Write("<dd>");
            BodyWriter.WriteChildren(output, definition, isTight: definition is [ParagraphBlock]);
            output.WriteLine("</dd>");
        });
    }

    private static void WriteList(HtmlRenderer output, TermList list)
    {
        output.EnsureLine().Write("<dl").WriteAttributes(list).WriteLine(">");
        output.WriteChildren(list);
        output.WriteLine("</dl>");
    }

    private sealed class Term() : LeafBlock(parser: null);
}
