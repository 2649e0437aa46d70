using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Images.Variants;

namespace Ten.Images.Cards;

/// <summary>A page's card, which is drawn only when it is written.</summary>
internal sealed record CardRoute(Card Card, ImageCache Cache)
    : Route($"{FileRoute.ThemeFolder}cards/{Card.Key[..AssetFiles.FingerprintLength]}.png")
{
    public override string Kind => "card";
    public override bool IsImmutable => true;

    public override RouteContent Write(RenderContext context) => new(Bytes: Cache.Get($"{Card.Key}.png", Card.Draw));
}
