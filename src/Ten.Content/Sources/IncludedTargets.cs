using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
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
        EquatableArray<string> All(Func<IncludedText, IEnumerable<string>> targetsIn) =>
            [.. texts.SelectMany(each => Spellings(targetsIn(each.Text), each.Text)).Distinct()];

        var shown = All(text => DraftAssets.TargetsIn(text.Outline.Links, text.Outline.Shortcodes));
        var hidden = All(text => HiddenTargets.In(text.Body));
        var isSame = shown.Equals(document.IncludedTargets) && hidden.Equals(document.IncludedHiddenTargets);
        return isSame ? document : document with { IncludedTargets = shown, IncludedHiddenTargets = hidden };
    }

    // A link may start from the included file or from the page.
    private static IEnumerable<string> Spellings(IEnumerable<string> targets, IncludedText text)
    {
        foreach (var typed in targets)
        {
            yield return typed;
            var isRelative = text.File.Area == Area.Content && typed is not ['/' or '@', ..] && !Urls.IsExternal(typed);
            if (isRelative) yield return $"@/{Urls.Encode(SitePath.Folder(text.File.Path))}/{typed}";
        }
    }
}
