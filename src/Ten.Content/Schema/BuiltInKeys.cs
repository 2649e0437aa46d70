namespace Ten.Content.Schema;

/// <summary>The front matter keys that Ten itself reads.</summary>
internal static class BuiltInKeys
{
    public static readonly FieldType SortBy = FieldType.OneOf("date", "updated", "weight", "title", "slug", "permalink", "none");

    // Jekyll and Hugo themes write an author as a table with a name.
    private static readonly FieldType Authors = FieldType.ListOf(FieldType.Any);

    public static readonly FieldType Page = FieldType.RecordOf(
        new("title", FieldType.Text, "The page's title. Without it, a leading H1, or else the file name."),
        new("description", FieldType.Text, "A sentence for lists, feeds and search engines."),
        new("date", FieldType.Moment, "When the page was published. Without it, the date in the file name or in 'path'."),
        new("updated", FieldType.Moment, "When the page last changed.") { Synonyms = ["dateUpdated", "lastmod"] },
        new("authors", Authors, "Who wrote the page: one name or a list.") { Synonyms = ["author"] },
        new("tags", FieldType.Texts, "The page's tags."),
        new("categories", FieldType.Texts, "The page's categories."),
        new("taxonomies", FieldType.MapOf(FieldType.Texts), "Terms by taxonomy, such as tags = [\"tea\"]."),
        new("draft", FieldType.Flag, "A draft is served in development and exported only with --drafts."),
        new("weight", FieldType.Number, "The place in lists and navigation; lower comes first."),
        new("slug", FieldType.Text, "Replaces the file name in the URL."),
        new("path", FieldType.Text, "The whole URL; a folder URL unless it ends in .html."),
        new("permalink", FieldType.Text, "A URL pattern such as /:year/:month/:slug/. On a section it applies to the pages beneath it."),
        new("aliases", FieldType.Texts, "Old URLs that redirect here."),
        new("redirect_to", FieldType.Link, "Sends visitors to this page or web address instead."),
        new("template", FieldType.Text, "The template that renders the page."),
        new("layout", FieldType.Text, "On a section: list, log, grid, blog or landing. Otherwise the same as 'template'."),
        new("nav_label", FieldType.Text, "A shorter title for navigation."),
        new("pinned", FieldType.Flag, "Puts the page first in its list."),
        new("unlisted", FieldType.Flag, "Publishes the page but keeps it out of lists, navigation, feeds and the sitemap."),
        new("toc", FieldType.Flag, "Shows a table of contents."),
        new("showHeader", FieldType.Flag, "Set to false to hide the title, date and tags above the text."),
        new("thumbnail_url", FieldType.Link, "The image for cards and link previews."));

    /// <summary>The keys of a folder's index file.</summary>
    public static readonly FieldType Section = FieldType.RecordOf(
    [
        .. Page.Fields,
        new("sort_by", SortBy, "The order of the section's pages."),
        new("reverse", FieldType.Flag, "Reverses that order."),
        new("paginate", FieldType.Count, "How many pages each list page shows; 0 for all.") { Synonyms = ["paginate_by"] },
        new("paginate_path", FieldType.Text, "The folder of the second and later list pages; 'page' by default."),
        new("transparent", FieldType.Flag, "Lists this section's pages in its parent too."),
        new("generate_feeds", FieldType.Flag, "Gives the section its own rss.xml and atom.xml."),
        new("page_template", FieldType.Text, "The template for the pages beneath this section."),
        new("section_type", FieldType.Text, "Picks the template section/<type>.html; the folder's name by default."),
    ]);

    private static readonly Dictionary<string, Field> PageByName = ByName(Page);
    private static readonly Dictionary<string, Field> SectionByName = ByName(Section);

    public static FieldType For(bool isIndex) => isIndex ? Section : Page;

    /// <param name="name">A key as <see cref="Names.Key"/> gives it.</param>
    public static Field? Find(string name, bool isIndex) => (isIndex ? SectionByName : PageByName).GetValueOrDefault(name);

    private static Dictionary<string, Field> ByName(FieldType type)
    {
        var byName = new Dictionary<string, Field>();
        foreach (var field in type.Fields)
            foreach (var key in field.Synonyms.Append(field.Key)) byName[Names.Key(key)] = field;
        return byName;
    }
}
