using Ten.Content.Runs;
using Ten.Content.Schema;

namespace Ten.Content.Config;

/// <summary>The keys of <c>site.toml</c>.</summary>
internal static class ConfigSchema
{
    private static readonly FieldType Taxonomy = FieldType.RecordOf(
        new("name", FieldType.Text, "The front matter key, and the folder of the term pages.") { Required = true },
        new("paginate", FieldType.Count, "How many pages each term page shows.") { Synonyms = ["paginate_by"] }) with
    { HasShortForm = true };

    public static readonly FieldType Root = FieldType.RecordOf(
        new("title", FieldType.Text, "The site's name."),
        new("author", FieldType.Text, "The author of pages that name none."),
        new("description", FieldType.Text, "A sentence about the site."),
        new("language", FieldType.Text, "The language of the text, such as 'en'."),
        new("base_url", FieldType.Text, "Where the site is published. Its path is put before every local link."),
        new("urls", FieldType.OneOf("flat", "pretty"), "'flat' makes a.md /a.html; 'pretty' makes it /a/."),
        new("auto_index", FieldType.Flag, "Gives a list page to folders that have no index file."),
        new("taxonomies", FieldType.ListOf(Taxonomy), "The front matter keys that get term pages."),
        new("ignore", FieldType.Texts, "Globs under content/ to leave out."),
        new("raw", FieldType.Texts, "Globs under content/ to copy untouched."),
        new("paths", FieldType.RecordOf(
            new("output", FieldType.Text, "Where export writes; 'build' by default."),
            new("content", FieldType.Text, "Must agree with the MSBuild property TenContentDir."),
            new("templates", FieldType.Text, "Must agree with the MSBuild property TenTemplatesDir."),
            new("static", FieldType.Text, "Must agree with the MSBuild property TenStaticDir."),
            new("allow_outside_symlinks", FieldType.Flag, "Publishes files that a symlink reaches outside the site.")), "The site's folders."),
        new("defaults", FieldType.MapOf(FieldType.Any), "Front matter for every page that does not set it."),
        new("nav", FieldType.RecordOf(new Field("nested", FieldType.Flag, "Gives navigation items their children.")), "Navigation."),
        new("links", FieldType.RecordOf(new Field("ignore", FieldType.Texts, "URL globs that something else serves.")), "Link checking."),
        new("markdown", FieldType.RecordOf(
            new("math", FieldType.OneOf("true", "false", "mathml"), "true for KaTeX, \"mathml\" for no CSS or fonts, false for no math."),
            new("macros", FieldType.MapOf(FieldType.Text), "TeX macros for every page, such as R = '\\mathbb{R}'."),
            new("wikilinks", FieldType.Flag, "Reads [[Page]] as a link and ![[image.png]] as an image.")), "Markdown features."),
        new("feeds", FieldType.RecordOf(
            new("enabled", FieldType.Flag, "Writes RSS and Atom feeds when base_url is set."),
            new("limit", FieldType.Count, "The most items in a feed; 20 by default, 0 for all.")), "RSS and Atom."),
        new("rewrite", FieldType.ListOf(FieldType.RecordOf(
            new("from", FieldType.Text, "A regular expression over a file's path under content/.") { Required = true },
            new("to", FieldType.Text, "Its replacement; $1 is the first group.") { Required = true })), "Changes paths before routing, in order."),
        RunConfig.RunTable,
        RunConfig.PostgresTable,
        new("diagnostics", FieldType.MapOf(FieldType.OneOf("error", "warning", "none")), "Severities by id, such as TEN001 = \"warning\"."),
        new("extra", FieldType.MapOf(FieldType.Any), "The site's own values, for templates as config.extra."));
}
