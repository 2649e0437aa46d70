using Markdig.Renderers;

namespace Ten.Content.Markdown;

/// <summary>Runs a page's shortcodes as its body is written. A closing tag takes back all that was written since its opening tag.</summary>
internal sealed class ShortcodeWriter(IShortcodeHost host, StringBuilder html)
{
    public IShortcodeHost Host => host;

    /// <summary>Where the body of each open pair starts.</summary>
    private readonly Dictionary<ShortcodeTag, int> _open = [];

    /// <summary>True when not between the tags of a pair.</summary>
    public bool IsOutside => _open.Count == 0;

    public IncludedLists Lists { get; } = new(html);

    public void Write(HtmlRenderer output, ShortcodeBlock block)
    {
        var start = html.Length;
        Write(output, block.Tag);
        output.EnsureLine();
        if (block.Tag is { Name: "include", Partner: null }) Lists.AfterInclude(block, start);
    }

    public void Write(HtmlRenderer output, ShortcodeTag tag)
    {
        var canRun = tag is { Fault: null, Escaped: null } && output.EnableHtmlForInline && host.HasShortcode(tag.Name);
        if (canRun && tag is { IsClosing: false, Partner: null })
        {
            output.Write(host.RunShortcode(tag, body: ""));
        }
        else if (canRun && !tag.IsClosing)
        {
            _open[tag] = html.Length;
        }
        else if (canRun && tag.Partner is { } opening && _open.TryGetValue(opening, out var start))
        {
            _open.Remove(opening);
            var body = html.ToString(start, html.Length - start);
            html.Length = start;
            output.Write(host.RunShortcode(opening, body.Trim('\n')));
        }
        else
        {
            output.WriteEscape(tag.Escaped ?? tag.Source);
        }
    }
}
