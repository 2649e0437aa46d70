using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Images.Originals;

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

    // Looking afterwards too keeps a file that was replaced meanwhile out of the cache, and from being called damaged.
    private byte[] Encode()
    {
        RequireUnchanged();
        try
        {
            var bytes = Variant.Encode();
            RequireUnchanged();
            return bytes;
        }
        catch (BadImage bad)
        {
            RequireUnchanged();
            throw new RenderStopped(bad.At(Use));
        }
    }

    private void RequireUnchanged()
    {
        var file = new FileInfo(Variant.Original.Stamp.FullPath);
        if (!file.Exists || FileStamp.Of(file) != Variant.Original.Stamp) throw new StaleSource(Use.Image.File);
    }
}
