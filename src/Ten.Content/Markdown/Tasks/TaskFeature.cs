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

    public override void AddWriters(BodyWriter writer) =>
        writer.Writers.Find<HtmlTaskListRenderer>()?.TryWriters.Add((output, task) => WriteNamedCheckbox(output, task, writer.Words));

    private static bool WriteNamedCheckbox(HtmlRenderer output, TaskList task, IWordHost host)
    {
        if (!output.EnableHtmlForInline) return false;
        var label = Markup.Escape(host.Word(task.Checked ? "task_done" : "task_open"));
        var state = task.Checked ? " checked=\"checked\"" : "";
        output.Write($"<input disabled=\"disabled\" type=\"checkbox\"{state} aria-label=\"{label}\" />");
        return true;
    }
}
