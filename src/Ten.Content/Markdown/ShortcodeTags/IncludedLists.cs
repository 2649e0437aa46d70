using System.Text;
using System.Text.RegularExpressions;
using Markdig.Renderers;
using Markdig.Syntax;

namespace Ten.Content.Markdown;

/// <summary>Joins a list that is included with the lists on either side of the call, as if its items were written there.</summary>
internal sealed class IncludedLists(StringBuilder html)
{
    private static readonly Regex Seam = new(@"\A(?:</ul>\n<ul>|</ol>\n<ol(?: start=""[0-9]+"")?>)\n");

    private readonly HashSet<Block> _includes = [];
    private readonly HashSet<Block> _listsAfter = [];

    /// <param name="start">Where the included HTML starts.</param>
    public void AfterInclude(Block call, int start)
    {
        _includes.Add(call);
        if (Blocks.Before(call) is { } before && (before is ListBlock || _includes.Contains(before))) JoinAt(start);
        if (call.Parent?.ElementAtOrDefault(call.Parent.IndexOf(call) + 1) is ListBlock list) _listsAfter.Add(list);
    }

    public bool TryWrite(HtmlRenderer output, ListBlock list)
    {
        if (!_listsAfter.Remove(list)) return false;

        var start = html.Length;
        output.Write(list);
        JoinAt(start);
        return true;
    }

    private void JoinAt(int start)
    {
        var from = start - "</ol>\n".Length;
        if (from >= 0 && Seam.Match(html.ToString(from, Math.Min(40, html.Length - from))) is { Success: true } seam)
            html.Remove(from, seam.Length);
    }
}
