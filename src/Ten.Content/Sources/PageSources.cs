using System.Collections.Concurrent;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Sources.Api;
using Ten.Content.Sources.Rows;

namespace Ten.Content.Sources;

/// <summary>The sources of pages, and the step before routing that puts their documents together.</summary>
internal static class PageSources
{
    /// <summary>Where two want one path, the earlier has it.</summary>
    public static readonly IReadOnlyList<PageSource> All = [new FilePages(), new RowPages(), new ApiPages()];

    /// <summary>Adds the pages that have no file to those that have. What did not change stays the same object as in the earlier state.</summary>
    /// <param name="sources">Its files are as they are now. Any other documents in it are dropped.</param>
    /// <param name="before">An earlier result, which spares each source whose inputs are the same.</param>
    public static SiteSources Complete(SiteSources sources, SiteSources? before, Func<string, FileText?> readFile)
    {
        var read = ReadingOnce(readFile);
        var whole = sources with { Documents = [.. sources.Documents.Where(document => document.Origin is null)], States = [] };
        foreach (var maker in All.OfType<PageMaker>()) whole = Add(maker, whole, before, read);

        var documents = whole.Assets.Count == 0 ? whole.Documents : [.. whole.Documents.Select(each => IncludedTargets.AddTo(each, whole, read))];
        var isSame = before is not null && documents.SequenceEqual(before.Documents, SameObject<Document>.Comparer);
        return whole with { Documents = isSame ? before?.Documents ?? documents : documents };
    }

    /// <summary>The one way to the bodies of one state of the site.</summary>
    public static BodyLoader OpenBodies(SiteSources sources, Func<string, FileText?> readFile)
    {
        var loaders = All.ToDictionary(source => source.Kind, source => source.OpenBodies(sources, readFile));
        return document => loaders[document.SourceKind](document);
    }

    // So the hash is of the very text that the pages were made from.
    private static Func<string, FileText?> ReadingOnce(Func<string, FileText?> readFile)
    {
        var texts = new ConcurrentDictionary<string, FileText?>();
        return path => texts.GetOrAdd(path, readFile);
    }

    private static SiteSources Add(PageMaker maker, SiteSources sources, SiteSources? before, Func<string, FileText?> readFile)
    {
        if (maker.HashOf(sources, readFile) is not { } inputs) return sources;
        var hash = TextHash.Mix(inputs, sources.Config.Hash) | 1;
        var earlier = before?.Config.Hash == sources.Config.Hash ? before.Documents.Where(each => each.SourceKind == maker.Kind).ToList() : [];
        var known = before?.States.FirstOrDefault(state => state.Kind == maker.Kind && state.InputHash == hash);

        var problems = known?.Problems.ToList() ?? [];
        var made = known is null ? maker.Make(sources, readFile, earlier.ToDictionary(each => each.Source), problems) : earlier;
        var documents = Merge(sources, made, problems);
        var isWhole = documents.Count == sources.Documents.Count + made.Count;
        return sources with { Documents = documents, States = [.. sources.States, new SourceState(maker.Kind, isWhole ? hash : 0, [.. problems])] };
    }

    // Case does not count, as it would not between files on most disks. A draft never takes the place of a published page.
    private static List<Document> Merge(SiteSources sources, IReadOnlyList<Document> made, List<Problem> problems)
    {
        static bool IsDraft(Document document) => document.FrontMatter.Flag("draft") == true;
        var taken = new Dictionary<string, Document>(StringComparer.OrdinalIgnoreCase);
        foreach (var document in sources.Documents) taken[Names.Nfc(document.Source)] = document;

        var all = sources.Documents.ToList();
        foreach (var document in made.OrderBy(IsDraft))
        {
            var path = Names.Nfc(document.Source);
            if (taken.TryAdd(path, document))
            {
                all.Add(document);
                continue;
            }

            var message = $"This would be the page '{document.Source}', and so is {taken[path].Described}. Give one of them another name or 'slug'.";
            problems.Add(sources.Config.Rate(new Problem(Rules.Collision, document.File, document.Place, message), IsDraft(document)));
        }
        all.Sort((a, b) => string.CompareOrdinal(a.Source, b.Source));
        return all;
    }
}
