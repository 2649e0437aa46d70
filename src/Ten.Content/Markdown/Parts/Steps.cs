namespace Ten.Content.Markdown;

internal sealed class StepsPart() : Part("steps", "Shows the numbered list in its body as the steps of a task.", BodyUse.Required)
{
    public override string Write(PartCall call) => $"<div class=\"ten-steps\">\n{call.Body}\n</div>";
}
