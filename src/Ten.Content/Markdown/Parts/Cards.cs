using Ten.Content.Schema;

namespace Ten.Content.Markdown;

internal sealed class CardsPart() : Part("cards", "A grid of cards.", BodyUse.Required)
{
    public override string Holds => "card";

    public override string Write(PartCall call) => $"<div class=\"ten-cards\">\n{call.Body}\n</div>";
}

internal sealed class CardPart() : Part("card", "A box with a title, which may be a link.", BodyUse.Optional, Fields)
{
    private static Field[] Fields =>
    [
        new("title", FieldType.Text, "The card's first line.") { Required = true },
        new("link", FieldType.Link, "Where the card leads."),
    ];

    public override string Write(PartCall call)
    {
        var href = call.LinkAttribute("href", "link");
        var title = href.Length == 0 ? call.Escaped("title") : $"<a{href}>{call.Escaped("title")}</a>";
        return $"<div class=\"ten-card\"><p class=\"ten-card-title\">{title}</p>{call.Body}</div>";
    }
}
