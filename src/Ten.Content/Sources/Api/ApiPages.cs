using Ten.Content.Api;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Values;

namespace Ten.Content.Sources.Api;

/// <summary>A library's reference: a page for each namespace and type of the indexes that the API reader has left.</summary>
internal sealed class ApiPages : PageMaker
{
    public const string Layout = "api/page";

    public override SourceKind Kind => SourceKind.Api;

    public override IEnumerable<string> Inputs(SiteSources sources) => sources.Folders.HasApi ? [.. Needed(sources), ApiFiles.Failure] : [];

    public override ulong? HashOf(SiteSources sources, Func<string, FileText?> readFile)
    {
        if (!sources.Folders.HasApi) return null;
        var files = ShelvesOf(sources).Select(shelf => shelf.Index).Append(ApiFiles.Failure).Select(path => readFile(path)?.Hash ?? 0);
        return files.Concat(FoldersWithIndex(sources).Select(folder => TextHash.Of(folder))).Aggregate(TextHash.Mix);
    }

    public override IReadOnlyList<Document> Make(
        SiteSources sources, Func<string, FileText?> readFile, IReadOnlyDictionary<string, Document> earlier, List<Problem> problems)
    {
        var indexes = ApiIndex.AllOf(sources, readFile);
        problems.AddRange(LibraryProblems.Of(indexes, sources.Config, readFile).Select(problem => sources.Config.Rate(problem)));

        var written = FoldersWithIndex(sources).ToList();
        var documents = indexes.SelectMany(index => index.Pages
            .Where(page => page.Symbol is not null || !written.Contains(index.Root))
            .Select(page => DocumentOf(page, index)));
        return [.. documents.Select(made => earlier.GetValueOrDefault(made.Source) is { } known && known.Hash == made.Hash ? known : made)];
    }

    // Templates write these pages from the models.
    public override BodyLoader OpenBodies(SiteSources sources, Func<string, FileText?> readFile) => _ => null;

    public override IEnumerable<PublishedFile> ToPublish(RouteTable table, Func<string, FileText?> readFile)
    {
        if (!table.Sources.Folders.HasApi) return [];
        var models = ApiIndex.AllOf(table.Sources, readFile)
            .SelectMany(index => index.Symbols.Where(symbol => !symbol.IsMember).Select(index.ModelPathOf).Append(index.Shelf.DotNet));
        return Needed(table.Sources).Concat(models).Select(path => new PublishedFile(path));
    }

    private static IEnumerable<ApiShelf> ShelvesOf(SiteSources sources) =>
        sources.Config.Versions.All.Prepend(null).Select(ApiIndex.ShelfOf);

    private static IEnumerable<string> Needed(SiteSources sources)
    {
        foreach (var path in ShelvesOf(sources).SelectMany(shelf => new[] { shelf.Index, shelf.Surface })) yield return path;
        foreach (var path in XrefMaps.PathsIn(sources)) yield return path;
        if (sources.Config.Samples.Prelude is { } typed && RunFiles.BesideConfig(typed.Text, sources.Folders) is { } prelude)
            yield return prelude;
        if (sources.Documents.Any(document => document.Runs.Count > 0)) yield return ApiFiles.Code;
    }

    /// <summary>The folders whose index file the site has written itself.</summary>
    private static IEnumerable<string> FoldersWithIndex(SiteSources sources) => sources.Documents
        .Where(document => document.SourceKind != SourceKind.Api && SitePath.Stem(document.Source) is "_index" or "index")
        .Select(document => SitePath.Folder(document.Source));

    private static Document DocumentOf(ApiPage page, ApiIndex index)
    {
        static Entry Key(string key, string value) => new(key, Place.Start, new Scalar(value, ScalarStyle.Quoted, Place.Start));
        List<Entry> keys = [Key("title", page.Title), Key("path", page.Url), Key("template", Layout)];
        if (SitePath.Stem(page.Source) == "_index") keys.AddRange([Key("sort_by", "weight"), Key("paginate", "0")]);
        if (page.IsOfMember) keys.Add(Key("nav_label", page.Members[0].ShortLabel));

        string[] anchors = [.. page.Anchors];
        return new Document(page.Source, Hash: TextHash.Of(string.Join("\n", [page.Title, page.Url, .. anchors])))
        {
            Origin = new Origin(SourceKind.Api, new SiteFile(Area.Project, index.Shelf.Index), Place.Start, Place.Start),
            Kind = BodyKind.Reference,
            FrontMatter = new MapValue(keys, Place.Start),
            HasFrontMatter = true,
            Anchors = anchors,
        };
    }
}
