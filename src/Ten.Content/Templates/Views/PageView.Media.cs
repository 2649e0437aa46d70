using Ten.Content.Markdown;
using Ten.Content.Site.Assets;

namespace Ten.Content.Templates.Views;

internal partial class PageView
{
    /// <summary>How wide the theme's grid shows a thumbnail.</summary>
    private const string ThumbnailSizes = "(max-width: 36rem) 100vw, 21rem";

    /// <summary>The <c>img</c> of <see cref="ThumbnailUrl"/>, which <c>Ten.Images</c> makes responsive.</summary>
    public SafeHtml? ThumbnailHtml => Picture(loading: "lazy", ThumbnailSizes);

    /// <summary>The same picture as wide as the text, to stand above it. Null if the text shows that picture itself.</summary>
    public SafeHtml? CoverHtml
    {
        get
        {
            if (ThumbnailUrl is not { Length: > 0 } thumbnail || Body.Html.Contains(Markup.Escape(thumbnail))) return null;

            // Ten.Images writes other URLs into the text.
            bool IsThumbnail(Link link) => link.Kind is not (LinkKind.Link or LinkKind.Wikilink)
                && Scope.Site.Links.Resolve(link.Target, Entry, link.IsWiki).Href == thumbnail;
            return Entry?.Document.Links.Any(IsThumbnail) == true ? null : Picture(loading: "eager", sizes: null);
        }
    }

    /// <summary>The Open Graph picture that is drawn for a page without a thumbnail, where <c>[images] cards</c> is on.</summary>
    public string? CardUrl
    {
        get
        {
            if (!Scope.Site.Config.Images.Cards || !string.IsNullOrEmpty(ThumbnailUrl)) return null;
            if (Scope.Context.Media.Images is not { } images)
            {
                var message =
                    $"Drawing cards takes the package {ImageHost.Package}. Add it to the project, or remove 'cards' from [images].";
                var place = Scope.Site.Config.Values.Map("images")["cards"]?.Place ?? Place.Start;
                Scope.Context.Report(new Problem(Rules.ProcessingFailed, SiteFile.Config, place, message) { Severity = Severity.Warning });
                return null;
            }

            var card = images.PublishCard(Scope.Context, Scope.Context.Route.Url, Title, new SiteView(Scope).Title);
            return card is null ? null : Scope.Site.Href(card.Url);
        }
    }

    private SafeHtml? Picture(string loading, string? sizes)
    {
        if (ThumbnailUrl is not { Length: > 0 } thumbnail) return null;
        var html = $"<img src=\"{Markup.Escape(thumbnail)}\" alt=\"\" loading=\"{loading}\">";
        if (Scope.Context.Media.Images is not { } images) return new SafeHtml(html);

        var place = Entry?.Fields.Find("thumbnail_url") is { IsDefault: false } key ? key.Value.Place : Place.Start;
        return new SafeHtml(images.MakeResponsive(Scope.Context, html, Entry?.Document.File, place, sizes));
    }
}
