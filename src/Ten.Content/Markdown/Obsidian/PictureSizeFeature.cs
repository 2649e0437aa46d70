using Markdig.Syntax.Inlines;

namespace Ten.Content.Markdown;

/// <summary>Obsidian's <c>![A pot|300](pot.png)</c>, whose text ends in the picture's size.</summary>
internal sealed class PictureSizeFeature : MarkdownFeature
{
    public override bool IsOn(MarkdownOptions options) => options.Obsidian;

    public override void Prepare(Body body)
    {
        foreach (var image in body.All<LinkInline>().Where(link => link is { IsImage: true } and not WikilinkInline))
        {
            // The parser of tables may have cut the text at the bar.
            var text = Body.PlainText(image);
            var rest = PictureSize.Take(text, image);
            if (rest.Length == text.Length) continue;

            image.Clear();
            image.AppendChild(new LiteralInline(rest));
        }
    }
}
