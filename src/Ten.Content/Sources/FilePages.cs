using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;

namespace Ten.Content.Sources;

/// <summary>The files under <c>content/</c>. The compiler and the runtime each list and read them in their own way.</summary>
internal sealed class FilePages : PageSource
{
    public override SourceKind Kind => SourceKind.Files;

    public override BodyLoader OpenBodies(SiteSources sources, Func<string, FileText?> readFile) => document =>
        readFile(sources.Folders.PathOf(document.File)) is { } text && text.Hash == document.Hash ? BodyText.OfFile(text.Text) : null;

    public override IEnumerable<PublishedFile> ToPublish(RouteTable table, Func<string, FileText?> readFile) => table.Pages
        .Where(page => !page.IsDraft && page.Document.SourceKind == Kind)
        .Select(page => new PublishedFile(table.Sources.Folders.PathOf(page.Document.File)));
}
