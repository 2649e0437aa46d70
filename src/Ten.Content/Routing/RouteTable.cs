using Ten.Content.Documents;
using Ten.Content.Values;

namespace Ten.Content.Routing;

/// <summary>Every source file with its URL, drafts included. The generator compiles this into the app, which starts from it.</summary>
/// <param name="Problems">Those found while routing.</param>
internal sealed record RouteTable(SiteSources Sources, IReadOnlyList<PageEntry> Pages, IReadOnlyList<AssetEntry> Assets, IReadOnlyList<Problem> Problems)
{
    public bool HasDrafts => Pages.Any(page => page.IsDraft) || Assets.Any(asset => asset.IsDraft);

    /// <summary>True if it holds something that a published assembly must not.</summary>
    public bool HasPrivateParts => HasDrafts || Sources.Outside.Count > 0 || Sources.States.Any(state => state.Problems.Count > 0);

    /// <summary>The table for changed sources. An edit that leaves the front matter alone moves nothing, and is not routed again.</summary>
    public RouteTable Update(SiteSources sources)
    {
        if (ReferenceEquals(sources, Sources)) return this;
        var hasSameFiles = sources.Documents.Count == Sources.Documents.Count && sources.Assets.SequenceEqual(Sources.Assets);
        if (sources.Config != Sources.Config || sources.Now != Sources.Now || !hasSameFiles)
            return Router.Route(sources);

        var hidesAny = HasDrafts || Pages.Any(DraftAssets.HidesAny);
        var edited = new Dictionary<string, Document>();
        for (var i = 0; i < sources.Documents.Count; i++)
        {
            var (before, after) = (Sources.Documents[i], sources.Documents[i]);
            if (ReferenceEquals(before, after)) continue;
            if (before.Source != after.Source || before.HasFrontMatter != after.HasFrontMatter || !SameValues.Are(before.FrontMatter, after.FrontMatter))
                return Router.Route(sources);
            var mayHide = Assets.Count > 0 && (hidesAny || after.HasHiddenTargets);
            if (mayHide && !UsesTheSameFiles(before, after)) return Router.Route(sources);
            edited[after.Source] = after;
        }
        PageEntry Current(PageEntry page) => edited.TryGetValue(page.Source, out var after) ? page with { Document = after } : page;
        return this with { Sources = sources, Pages = [.. Pages.Select(Current)] };
    }

    /// <summary>The table of a published app, which holds nothing of a draft.</summary>
    public RouteTable WithoutDrafts()
    {
        if (!HasPrivateParts) return this;
        var drafts = new HashSet<string>(Pages.Where(page => page.IsDraft).Select(page => page.Source));
        drafts.UnionWith(Assets.Where(asset => asset.IsDraft).Select(asset => asset.Source));
        // Its hash would say that nothing is missing, and its problems may quote a draft.
        SourceState WithoutDrafts(SourceState state) =>
            state.Problems.Count > 0 || Pages.Any(page => page.IsDraft && page.Document.SourceKind == state.Kind)
                ? new SourceState(state.Kind, InputHash: 0, Problems: [])
                : state;
        var sources = Sources with
        {
            Documents = [.. Sources.Documents.Where(document => !drafts.Contains(document.Source))],
            Assets = [.. Sources.Assets.Where(asset => !drafts.Contains(asset))],
            Outside = [],
            States = [.. Sources.States.Select(WithoutDrafts)],
        };
        AssetEntry WithoutDraftOwner(AssetEntry asset) =>
            asset.Owner is { } owner && drafts.Contains(owner) ? asset with { Owner = null } : asset;

        return new RouteTable(
            sources,
            [.. Pages.Where(page => !page.IsDraft)],
            [.. Assets.Where(asset => !asset.IsDraft).Select(WithoutDraftOwner)],
            [.. Problems.Where(problem => problem.File.Area == Area.Content && !drafts.Contains(problem.File.Path))]);
    }

    private static bool UsesTheSameFiles(Document before, Document after) =>
        before.Template == after.Template
        && before.HiddenTargets.Equals(after.HiddenTargets)
        && before.IncludedHiddenTargets.Equals(after.IncludedHiddenTargets)
        && DraftAssets.TargetsIn(before).SequenceEqual(DraftAssets.TargetsIn(after));
}
