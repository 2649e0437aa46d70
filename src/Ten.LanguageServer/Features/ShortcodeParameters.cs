using Ten.Content.Markdown;
using Ten.Content.Schema;
using Ten.Content.Shortcodes;

namespace Ten.LanguageServer.Features;

/// <summary>The arguments that a shortcode takes: those that its method declares, or those that its template reads.</summary>
internal static class ShortcodeParameters
{
    public static FieldType Of(Analysis site, string name) => FieldType.RecordOf(Shortcode.Find(site.Model, name) switch
    {
        { Template: { } template } when site.Checker.UseOf(template) is var use =>
            [.. use.Read.Select(CaptionFeature.ArgumentOf).Distinct().Order(StringComparer.Ordinal)
                .Select(key => new Field(key, use.Links.Contains(key) ? FieldType.Link : FieldType.Text))],
        { Parameters: var parameters } => [.. parameters],
        null => [],
    });
}
