using Ten.Content.Routing;
using Ten.Content.Values;
using Ten.CSharp;

namespace Ten;

/// <summary>A content file. Its values are those of the site as it is now, so they follow edits while <c>serve</c> runs.</summary>
public abstract class Page
{
    private SiteProgram? _program;
    private string? _source;

    /// <summary>For the generated classes.</summary>
    protected Page()
    {
    }

    /// <summary>The file's path under <c>content/</c>. It is empty for a list that Ten generates.</summary>
    public string Source => _source ??= Program.Objects.SourceOf(GetType());

    /// <summary>The <c>title</c> key, or else a leading H1, or else the file's name.</summary>
    public string Title => Entry.Title;

    /// <summary>The URL to write into a page, with the base path.</summary>
    public string Url => Program.Current.Model.Href(Entry.Url);

    /// <summary>The <c>description</c> key.</summary>
    public string? Description => Entry.Fields.Text("description");

    /// <summary>When it was published, in the offset that its author gave.</summary>
    public DateTimeOffset? Date => Entry.Date;

    /// <summary>When it last changed, if it says, or if the site takes that from git.</summary>
    public DateTimeOffset? Updated => Program.Current.Model.UpdatedOf(Entry);

    /// <summary>The <c>authors</c> key.</summary>
    public IReadOnlyList<string> Authors => Entry.Fields.Authors;

    /// <summary>Its tags, as it spells them.</summary>
    public IReadOnlyList<string> Tags => Entry.Fields.Terms("tags");

    /// <summary>Its categories, as it spells them.</summary>
    public IReadOnlyList<string> Categories => Entry.Fields.Terms("categories");

    /// <summary>The <c>weight</c> key.</summary>
    public decimal? Weight => Entry.Fields.Number("weight");

    /// <summary>Whether it is a draft, by its own front matter or by where it lies.</summary>
    public bool IsDraft => Entry.IsDraft;

    /// <summary>Whether it is the index file of a section.</summary>
    public bool IsSection => Entry.Role == PageRole.Section;

    /// <summary>Its rendered text, without a layout.</summary>
    public Html Content => Html.Raw(Program.Current.Rendering.Texts.ContentOf(Entry));

    /// <summary>What comes before <c>&lt;!-- more --&gt;</c>, or else the first paragraph.</summary>
    public Html Summary => Html.Raw(Program.Current.Rendering.Texts.SummaryOf(Entry));

    /// <summary>The words of <see cref="Content"/> without markup, with a line for each paragraph.</summary>
    public string Text => HtmlText.Of(Content.ToString());

    /// <summary>Its headings in order, less one that only repeats the title.</summary>
    public IReadOnlyList<PageHeading> Headings =>
        [.. Program.Current.Rendering.Texts.BodyOf(Entry).Headings.Select(heading => new PageHeading(heading.Level, heading.Text, heading.Id))];

    /// <summary>The tag of its language, as <c>site.toml</c> spells it.</summary>
    public string Language => Entry.Language.Tag;

    /// <summary>The same page in the site's other languages.</summary>
    public IReadOnlyList<Page> Translations
    {
        get
        {
            var site = Program.Current;
            return site.Model.Routes.Find(Entry.Url) is { } own ? [.. site.Model.Translations.Of(own).Select(site.ObjectOf)] : [];
        }
    }

    internal SiteProgram Program => _program ??= SiteProgram.Of(GetType().Assembly);

    // A page that was deleted while the server runs keeps its last compiled values, since C# may still name it.
    internal PageEntry Entry => StandIn ?? Program.Current.EntryOf(Source) ?? Program.Objects.CompiledEntryOf(Source) ?? LastSeen
        ?? throw new InvalidOperationException($"'{Source}' is no longer a page.");

    /// <summary>Set for a page that stands in for a translation, whose source leads to its original.</summary>
    internal PageEntry? StandIn => LastSeen is { Original: not null } ? LastSeen : null;

    private PageEntry? LastSeen { get; set; }

    /// <summary>The <see cref="Title"/>.</summary>
    public override string ToString() => Title;

    internal Page Attach(SiteProgram program, PageEntry entry)
    {
        (_program, _source, LastSeen) = (program, entry.Source, entry);
        return this;
    }

    internal Task<string?> AskLayout(string? slug) => Layout(slug);

    internal Task<Html?> AskHead(string? slug) => Head(slug);

    internal Task<object?> AskVariables(string? slug) => Variables(slug);

    internal Task<IEnumerable<string>> AskSlugs() => Slugs();

    /// <summary>Names this page's template; null leaves the choice to its front matter and the usual rules.</summary>
    /// <param name="slug">One of <see cref="Slugs"/>, or null for the file's own page.</param>
    protected virtual Task<string?> Layout(string? slug) => Task.FromResult<string?>(null);

    /// <summary>Markup to add to the end of this page's <c>head</c> element.</summary>
    /// <param name="slug">One of <see cref="Slugs"/>, or null for the file's own page.</param>
    protected virtual Task<Html?> Head(string? slug) => Task.FromResult<Html?>(null);

    /// <summary>An object or dictionary whose members templates read as <c>page.vars</c>.</summary>
    /// <param name="slug">One of <see cref="Slugs"/>, or null for the file's own page.</param>
    protected virtual Task<object?> Variables(string? slug) => Task.FromResult<object?>(null);

    /// <summary>Makes many pages from this file: one for each slug, beneath the file's own URL.</summary>
    protected virtual Task<IEnumerable<string>> Slugs() => Task.FromResult<IEnumerable<string>>([]);
}

/// <summary>A page whose own front matter keys have a type.</summary>
/// <typeparam name="TMeta">The type declared with <see cref="FrontMatterAttribute"/>, or the one inferred from the section's pages.</typeparam>
public abstract class Page<TMeta> : Page
{
    /// <summary>For the generated classes.</summary>
    protected Page()
    {
    }

    /// <summary>The page's own keys.</summary>
    public TMeta Meta => (TMeta)Program.Current.Meta.Bind(Entry, typeof(TMeta));
}
