using Markdig.Renderers.Html;
using Markdig.Syntax;
using Ten.Content.Markdown;
using Ten.Import.Markup;

namespace Ten.Import.Fitting;

/// <summary>Writes its old id after each heading to which Ten would give another, so that links from anywhere still arrive.</summary>
internal static class HeadingIds
{
    public static void Keep(OldSite site) =>
        Parallel.ForEach(site.Pages.Concat(site.Parts.Where(part => part.IsIncluded)), page =>
        {
            if (page.Source is not null && !page.IsHtml) page.Body = Keep(page.Body, site.Headings);
        });

    private static string Keep(string text, HeadingRule rule)
    {
        Body body;
        try
        {
            body = Body.Parse(text, Prose.Dialect);
        }
        catch (NestedTooDeeply)
        {
            // The check of the whole site reports it.
            return text;
        }
        var edits = new Edits(text);
        HashSet<string> taken = rule.NumbersEmpty ? [""] : [];
        foreach (var (block, _, id) in body.Headings)
        {
            var line = LastLine(text, block);
            var own = line.Text.Find(@"\{(?<list>[^{}]*)\}\s*$");
            var hasList = own.Success && own.Part("list").Matches($"^{Attributes.List}$");
            if (own.Success && own.Part("list").Matches(@"(^|\s)#"))
            {
                taken.Add(block.GetAttributes().Id ?? id);
                continue;
            }
            var stem = rule.Slug(Body.PlainText(block.Inline, forId: true));
            var old = stem;
            for (var number = 1; !taken.Add(old); number++) old = $"{stem}{rule.Separator}{number}";
            if (old == id || !old.Matches(@"\A[^\s{}]+\z")) continue;
            if (hasList) edits.Insert(line.Start + own.Index + 1, $"#{old} ");
            else edits.Insert(line.Start + line.Text.Length, $" {{#{old}}}");
        }
        return edits.Apply();
    }

    /// <summary>The heading's last line of text, without any closing marks.</summary>
    private static (int Start, string Text) LastLine(string text, HeadingBlock heading)
    {
        var start = Lines.StartOf(text, heading.IsSetext ? Math.Min(heading.Span.End, text.Length - 1) : heading.Span.Start);
        if (heading.IsSetext && start > 0) start = Lines.StartOf(text, start - 1);
        return (start, text[start..Lines.EndOf(text, start)].Swap(@"(?<=\S)(\s+#+)?\s*$", ""));
    }
}
