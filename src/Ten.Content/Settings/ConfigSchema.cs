using Ten.Content.Schema;

namespace Ten.Content.Settings;

/// <summary>The keys of <c>site.toml</c>. Each table describes its own.</summary>
internal static class ConfigSchema
{
    public static readonly FieldType Root = FieldType.RecordOf(
        new("title", FieldType.Text, "The site's name."),
        new("author", FieldType.Text, "The author of pages that name none."),
        new("description", FieldType.Text, "A sentence about the site."),
        new("language", FieldType.Text, "The language of the text, such as 'en'."),
        new("base_url", FieldType.Text, "Where the site is published. Its path is put before every local link."),
        new("urls", FieldType.OneOf("flat", "pretty"), "'flat' makes a.md /a.html; 'pretty' makes it /a/."),
        new("auto_index", FieldType.Flag, "Gives a list page to folders that have no index file."),
        TaxonomySettings.Schema,
        new("ignore", FieldType.Texts, "Globs under content/ to leave out."),
        new("raw", FieldType.Texts, "Globs under content/ to copy untouched."),
        PathSettings.Schema,
        DefaultSettings.Schema,
        RowSettings.Schema,
        PublishingSettings.Schema,
        LanguageSettings.Schema,
        VersionSettings.Schema,
        MenuItem.Schema,
        ThemeSettings.Schema,
        NavSettings.Schema,
        LinkSettings.Schema,
        MarkdownSettings.Schema,
        FeedSettings.Schema,
        SearchSettings.Schema,
        ApiSettings.Schema,
        SampleSettings.Schema,
        LlmsSettings.Schema,
        ImageSettings.Schema,
        Rewrite.Schema,
        RunSettings.Schema,
        PostgresSettings.Schema,
        DiagnosticSettings.Schema,
        new("extra", FieldType.MapOf(FieldType.Any), "The site's own values, for templates as config.extra."));
}
