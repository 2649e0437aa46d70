using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Site.Includes;

namespace Ten.Content.Sources;

/// <summary>Finds the files that a page uses through the Markdown that it includes, so that the router can hold back a draft's.</summary>
internal static class IncludedTargets
{
    /// <returns>The same document if nothing differs.</returns>
    public static Document AddTo(Document document, SiteSources sources, Func<string, FileText?> readFile)
    {
        if (document.Shortcodes.Count == 0) return document;
        var texts = TextIncluder.ReadAll(new Inclusion(document, sources, readFile)).Texts;
        EquatableArray<string> targets = [.. texts.SelectMany(each => Of(each.Text)).Distinct()];
        return targets.Equals(document.IncludedTargets) ? document : document with { IncludedTargets = targets };
    }

    // A link may start from the included file or from the page.
    private static IEnumerable<string> Of(IncludedText text)
    {
        foreach (var typed in DraftAssets.TargetsIn(text.Outline.Links, text.Outline.Shortcodes))
        {
            yield return typed;
            var isRelative = text.File.Area == Area.Content && typed is not ['/' or '@', ..] && !Urls.IsExternal(typed);
            if (isRelative) yield return $"@/{Urls.Encode(SitePath.Folder(text.File.Path))}/{typed}";
        }
    }
}
