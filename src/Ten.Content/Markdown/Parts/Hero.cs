using Ten.Content.Schema;

namespace Ten.Content.Markdown;

internal sealed class HeroPart() : Part("hero", "The opening of a landing page: a large title, text and a picture.", BodyUse.Optional, Fields)
{
    /// <summary>How a hero that has a picture starts.</summary>
    public const string WithPicture = "<div class=\"ten-hero\"><img ";

    /// <summary>How wide the theme shows that picture.</summary>
    public const string Sizes = "(max-width: 48rem) 100vw, 27rem";

    private static Field[] Fields =>
    [
        new("title", FieldType.Text, "The page's main heading.") { Required = true },
        new("image", FieldType.Link, "The picture beside the text."),
        new("alt", FieldType.Text, "What the picture shows, if it is more than decoration."),
    ];

    public override string Write(PartCall call)
    {
        var source = call.LinkAttribute("src", "image");
        var image = source.Length == 0 ? "" : $"<img{source} alt=\"{call.Escaped("alt")}\" loading=\"eager\">";
        return $"<div class=\"ten-hero\">{image}<div><h1>{call.Escaped("title")}</h1>\n{call.Body}\n</div></div>";
    }
}
