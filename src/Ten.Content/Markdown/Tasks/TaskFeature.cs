using Markdig;
using Markdig.Extensions.TaskLists;
using Markdig.Parsers.Inlines;
using Markdig.Renderers;

namespace Ten.Content.Markdown;

/// <summary>List items that start with <c>[x]</c> or <c>[ ]</c>.</summary>
internal sealed class TaskFeature : MarkdownFeature
{
    public override void AddParsers(MarkdownPipelineBuilder builder, MarkdownOptions options)
    {
        builder.InlineParsers.InsertBefore<LinkInlineParser>(new TaskMarkParser());
        builder.UseTaskLists();
    }

    public override void AddWriters(BodyWriter writer) => writer.Writers.Find<HtmlTaskListRenderer>()?.TryWriters.Add(WriteNamedCheckbox);

    private static bool WriteNamedCheckbox(HtmlRenderer output, TaskList task)
    {
        if (!output.EnableHtmlForInline) return false;
        output.Write(task.Checked
            ? "<input disabled=\"disabled\" type=\"checkbox\" checked=\"checked\" aria-label=\"Done\" />"
            : "<input disabled=\"disabled\" type=\"checkbox\" aria-label=\"To do\" />");
        return true;
    }
}
