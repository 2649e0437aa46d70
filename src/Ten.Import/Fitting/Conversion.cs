using Ten.Import.Markup;

namespace Ten.Import.Fitting;

/// <summary>Converts every page's body, and turns on the parts of Ten's Markdown that the result uses.</summary>
internal static class Conversion
{
    public static void Run(OldSite site, CancellationToken interrupted)
    {
        foreach (var page in site.Pages.Where(page => page.Source is not null).ToList())
        {
            interrupted.ThrowIfCancellationRequested();
            try
            {
                page.Body = site.Convert(page);
            }
            catch (Exception fault) when (fault is not (OutOfMemoryException or Refusal))
            {
                site.Note(Topic.Unreadable, page, null, $"This page was copied without converting its markup: {fault.Message}");
            }
            if (site.HeadingReplacesTitle) KeepOneTitle(page);
            // Ten reads an HTML page as a template.
            if (page.IsHtml) page.Body = page.Body.Swap(@"\{[{%]", "{{ \"$0\" }}");
        }
        site.AfterConverting?.Invoke();

        var bodies = site.Pages.Concat(site.Parts).Where(page => !page.IsHtml).Select(page => page.Body).ToList();
        var markdown = site.Settings["markdown"];
        markdown.TurnOn("attributes", bodies.Exists(Attributes.AreUsedIn));
        // Math is on by default, and would change the meaning of dollar signs in a site that had none.
        var hasMath = markdown.Values.Remove("math")
            || bodies.Exists(body => body.ProseMatches(@"\$\$[^$]+\$\$") || body.Matches(@"^\s*```math\s*$"));
        if (!hasMath) markdown.Set("math", false);
    }

    // Ten would show both.
    private static void KeepOneTitle(Page page)
    {
        var heading = page.Body.Find(@"\A\s*# +(?<text>.+?)\s*(\{[^{}]*\})?$");
        if (!heading.Success || page.Values.Text("title") is not { } title || title == heading.Part("text")) return;
        page.Front.Rename("title", "nav_label");
        page.Front.Disable("title");
    }
}
