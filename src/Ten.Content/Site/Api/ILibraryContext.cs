using Ten.Content.Api;

namespace Ten.Content.Site.Api;

/// <summary>What a rendering reads of the documented library.</summary>
internal interface ILibraryContext
{
    CommentWriter Comments { get; }

    /// <param name="path">As <see cref="ApiModel.PathOf"/> gives it.</param>
    ApiModel ModelAt(string path);

    SymbolModel ModelOf(ApiSymbol symbol);
}
