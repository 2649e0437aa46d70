namespace Ten;

/// <summary>A front matter value or a shortcode argument that is resolved and checked like a link in a page's text.</summary>
public sealed class PageLink
{
    internal PageLink(string url, Page? page) => (Url, Page) = (url, page);

    /// <summary>The URL to write into a page, with the base path.</summary>
    public string Url { get; }

    /// <summary>The page that it leads to; null for a file, a generated list or another site.</summary>
    public Page? Page { get; }

    /// <summary>The <see cref="Url"/>.</summary>
    public override string ToString() => Url;
}
