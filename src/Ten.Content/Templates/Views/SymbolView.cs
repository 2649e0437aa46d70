using Ten.Content.Api;
using Ten.Content.Markdown;
using Ten.Content.Site.Api;

namespace Ten.Content.Templates.Views;

/// <summary><c>page.api</c>: a namespace, a type or a member. For the list of namespaces it is none of these, and has only lists.</summary>
internal sealed partial class SymbolView(ViewScope scope, ILibraryContext library, ApiSymbol? symbol, SymbolModel model) : View
{
    private Reference Reference => library.Reference;

    private CommentWriter Comments => library.Comments;

    public string Uid => symbol?.Uid ?? "";

    /// <summary>Such as "class", "method" or "namespace".</summary>
    public string Kind => symbol?.Kind.ToString().ToLowerInvariant() ?? "";

    /// <summary>The kind in the page's language.</summary>
    public string KindName => symbol is null ? "" : scope.Words.Text("api_" + Kind);

    /// <summary>As C# has it, with a method's parameter types.</summary>
    public string Name => symbol?.Label ?? "";

    /// <summary>The name with a place to break at each dot and capital.</summary>
    public SafeHtml NameHtml => new(LongNames.Breakable(Name));

    public string Url => symbol is null ? "" : HrefOf(new SymbolMatch(symbol, IsOverloads: false));

    /// <summary>A member's anchor.</summary>
    public string Id => Uids.Anchor(Uid);

    /// <summary>The type of a member, or the namespace of a type.</summary>
    public SymbolView? Parent =>
        Reference.Index.Find(symbol?.Parent ?? "") is { } parent ? With(parent, SymbolModel.Empty) : null;

    public string? Assembly => model["assembly"];

    public string? SourceUrl => model["source"] is { } url && Urls.IsWeb(url) ? url : null;

    /// <summary>The declaration, with every type in it a link.</summary>
    public SafeHtml? Signature => model["signature"] is { } xml ? new SafeHtml(Comments.Signature(xml)) : null;

    public bool IsObsolete => model["obsolete"] is not null;

    /// <summary>The name of the version that brought it, unless it came with its type.</summary>
    public string? AddedIn
    {
        get
        {
            var version = symbol is null ? null : library.VersionThatAdded(symbol.Uid);
            return symbol is { IsMember: true } && version == library.VersionThatAdded(symbol.Parent) ? null : version?.Name;
        }
    }

    public string? ObsoleteMessage => model["obsolete"];

    public SafeHtml? Summary => Blocks("summary");

    /// <summary>The summary's first paragraph, or else that of a page which adds to it.</summary>
    public SafeHtml Lead => new(model["summary"] is { } xml ? Comments.Lead(xml) : LeadOfAddition());

    public SafeHtml? Remarks => Blocks("remarks");

    public SafeHtml? Example => Blocks("example");

    public SafeHtml? Returns => Tight("returns");

    /// <summary>What a property's value is.</summary>
    public SafeHtml? Value => Tight("value");

    /// <summary>An enum value's number.</summary>
    public string? Constant => model["constant"];

    public IReadOnlyList<DescribedView> TypeParameters => Described("typeparam");

    public IReadOnlyList<DescribedView> Parameters => Described("param");

    public IReadOnlyList<DescribedView> Exceptions => Described("exception");

    public IReadOnlyList<SafeHtml> SeeAlso => [.. model.All("seealso").Select(row => new SafeHtml(Comments.Tight(row[1])))];

    /// <summary>The text of the pages that name it in <c>adds_to</c>.</summary>
    public SafeHtml Text => TextAddedTo(Uid);

    internal string? Description => CommentWriter.TextOf(model["summary"]) is { Length: > 0 } text ? text : null;

    public override string ToString() => Name;

    internal string HrefOf(SymbolMatch match) => Reference.LinkTo(match)?.Href ?? "";

    internal SafeHtml TextAddedTo(string uid)
    {
        var bodies = Reference.AdditionsTo(uid, scope.Edition.Language).Select(scope.Context.Texts.BodyOf);
        return scope.Show(string.Concat(bodies.Select(body => body.Html)));
    }

    protected override string Identity() => Uid;

    private SymbolView With(ApiSymbol other, SymbolModel itsModel) => new(scope, library, other, itsModel);

    private SafeHtml? Blocks(string part) => model[part] is { } xml ? new SafeHtml(Comments.Blocks(xml)) : null;

    private SafeHtml? Tight(string part) => model[part] is { } xml ? new SafeHtml(Comments.Tight(xml)) : null;

    private List<DescribedView> Described(string part) =>
        [.. model.All(part).Select(row => new DescribedView(new SafeHtml(Comments.Tight(row[1])), new SafeHtml(Comments.Tight(row[2]))))];

    private string LeadOfAddition() => Reference.AdditionsTo(Uid, scope.Edition.Language).FirstOrDefault() is { } page
        ? Markup.Escape(HtmlText.Of(scope.Context.Texts.BodyOf(page).Summary))
        : "";
}

/// <summary>A parameter or an exception, with what the comment says of it.</summary>
internal sealed class DescribedView(SafeHtml name, SafeHtml text) : View
{
    public SafeHtml Name => name;

    public SafeHtml Text => text;

    public override string ToString() => HtmlText.Of(name.ToString());
}
