using Ten.Content.Files;
using Ten.Content.Schema;

namespace Ten.Content.Settings;

/// <summary>
/// The front matter keys of features that <c>site.toml</c> turns on. Sites had keys of these names before Ten did, so they stay
/// the page's own, in <c>page.meta</c> and <c>Meta</c>, and are checked only where their feature is on.
/// </summary>
internal static class FeatureKeys
{
    public static readonly Field Search = new("search", FieldType.Flag, "Set to false to keep a page, or a section's pages, out of search.");
    public static readonly Field TranslationKey = new("translation_key", FieldType.Text, "Pages with the same key are translations of one another.");
    public static readonly Field PublishDate = new("publish_date", FieldType.Moment, "The page is held back until then. Without it, its date.");
    public static readonly Field ExpiryDate = new("expiry_date", FieldType.Moment, "The page is held back from then on.");

    public static readonly Field AddsTo = new("adds_to", FieldType.Text, "The namespace, type or member on whose page this text goes.");

    // These are always on, so any value passes. Only true and false have a meaning.
    public static readonly Field Sidebar = new("sidebar", FieldType.Any, "true gives a section a sidebar; false takes it from a section or a page.");
    public static readonly Field SidebarOpen = new("sidebar_open", FieldType.Any, "true has a section's group in the sidebar start open.");

    /// <summary>Those that an editor offers.</summary>
    public static IEnumerable<Field> Offered(SiteConfig config, SiteFolders folders) => [.. Of(config, folders), Sidebar, SidebarOpen];

    public static IEnumerable<Field> Of(SiteConfig config, SiteFolders folders)
    {
        if (folders.HasApi) yield return AddsTo;
        if (config.Search.Enabled) yield return Search;
        if (config.Languages.AreDeclared) yield return TranslationKey;
        if (config.Publishing.Scheduled) yield return PublishDate;
        if (config.Publishing.Scheduled) yield return ExpiryDate;
    }
}
