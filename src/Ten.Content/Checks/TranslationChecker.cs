using Ten.Content.Settings;
using Ten.Content.Site;

namespace Ten.Content.Checks;

/// <summary>Finds two files for one page in one language.</summary>
internal static class TranslationChecker
{
    public static IEnumerable<Problem> Check(SiteModel published)
    {
        if (!published.Config.Languages.AreDeclared) yield break;
        var byLanguage = published.Translations.Sets.SelectMany(set => set.GroupBy(page => page.Language));
        foreach (var pages in byLanguage.Select(same => same.ToList()))
        {
            // Two files at one URL are already a collision, and a page beside an XML file of its name is no pair.
            foreach (var other in pages.Skip(1).Where(page => page.Url != pages[0].Url && page.Document.IsXml == pages[0].Document.IsXml))
            {
                var place = other.Fields.Own[FeatureKeys.TranslationKey.Key]?.Place ?? other.Document.Place;
                yield return new Problem(Rules.Collision, other.Document.File, place,
                    $"{pages[0].Document.Described} and {other.Document.Described} are both the same page in {other.Language.Name}. "
                    + "Remove one, or give it another name or translation_key.");
            }
        }
    }
}
