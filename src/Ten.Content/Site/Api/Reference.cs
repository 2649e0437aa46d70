using System.Collections.Concurrent;
using Ten.Content.Api;
using Ten.Content.Files;
using Ten.Content.Routing;
using Ten.Content.Settings;
using Ten.Content.Site.Routes;

namespace Ten.Content.Site.Api;

/// <summary>Where a symbol is documented.</summary>
/// <param name="Label">What a link without a text of its own shows.</param>
/// <param name="Match">Null for a symbol of .NET or of another site.</param>
internal sealed record SymbolLink(string Href, string Label, SymbolMatch? Match = null, Route? Route = null, string? Anchor = null);

/// <summary>A site's view of its library: the symbols, their pages, and the pages that add to them.</summary>
internal sealed class Reference(SiteModel site, ApiIndex index)
{

    private readonly ConcurrentDictionary<string, IReadOnlyList<SymbolLink>> _found = new();

    public bool IsOn => site.References.AreOn;

    public ApiIndex Index => index;

    private XrefMaps Maps => site.References.Maps;

    private DotNetNames DotNet => field ??= new DotNetNames(site.Options.ReadFile(index.Shelf.DotNet)?.Text ?? "");

    /// <summary>The files that the answer to <see cref="Find"/> depends on.</summary>
    public IEnumerable<string> Files => XrefMaps.PathsIn(site.Table.Sources).Append(index.Shelf.Index);

    private ILookup<string?, PageEntry> Additions =>
        field ??= site.Pages.Where(page => page.Role == PageRole.Addition && site.References.Of(page) == this)
            .ToLookup(page => TargetOf(page)?.Match?.Uid);

    /// <summary>What a name or a uid leads to: one symbol, or none, or several. The library's come before all others.</summary>
    public IReadOnlyList<SymbolLink> Find(string name) => !IsOn ? [] : _found.GetOrAdd(name, Search);

    /// <summary>The symbol that a page with <c>adds_to</c> belongs to, if the library has it.</summary>
    public SymbolLink? TargetOf(PageEntry addition) =>
        Find(addition.Fields.Own.Text(FeatureKeys.AddsTo.Key)?.Trim() ?? "") is [{ Match: not null } only] ? only : null;

    public bool HasAdditions => Additions.Count > 0;

    /// <summary>Those in a language, or else those in the default one.</summary>
    public IEnumerable<PageEntry> AdditionsTo(string uid, Language language) => Additions[uid].Any(page => page.Language == language)
        ? Additions[uid].Where(page => page.Language == language)
        : Additions[uid].Where(page => page.Language.IsDefault);

    /// <summary>Null if its page is not published.</summary>
    public SymbolLink? LinkTo(SymbolMatch match)
    {
        var symbol = match.Symbol;
        if (site.Routes.Find(Index.PageOf(symbol).Url) is not { } route) return null;
        var anchor = symbol.IsMember ? Uids.Anchor(match.Uid) : null;
        var href = site.Href(route.Url) + (anchor is null ? "" : "#" + Urls.Encode(anchor));
        return new SymbolLink(href, match.IsOverloads ? symbol.ShortLabel : symbol.Label, match, route, anchor);
    }

    /// <summary>For a link that the reader has resolved. Null where nobody is known to document the symbol.</summary>
    /// <param name="home">"own" for the library, "net" for .NET.</param>
    public string? HrefOf(string uid, string? home)
    {
        if (home == "own") return Exact(uid)?.Href;
        var mapped = site.Config.Api.XrefMaps.Count == 0 ? null : Maps.HrefOf(uid);
        return mapped ?? (home == "net" ? Uids.DotNetUrl(uid) : null);
    }

    private SymbolLink? Exact(string uid) => Index.Find(uid) is { } symbol ? LinkTo(new SymbolMatch(symbol, uid.EndsWith('*'))) : null;

    private IReadOnlyList<SymbolLink> Search(string name)
    {
        var uid = name is ['N' or 'T' or 'M' or 'P' or 'F' or 'E', ':', ..] ? name.Substring(2) : name;
        var query = SymbolQuery.Parse(uid);

        // A method without parameters has a uid that reads like the name of all its overloads, and the anchor is the same place.
        if (Exact(uid) is { } exact && (exact.Match?.Symbol.HasOverloads != true || uid.EndsWith('*') || query.Parameters is not null))
            return [Named(exact, query)];

        List<SymbolLink> own = [.. Index.Names.Find(query).Select(LinkTo).OfType<SymbolLink>().Select(link => Named(link, query))];
        if (own.Count > 0) return own;

        var mapped = Maps.Find(uid, query).ConvertAll(symbol => new SymbolLink(Maps.HrefOf(symbol.Uid) ?? "", symbol.Label));
        return mapped.Count > 0
            ? mapped
            : DotNet.Find(query).ConvertAll(symbol => new SymbolLink(Uids.DotNetUrl(symbol.Uid), symbol.Label));
    }

    // A member is shown with its type if it was written so.
    private SymbolLink Named(SymbolLink link, SymbolQuery query)
    {
        if (link.Match is not { Symbol: { IsMember: true, Kind: not ApiKind.Constructor } member } || query.Segments.Count == 1)
            return link;
        return link with { Label = $"{Index.Find(member.Parent)?.Label}.{link.Label}" };
    }
}
