using Ten.Content.Data;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Values;

namespace Ten.Content.Sources.Rows;

/// <summary><c>[[pages]]</c>: a page for each row of a data file.</summary>
internal sealed class RowPages : PageMaker
{
    public override SourceKind Kind => SourceKind.Rows;

    public override IEnumerable<string> Inputs(SiteSources sources) =>
        sources.Config.Rows.Select(settings => RowFile.PathOf(settings, sources.Folders)).OfType<string>().Distinct();

    public override ulong? HashOf(SiteSources sources, Func<string, FileText?> readFile) =>
        sources.Config.Rows.Count == 0 ? null : base.HashOf(sources, readFile) ?? 0;

    public override IReadOnlyList<Document> Make(
        SiteSources sources, Func<string, FileText?> readFile, IReadOnlyDictionary<string, Document> earlier, List<Problem> problems)
    {
        var files = sources.Config.Rows.Select(settings => new RowFile(settings, sources, readFile)).ToList();
        problems.AddRange(files.SelectMany(file => file.Problems).Distinct());

        var rows = files.SelectMany(file => file.Rows).ToList();
        var documents = new Document[rows.Count];
        Parallel.For(0, rows.Count, i => documents[i] = Read(rows[i], earlier.GetValueOrDefault(rows[i].Source), sources.Config));
        return documents;
    }

    public override BodyLoader OpenBodies(SiteSources sources, Func<string, FileText?> readFile)
    {
        var rows = new Lazy<ILookup<string, RowPage>>(() =>
            sources.Config.Rows.SelectMany(settings => new RowFile(settings, sources, readFile).Rows).ToLookup(row => row.Source));
        return document => rows.Value[document.Source].FirstOrDefault(row => row.Hash == document.Hash)?.Body;
    }

    public override IEnumerable<PublishedFile> ToPublish(RouteTable table, Func<string, FileText?> readFile)
    {
        foreach (var settings in table.Sources.Config.Rows)
        {
            if (RowFile.PathOf(settings, table.Sources.Folders) is not { } path) continue;
            if (PublishedData.Read(settings.DataPath, readFile(path), declared: null) is not { Value: { } value } data) continue;
            var published = DataRows.Published(value, data.File, table);
            yield return new PublishedFile(path, Instead: published == value ? null : PublishedData.Write(published));
        }
    }

    private static Document Read(RowPage row, Document? earlier, SiteConfig config)
    {
        var isSame = earlier is not null && earlier.Hash == row.Hash && earlier.Origin == row.Origin;
        if (isSame && earlier is { IsDamaged: false } && SameValues.Are(earlier.FrontMatter, row.FrontMatter)) return earlier;

        var document = new Document(row.Source, row.Hash) { Origin = row.Origin, FrontMatter = row.FrontMatter, HasFrontMatter = true };
        try
        {
            DocumentReader.RefuseSameKeys(row.FrontMatter);
            return BodyReader.Read(document, row.Body, config.Reading.Markdown);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            var problem = (fault as UnreadableData)?.ToProblem(document.File, Rules.FrontMatterSyntax)
                ?? Problem.Fault(document.File, fault) with { Place = document.Place };
            return document with { Problems = [problem], IsDamaged = true };
        }
    }
}
