using Markdig;
using Markdig.Renderers.Html;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>A <c>div</c> that carries the attributes of a block whose own HTML comes from elsewhere, such as highlighted code.</summary>
internal sealed class AttributeWrapper() : ContainerBlock(parser: null);

/// <summary><c>{.wide #id width=300}</c> after a heading, a link or an image, or on the line after a block.</summary>
internal sealed class AttributeFeature : MarkdownFeature
{
    /// <summary>The node whose element shows a block's attributes.</summary>
    public static Block CarrierOf(Block block, Body body)
    {
        if (block is not (CodeBlock or FormulaBlock or HtmlBlock)) return Blocks.ElementOf(block);
        var wrapper = new AttributeWrapper();
        Blocks.Wrap(block, wrapper);
        body.Nodes.Add(wrapper);
        return wrapper;
    }

    // Obsidian's block ids need the wrapper too.
    public override bool IsOn(MarkdownOptions options) => options.Attributes || options.Obsidian;

    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        if (!options.Attributes) return;
        builder.BlockParsers.Insert(0, new AttributeLineParser());
        builder.InlineParsers.Add(new AttributeInlineParser());
    }

    public override void Prepare(Body body)
    {
        foreach (var inline in body.All<AttributeInline>())
        {
            inline.List.ApplyTo(inline.Owner);
            inline.Remove();
            if (inline.Owner is HeadingBlock heading) Paragraphs.Tidy(heading);
        }
        foreach (var line in body.All<AttributeLine>())
        {
            var owner = Blocks.Before(line);
            if (owner is CalloutTitle) owner = owner.Parent;
            if (owner is null or ShortcodeBlock) continue;
            line.Parent?.Remove(line);
            line.List.ApplyTo(CarrierOf(owner, body));
        }
    }

    public override void AddToOutline(Body body, Outline outline)
    {
        foreach (var inline in body.All<AttributeInline>()) Check(inline.List, inline.Span.Start, outline);
        foreach (var line in body.All<AttributeLine>())
        {
            Check(line.List, line.Span.Start, outline);
            if (line.Parent is null) continue;
            outline.Report(Rules.ForeignMarkup, outline.At(line.Span), "These attributes follow no block that can take them, so they would "
                + "be left out. "
                + "Put them on the line after a paragraph, list, table, quotation or fence; a shortcode takes arguments instead.");
        }
    }

    public override void AddWriters(BodyWriter writer)
    {
        writer.Add<AttributeWrapper>((output, wrapper) =>
        {
            output.EnsureLine().Write("<div").WriteAttributes(wrapper).WriteLine(">");
            output.WriteChildren(wrapper);
            output.EnsureLine().WriteLine("</div>");
        });

        foreach (var properties in writer.Body.Nodes.Select(node => node.TryGetAttributes()?.Properties))
        {
            var index = properties?.FindIndex(property => property.Key == "style") ?? -1;
            if (properties is null || index < 0) continue;
            properties[index] = new KeyValuePair<string, string?>("style", WithLinks(properties[index].Value ?? "", writer.Links));
        }
    }

    private static void Check(AttributeList list, int offset, Outline outline)
    {
        foreach (var item in list.Items)
        {
            if (item.Refusal is { } refusal) outline.Report(Rules.WrongArguments, outline.At(offset + item.Start, item.Length), refusal);
            if (item.Key != "style") continue;
            foreach (var (start, end) in StyleUrls.In(item.Value, 0, item.Value.Length))
            {
                var place = outline.At(offset + item.ValueStart + start, end - start);
                outline.Add(new Link(item.Value.Substring(start, end - start), LinkKind.Resource, place, place));
            }
        }
    }

    private static string WithLinks(string style, ILinkHost host)
    {
        foreach (var (start, end) in StyleUrls.In(style, 0, style.Length).Reverse().ToList())
        {
            var typed = style.Substring(start, end - start);
            if (!Urls.IsExternal(typed))
                style = style.Remove(start, typed.Length).Insert(start, StyleUrls.Escape(host.Href(typed, isWiki: false)));
        }
        return style;
    }
}
