using Ten.Content.Schema;

namespace Ten.Content.Markdown;

internal sealed class TabsPart() : Part("tabs", "A group of tabs, of which one is shown at a time.", BodyUse.Required)
{
    public override string Holds => "tab";

    public override string Write(PartCall call) => $"<div class=\"ten-tabs\">\n{call.Body}\n</div>";
}

/// <summary>Of the <c>details</c> elements that share a name, a browser keeps one open.</summary>
internal sealed class TabPart() : Part("tab", "One tab, inside 'tabs'.", BodyUse.Required, Title)
{
    private static Field Title => new("title", FieldType.Text, "The text on the tab.") { Required = true };

    public override string StandsIn => "tabs";

    public override string Write(PartCall call)
    {
        var group = call.Host.UniqueName(call.Tag.Parent ?? call.Tag);
        var isFirst = (call.Tag.Parent?.Children.Find(sibling => sibling.Name == Name) ?? call.Tag) == call.Tag;
        return $"<details class=\"ten-tab\" name=\"tabs-{group}\"{(isFirst ? " open" : "")}>"
            + $"<summary>{call.Escaped("title")}</summary><div>\n{call.Body}\n</div></details>";
    }
}
