using Ten.Content.Api;
using Ten.Content.Settings;

namespace Ten.Content.Site.Api;

/// <summary>What a rendering reads of the documented library.</summary>
internal interface ILibraryContext
{
    Reference Reference { get; }

    CommentWriter Comments { get; }

    /// <summary>The model that holds a symbol, with its members or its types.</summary>
    ApiModel ModelAround(ApiSymbol symbol);

    /// <inheritdoc cref="References.VersionThatAdded"/>
    SiteVersion? VersionThatAdded(string uid);
}
