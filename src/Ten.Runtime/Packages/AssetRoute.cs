using System.Security.Cryptography;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Routes;

namespace Ten.Packages;

/// <summary>A file that <c>asset_url</c> publishes.</summary>
internal sealed record AssetRoute(string Url, byte[] Bytes) : Route(Url)
{
    public override string Kind => "asset";
    public override bool IsImmutable => true;

    public static AssetRoute Of(SiteFile file, byte[] bytes)
    {
        var fingerprint = Convert.ToHexStringLower(SHA256.HashData(bytes))[..AssetFiles.FingerprintLength];
        return new AssetRoute(AssetFiles.UrlOf(file, fingerprint), bytes);
    }

    public override RouteContent Write(RenderContext context) => new(Bytes: Bytes);
}
