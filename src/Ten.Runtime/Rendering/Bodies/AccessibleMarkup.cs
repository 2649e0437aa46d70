using Markdig.Extensions.Tables;
using Markdig.Extensions.TaskLists;
using Markdig.Renderers;

namespace Ten.Rendering.Bodies;

/// <summary>What a stylesheet cannot add: names for checkboxes, and a way for the keyboard to scroll a wide table.</summary>
internal static class AccessibleMarkup
{
    public static void AddTo(ObjectRendererCollection writers)
    {
        writers.Find<HtmlTaskListRenderer>()?.TryWriters.Add(WriteCheckbox);
        writers.Replace<HtmlTableRenderer>(new ScrollingTable());
    }

    private static bool WriteCheckbox(HtmlRenderer output, TaskList task)
    {
        if (!output.EnableHtmlForInline) return false;
        output.Write(task.Checked
            ? "<input disabled=\"disabled\" type=\"checkbox\" checked=\"checked\" aria-label=\"Done\" />"
            : "<input disabled=\"disabled\" type=\"checkbox\" aria-label=\"To do\" />");
        return true;
    }

    private sealed class ScrollingTable : HtmlTableRenderer
    {
        protected override void Write(HtmlRenderer renderer, Table table)
        {
            if (renderer.EnableHtmlForBlock) renderer.EnsureLine().WriteLine("<div class=\"table-scroll\" tabindex=\"0\">");
            base.Write(renderer, table);
            if (renderer.EnableHtmlForBlock) renderer.WriteLine("</div>");
        }
    }
}
