using Ten.Content.Api;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.RunBlocks;
using Ten.Content.Values;

namespace Ten.Content.Sources.Api;

/// <summary>A library's reference: a page for each namespace and type of the index that the API reader has left.</summary>
internal sealed class ApiPages : PageMaker
{
    public const string Layout = "api/page";

    private static readonly SiteFile IndexFile = new(Area.Project, ApiFiles.Index);

    public override SourceKind Kind => SourceKind.Api;

    public override IEnumerable<string> Inputs(SiteSources sources) => sources.Folders.HasApi ? [.. Needed(sources), ApiFiles.Failure] : [];

    public override ulong? HashOf(SiteSources sources, Func<string, FileText?> readFile) => !sources.Folders.HasApi ? null
        : TextHash.Mix(
            TextHash.Mix(readFile(ApiFiles.Index)?.Hash ?? 0, readFile(ApiFiles.Failure)?.Hash ?? 0), HasOwnIndex(sources) ? 1UL : 2UL);

    public override IReadOnlyList<Document> Make(
        SiteSources sources, Func<string, FileText?> readFile, IReadOnlyDictionary<string, Document> earlier, List<Problem> problems)
    {
        var text = readFile(ApiFiles.Index);
        var index = ApiIndex.Of(text, sources.Config);
        problems.AddRange(ProblemsOf(index, text, readFile(ApiFiles.Failure)).Select(problem => sources.Config.Rate(problem)));

        var hasOwnIndex = HasOwnIndex(sources);
        var documents = index.Pages.Where(page => page.Symbol is not null || !hasOwnIndex).Select(DocumentOf);
        return [.. documents.Select(made => earlier.GetValueOrDefault(made.Source) is { } known && known.Hash == made.Hash ? known : made)];
    }

    // Templates write these pages from the models.
    public override BodyLoader OpenBodies(SiteSources sources, Func<string, FileText?> readFile) => _ => null;

    public override IEnumerable<PublishedFile> ToPublish(RouteTable table, Func<string, FileText?> readFile)
    {
        if (!table.Sources.Folders.HasApi) return [];
        var symbols = ApiIndex.Of(readFile(ApiFiles.Index), table.Sources.Config).Symbols.Where(symbol => !symbol.IsMember);
        return Needed(table.Sources).Append(ApiFiles.DotNet)
            .Concat(symbols.Select(ApiModel.PathOf)).Select(path => new PublishedFile(path));
    }

    private static IEnumerable<string> Needed(SiteSources sources)
    {
        var prelude = sources.Config.Samples.Prelude is { } typed ? RunFiles.BesideConfig(typed.Text, sources.Folders) : null;
        var code = sources.Documents.Any(document => document.Runs.Count > 0) ? ApiFiles.Code : null;
        return new[] { ApiFiles.Index, ApiFiles.Surface, code, prelude }.OfType<string>().Concat(XrefMaps.PathsIn(sources));
    }

    private static bool HasOwnIndex(SiteSources sources) => sources.Documents.Any(document =>
        SitePath.Stem(document.Source) is "_index" or "index" && SitePath.Folder(document.Source) == sources.Config.Api.Path);

    private static IEnumerable<Problem> ProblemsOf(ApiIndex index, FileText? text, FileText? failure)
    {
        if (text is null || !ApiIndex.IsReadable(text))
        {
            var reason = text?.ProblemIn(IndexFile)?.Message ?? "The library has not been read yet. Build the project.";
            yield return new Problem(Rules.Library, SiteFile.Config, Place.Start, reason);
        }
        foreach (var row in Tsv.Rows(failure?.Text ?? ""))
        {
            if (row is [var file, var line, var column, var message])
                yield return new Problem(
                    Rules.Library, new SiteFile(Area.Project, file), new Place(Tsv.Number(line), Tsv.Number(column)), message);
        }
        foreach (var fault in index.Faults) yield return new Problem(Rules.Comment, fault.File, fault.Place, fault.Message);
        foreach (var pattern in index.Exclusions.Idle)
        {
            yield return new Problem(Rules.NoEffect, SiteFile.Config, pattern.Place,
                $"'{pattern.Text}' matches nothing in the library, so nothing is left out. Give a whole name, such as \"Tea.Internal.*\".");
        }
    }

    private static Document DocumentOf(ApiPage page)
    {
        static Entry Key(string key, string value) => new(key, Place.Start, new Scalar(value, ScalarStyle.Quoted, Place.Start));
        List<Entry> keys = [Key("title", page.Title), Key("path", page.Url), Key("template", Layout)];
        if (SitePath.Stem(page.Source) == "_index") keys.AddRange([Key("sort_by", "weight"), Key("paginate", "0")]);
        if (page.IsOfMember) keys.Add(Key("nav_label", page.Members[0].ShortLabel));

        string[] anchors = [.. page.Anchors];
        return new Document(page.Source, Hash: TextHash.Of(string.Join("\n", [page.Title, page.Url, .. anchors])))
        {
            Origin = new Origin(SourceKind.Api, IndexFile, Place.Start, Place.Start),
            Kind = BodyKind.Reference,
            FrontMatter = new MapValue(keys, Place.Start),
            HasFrontMatter = true,
            Anchors = anchors,
        };
    }
}
