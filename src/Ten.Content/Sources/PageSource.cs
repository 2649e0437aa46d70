using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;

namespace Ten.Content.Sources;

/// <summary>A file that a published app carries.</summary>
/// <param name="Path">From the project.</param>
/// <param name="Instead">The text to publish in place of the file's own, which holds drafts.</param>
internal sealed record PublishedFile(string Path, string? Instead = null);

/// <summary>Reads the bodies of one source's pages. Null for a body that is gone, or is not the one that the document was made from.</summary>
internal delegate BodyText? BodyLoader(Document document);

/// <summary>
/// Where pages come from. After routing, nothing knows one source's pages from another's. <see cref="PageSources"/> lists them.
/// Every path is from the project, and so are those that <c>readFile</c> takes.
/// </summary>
internal abstract class PageSource
{
    public abstract SourceKind Kind { get; }

    /// <summary>The files beyond <c>content/</c> that its pages are made from. They are watched, and the build depends on them.</summary>
    public virtual IEnumerable<string> Inputs(SiteSources sources) => [];

    /// <summary>For one state of the site. It reads nothing until a body is asked for, and may be used on any thread.</summary>
    public abstract BodyLoader OpenBodies(SiteSources sources, Func<string, FileText?> readFile);

    /// <summary>What a published app needs to show the pages that are not drafts.</summary>
    public abstract IEnumerable<PublishedFile> ToPublish(RouteTable table, Func<string, FileText?> readFile);
}

/// <summary>A source that makes pages which have no file of their own.</summary>
internal abstract class PageMaker : PageSource
{
    /// <summary>A hash of all that <see cref="Make"/> reads beyond <c>site.toml</c>. Null for a site that does not use this source.</summary>
    /// <param name="sources">With the documents of the earlier sources.</param>
    public virtual ulong? HashOf(SiteSources sources, Func<string, FileText?> readFile)
    {
        var inputs = Inputs(sources).ToList();
        return inputs.Count == 0 ? null : inputs.Aggregate(0UL, (hash, path) => TextHash.Mix(hash, readFile(path)?.Hash ?? 0));
    }

    /// <param name="earlier">What it made last time with the same settings, by source. It may hand back any that is still true.</param>
    /// <param name="problems">Gets what is wrong beyond any one page, rated.</param>
    public abstract IReadOnlyList<Document> Make(
        SiteSources sources, Func<string, FileText?> readFile, IReadOnlyDictionary<string, Document> earlier, List<Problem> problems);
}
