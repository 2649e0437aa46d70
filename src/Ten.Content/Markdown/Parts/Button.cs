using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Markdown;

internal sealed class ButtonPart() : Part("button", "A link that looks like a button.", BodyUse.Required, Fields)
{
    private static Field[] Fields =>
    [
        new("link", FieldType.Link, "Where the button leads.") { Required = true },
        new("icon", FieldType.Icon, "One of Lucide's icons, before the text."),
    ];

    public override (Value At, string Message)? Refusal(MapValue arguments) =>
        arguments["link"] is Scalar link && string.IsNullOrWhiteSpace(link.Text)
            ? (link, "This button leads nowhere. Give 'link' a page or an address.")
            : null;

    public override string Write(PartCall call)
    {
        // Tags on lines of their own make a paragraph of the text between them.
        var isParagraph = call.Body.StartsWith("<p>", Ordinal) && call.Body.IndexOf("</p>", Ordinal) == call.Body.Length - "</p>".Length;
        var text = isParagraph ? call.Body.Substring("<p>".Length, call.Body.Length - "<p></p>".Length) : call.Body;
        return $"<a class=\"ten-button\"{call.LinkAttribute("href", "link")}>{Icons.Svg(call.Arguments.Text("icon"))}<span>{text}</span></a>";
    }
}
