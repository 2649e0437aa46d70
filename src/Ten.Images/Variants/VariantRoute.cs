using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Images.Originals;
using Ten.Packages;

namespace Ten.Images.Variants;

/// <summary>A resized image. Its URL is known from the original's header, so it is encoded only when it is written.</summary>
internal sealed record VariantRoute(string Url, Variant Variant, ImageUse Use, ImageCache Cache) : Route(Url)
{
    private const int MaxStem = 40;

    public override string Kind => "image";
    public override bool IsImmutable => true;

    public static VariantRoute Of(Variant variant, ImageUse use, ImageCache cache)
    {
        var letters = SitePath.Stem(use.Image.Url).Take(MaxStem).Select(c => char.IsLetterOrDigit(c) ? char.ToLowerInvariant(c) : '-');
        var stem = Names.Nfc(string.Concat(letters).Trim('-'));
        var name = $"{stem}-{variant.Width}x{variant.Height}".TrimStart('-');
        var url = $"{FileRoute.ThemeFolder}images/{name}.{variant.Key[..AssetFiles.FingerprintLength]}.{variant.Extension}";
        return new VariantRoute(url, variant, use, cache);
    }

    public override RouteContent Write(RenderContext context) => new(Bytes: Cache.Get($"{Variant.Key}.{Variant.Extension}", Encode));

    // The very bytes that are encoded are compared, so a file that was replaced meanwhile never gets into the cache under the old key.
    private byte[] Encode()
    {
        var original = SourceBytes.Read(new FileInfo(Variant.Original.FullPath), Use.Image.File);
        if (Original.DigestOf(original) != Variant.Original.Digest) throw new StaleSource(Use.Image.File);
        try
        {
            return Variant.Encode(original);
        }
        catch (BadImage bad)
        {
            throw new RenderStopped(bad.At(Use));
        }
    }
}
