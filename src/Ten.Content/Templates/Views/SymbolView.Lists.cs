using Ten.Content.Api;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Api;

namespace Ten.Content.Templates.Views;

internal sealed partial class SymbolView
{
    /// <summary>On the page of one member's name, or in an excerpt: those members.</summary>
    private IReadOnlyList<ApiSymbol>? _chosen;
    private PageEntry? _page;

    /// <summary>What it holds, by kind: namespaces, types or members.</summary>
    public IReadOnlyList<SymbolGroupView> Groups => field ??=
    [
        .. Children().GroupBy(child => child.Symbol.Kind).OrderBy(same => same.Key).Select(same => new SymbolGroupView(scope, same.Key,
            [.. same.GroupBy(child => child.Symbol.OverloadsUid).Select(overloads => new OverloadsView([.. overloads]))])),
    ];

    /// <summary>True if its members are described on pages of their own.</summary>
    public bool MembersApart => _chosen is null && scope.Site.Config.Api.MembersApart && symbol?.Kind != ApiKind.Enum;

    /// <summary>The classes that it derives from, the nearest last.</summary>
    public IReadOnlyList<SafeHtml> Bases => Links(model.All("base").Select(row => row[1]));

    /// <summary>The types that derive from it or implement it.</summary>
    public IReadOnlyList<SafeHtml> Derived => Links(model.All("derived").Select(row => row[1]));

    /// <summary>The library's extension members that apply to it.</summary>
    public IReadOnlyList<SafeHtml> Extensions => Links(model.All("extension").Select(row => row[1]));

    public IReadOnlyList<InheritedView> Inherited =>
    [
        .. model.All("inherited").Select(row => new InheritedView(new SafeHtml(Comments.Tight(row[1])), Links(row.Skip(2))))
            .Where(each => each.Members.Count > 0),
    ];

    /// <summary>The names of what the compiler gives a record. Each has the anchors by which DocFX's sites link to it.</summary>
    public IReadOnlyList<SafeHtml> Generated => [.. model.All("generated").GroupBy(row => row[1]).Select(same =>
    {
        var uids = same.SelectMany(row => row.Skip(2)).Distinct().Where(uid => Reference.Index.Find(uid) is null);
        return new SafeHtml(
            $"{string.Concat(uids.Select(uid => $"<span id=\"{Uids.Anchor(uid)}\"></span>"))}<code>{Markup.Escape(same.Key)}</code>");
    })];

    /// <summary>The pages that link to it, or use it in a sample.</summary>
    public IReadOnlyList<PageView> Guides =>
        scope.Views(_page is null ? [] : [.. scope.Context.Texts.BacklinksOf(_page).Where(page => !page.IsDraft)]);

    internal static SymbolView? OfPage(ViewScope scope, PageEntry entry)
    {
        var library = scope.Context.LibraryOf(entry);
        if (library.Reference.Index.PageAt(entry.Source) is not { } page) return null;
        var model = page.Symbol is null ? SymbolModel.Empty : library.ModelAround(page.Symbol).Of(page.Symbol);
        return new SymbolView(scope, library, page.Symbol, model) { _page = entry, _chosen = page.IsOfMember ? page.Members : null };
    }

    /// <summary>For the <c>api</c> shortcode. A member comes as its type, with that member or its overloads alone.</summary>
    internal static SymbolView OfExcerpt(ViewScope scope, ILibraryContext library, SymbolMatch match)
    {
        var index = library.Reference.Index;
        if (!match.Symbol.IsMember || index.Find(match.Symbol.Parent) is not { } type)
            return new SymbolView(scope, library, match.Symbol, library.ModelAround(match.Symbol).Of(match.Symbol));
        var chosen =
            index.PageOf(match.Symbol).Members.Where(member => (match.IsOverloads ? member.OverloadsUid : member.Uid) == match.Uid);
        return new SymbolView(scope, library, type, SymbolModel.Empty) { _chosen = [.. chosen] };
    }

    // A namespace's model has its types' summaries, which spares reading a file for each.
    private IEnumerable<(ApiSymbol Symbol, SymbolView View)> Children()
    {
        var index = Reference.Index;
        SymbolModel ModelOf(ApiSymbol child) => child.IsType ? library.ModelAround(child).Of(child) : SymbolModel.Empty;
        if (symbol is null) return index.ChildrenOf("").Select(child => (child, With(child, ModelOf(child))));

        var whole = library.ModelAround(symbol);
        var children = _chosen ?? index.ChildrenOf(symbol.Uid).Where(child => child.IsMember == symbol.IsType);
        return children.Select(child => (child, With(child, whole.Of(child))));
    }

    private List<SafeHtml> Links(IEnumerable<string> links) =>
        [.. links.Where(xml => !Comments.IsLeftOut(xml)).Select(xml => new SafeHtml(Comments.Tight(xml)))];
}

/// <summary>The children of one kind, such as a type's methods.</summary>
internal sealed class SymbolGroupView(ViewScope scope, ApiKind kind, IReadOnlyList<OverloadsView> items) : View
{
    /// <summary>Such as "methods" or "classes". It is the group's anchor.</summary>
    public string Id => kind switch
    {
        ApiKind.Class => "classes",
        ApiKind.Property => "properties",
        _ => kind.ToString().ToLowerInvariant() + "s",
    };

    public string Title => scope.Words.Text("api_" + Id);

    public IReadOnlyList<OverloadsView> Items => items;

    public override string ToString() => Title;
}

/// <summary>All the children of one name.</summary>
internal sealed class OverloadsView(IReadOnlyList<(ApiSymbol Symbol, SymbolView View)> all) : View
{
    private SymbolMatch Match => new(all[0].Symbol, IsOverloads: all[0].Symbol.HasOverloads);

    public string Name => all[0].Symbol.ShortLabel;

    public SafeHtml NameHtml => new(LongNames.Breakable(Name));

    public string Id => Uids.Anchor(Match.Uid);

    public string Url => all[0].View.HrefOf(Match);

    public bool IsObsolete => all.All(each => each.View.IsObsolete);

    public SafeHtml Lead => all.Select(each => each.View.Lead).FirstOrDefault(lead => lead.Size > 0) ?? SafeHtml.Empty;

    /// <summary>The text of the pages that name all the overloads in <c>adds_to</c>.</summary>
    public SafeHtml Text => Match.IsOverloads ? all[0].View.TextAddedTo(Match.Uid) : SafeHtml.Empty;

    public IReadOnlyList<SymbolView> Overloads => [.. all.Select(each => each.View)];

    public override string ToString() => Name;
}

/// <summary>The members that a type has from one of its bases.</summary>
internal sealed class InheritedView(SafeHtml from, IReadOnlyList<SafeHtml> members) : View
{
    public SafeHtml From => from;

    public IReadOnlyList<SafeHtml> Members => members;

    public override string ToString() => HtmlText.Of(from.ToString());
}
