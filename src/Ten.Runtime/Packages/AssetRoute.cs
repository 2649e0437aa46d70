using System.Security.Cryptography;
using Ten.Content.Site.Assets;
using Ten.Content.Site.Routes;

namespace Ten.Packages;

/// <summary>A file that <c>asset_url</c> publishes.</summary>
/// <param name="Entry">The file that <c>asset_url</c> was given: this one, or the stylesheet or script that names it.</param>
internal sealed record AssetRoute(string Url, byte[] Bytes, SiteFile Entry) : Route(Url)
{
    public override string Kind => "asset";
    public override bool IsImmutable => true;

    public static AssetRoute Of(SiteFile file, byte[] bytes)
    {
        var fingerprint = Convert.ToHexStringLower(SHA256.HashData(bytes))[..AssetFiles.FingerprintLength];
        return new AssetRoute(AssetFiles.UrlOf(file, fingerprint), bytes, file);
    }

    public override RouteContent Write(RenderContext context) => new(Bytes: Bytes);
}
