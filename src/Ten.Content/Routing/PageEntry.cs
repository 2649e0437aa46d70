using Ten.Content.Documents;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Routing;

internal enum PageRole
{
    /// <summary>An ordinary file.</summary>
    Single,

    /// <summary>The index file of a folder that holds no other page.</summary>
    Bundle,

    /// <summary>The index file of a section.</summary>
    Section,

    NotFound,

    /// <summary>The text of a term's list, or of the list of a taxonomy's terms.</summary>
    Term,

    /// <summary>It has no URL. Its text goes on a page of the reference.</summary>
    Addition,
}

/// <summary>A document with its place in the site.</summary>
/// <param name="Folder">The folder that holds it, after rewrites, without draft marks, and beneath its language's.</param>
/// <param name="Name">The file's name, or for an index file the folder's, without a date or draft mark.</param>
internal sealed record PageEntry(
    Document Document,
    Fields Fields,
    PageRole Role,
    Language Language,
    string Folder,
    string Name,
    string Url,
    DateTimeOffset? Date,
    bool IsDraft)
{
    public static readonly IReadOnlyList<string> ListLayouts = ["list", "log", "grid"];

    /// <summary>For a page that stands in for a missing translation: the one whose text it shows. No table holds such a page.</summary>
    public PageEntry? Original { get; init; }

    public string Source => Document.Source;

    /// <summary>Its source without the mark of its language: <c>a.md</c> for <c>a.fr.md</c> and <c>fr/a.md</c>.</summary>
    public string NeutralSource => Fields.NeutralSource;

    /// <summary>What it has in common with its translations, unless they have a <c>translation_key</c>.</summary>
    public string NeutralPath => IsIndex
        ? Language.NeutralFolder(Folder) + "/"
        : SitePath.Join(Language.NeutralFolder(Folder), SitePath.Stem(NeutralSource).TrimStart('_'));

    public bool IsIndex => Role is PageRole.Bundle or PageRole.Section;

    public string Title => OwnTitle ?? Name;

    /// <summary>The title that its author gave it, if any.</summary>
    public string? OwnTitle => Fields.Text("title") ?? Document.LeadingHeading;

    public string Slug => Urls.Dashed(Fields.Text("slug") ?? Name);

    /// <summary>Whether it shows in lists, navigation, feeds, the sitemap and backlinks.</summary>
    public bool IsListed => Role is not (PageRole.NotFound or PageRole.Addition) && !Document.IsXml && Fields.Flag("unlisted") != true;

    /// <summary><c>list</c>, <c>log</c> or <c>grid</c>, if an index file asks for one.</summary>
    public string? ListLayout =>
        IsIndex && Fields.Text("layout")?.ToLowerInvariant() is { } layout && ListLayouts.Contains(layout) ? layout : null;

    /// <summary>The entry that names this page's template. A page's own <c>layout</c> wins over a default <c>template</c>.</summary>
    public Entry? TemplateEntry
    {
        get
        {
            var (template, layout) = (Fields.Find("template"), ListLayout is null ? Fields.Find("layout") : null);
            // A default list layout is meant for sections only.
            if (layout is { IsDefault: true, Value: Scalar name } && ListLayouts.Contains(name.Text)) layout = null;
            return template is { IsDefault: true } && layout is { IsDefault: false } ? layout : template ?? layout;
        }
    }

    // Entries are compared often and are large; two are the same only if they are one.
    public bool Equals(PageEntry? other) => ReferenceEquals(this, other);

    public override int GetHashCode() => System.Runtime.CompilerServices.RuntimeHelpers.GetHashCode(this);
}

/// <summary>A file that is copied as it is.</summary>
/// <param name="Owner">The source of the index file whose folder it lies in.</param>
internal sealed record AssetEntry(string Source, string Url, string? Owner, bool IsDraft);
