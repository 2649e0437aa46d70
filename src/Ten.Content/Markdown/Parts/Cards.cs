using Ten.Content.Schema;

namespace Ten.Content.Markdown;

internal sealed class CardsPart() : Part("cards", "A grid of cards.", BodyUse.Required, Columns)
{
    private static Field Columns => new("columns", FieldType.Int with { Min = 1, Max = 4 }, "How many stand side by side in a wide window.");

    public override string Holds => "card";

    public override string Write(PartCall call)
    {
        var columns = call.Arguments.Count("columns") is { } count ? $" data-columns=\"{count}\"" : "";
        return $"<div class=\"ten-cards\"{columns}>\n{call.Body}\n</div>";
    }
}

internal sealed class CardPart() : Part("card", "A box with a title, which may be a link.", BodyUse.Optional, Fields)
{
    private static Field[] Fields =>
    [
        new("title", FieldType.Text, "The card's first line.") { Required = true },
        new("link", FieldType.Link, "Where the card leads."),
        new("icon", FieldType.Icon, "One of Lucide's icons, above the title."),
    ];

    public override string Write(PartCall call)
    {
        var href = call.LinkAttribute("href", "link");
        var title = href.Length == 0 ? call.Escaped("title") : $"<a{href}>{call.Escaped("title")}</a>";
        var icon = Icons.Svg(call.Arguments.Text("icon"));
        return $"<div class=\"ten-card\">{icon}<p class=\"ten-card-title\">{title}</p>{call.Body}</div>";
    }
}
