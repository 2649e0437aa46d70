using System.Collections.Concurrent;
using NetVips;
using Ten.Disk;
using Ten.Disk.Scanning;
using Ten.Packages;

namespace Ten.Images.Originals;

/// <summary>Reads each version of an image once, as far as its header.</summary>
internal sealed class OriginalReader(SiteLayout layout)
{
    public const long MaxPixels = 120_000_000;

    private readonly KnownIdentities _identities = new();
    private readonly ConcurrentDictionary<(string FullPath, ImageKind Named, FileIdentity Identity), Lazy<Original>> _known = new();

    /// <exception cref="BadImage">It cannot be used.</exception>
    public Original Read(IMediaContext context, SiteFile source)
    {
        context.NoteRead(layout.Folders.PathOf(source));
        var file = SourceBytes.Locate(layout, context.Site, source);
        if (_identities.Of(file.FullName) is not { } identity) return Inspect(file, source);

        var key = (file.FullName, ImageKinds.OfName(source.Path), identity);
        try
        {
            return _known.GetOrAdd(key, _ => new Lazy<Original>(() => Inspect(file, source))).Value;
        }
        catch (Interruption)
        {
            // A file that was locked or moved for a moment has the same identity afterwards.
            _known.TryRemove(key, out _);
            throw;
        }
        finally
        {
            // What was read of a file that changed meanwhile is not that of this identity, which the file may have again.
            if (_identities.Of(file.FullName) != identity) _known.TryRemove(key, out _);
        }
    }

    private static Original Inspect(FileInfo file, SiteFile source)
    {
        var bytes = SourceBytes.Read(file, source);
        if (bytes.Length == 0) throw new BadImage("is empty. Copy the file again, or stop showing it.");

        var (named, kind) = (ImageKinds.OfName(source.Path), ImageKinds.OfBytes(bytes));
        var original = new Original(file.FullName, Original.DigestOf(bytes), named, Width: 0, Height: 0);
        if (named == ImageKind.Svg && kind == ImageKind.Unknown && SvgRoot.Measure(original, bytes) is { } drawing) return drawing;

        // A browser goes by a picture's bytes, unless its name says that it is a drawing.
        var isShown = kind is ImageKind.Jpeg or ImageKind.Png or ImageKind.Gif or ImageKind.Webp or ImageKind.Avif && named != ImageKind.Svg;
        if (named != kind && !isShown) throw Misnamed(source, kind, bytes);

        Libvips.Require();
        var isWhole = ImageKinds.IsWhole(bytes);
        try
        {
            original = WithHeader(original with { Kind = kind, IsAnimated = ImageKinds.HasHiddenFrames(bytes) }, bytes);
        }
        catch (VipsException fault)
        {
            if (isWhole) throw new BadImage($"cannot be read: {Libvips.Reason(fault)}. Save it again from an image editor.");
        }

        if ((long)original.Width * original.Height > MaxPixels)
        {
            var size = $"{original.Width} by {original.Height} pixels";
            throw new BadImage($"is {size}, past the limit of {MaxPixels / 1_000_000} million. Make it smaller.");
        }
        return isWhole ? original : throw new BadImage("is cut short, as by a copy that did not finish. Copy the file again.");
    }

    private static Original WithHeader(Original original, byte[] file)
    {
        using var source = Source.NewFromMemory(file);
        using var image = Image.NewFromSource(source, access: Enums.Access.Sequential);
        var isOnItsSide = Number(image, "orientation") is >= 5 and <= 8;
        return original with
        {
            Width = isOnItsSide ? image.Height : image.Width,
            Height = isOnItsSide ? image.Width : image.Height,
            HasProfile = image.Contains("icc-profile-data") || image.Interpretation == Enums.Interpretation.Cmyk,
            IsAnimated = original.IsAnimated || (original.Kind is ImageKind.Gif or ImageKind.Webp && Number(image, "n-pages") > 1),
        };
    }

    private static int Number(Image image, string field) => image.Contains(field) && image.Get(field) is int number ? number : 0;

    private static BadImage Misnamed(SiteFile source, ImageKind kind, ReadOnlySpan<byte> bytes)
    {
        if (bytes.StartsWith("version https://git-lfs"u8)) return new BadImage("is a Git LFS pointer, not the image. Run 'git lfs pull'.");
        var extension = kind == ImageKind.Jpeg ? "jpg" : kind.ToString().ToLowerInvariant();
        return new BadImage(kind switch
        {
            ImageKind.Unknown => "does not hold an image of the kind that its name says. Replace the file, or stop showing it.",
            ImageKind.Heic => "is misnamed: it holds HEIC, which most browsers cannot show. Save it as JPEG.",
            _ => $"is misnamed: it holds {kind.ToString().ToUpperInvariant()}. Rename it to '{SitePath.Stem(source.Path)}.{extension}'.",
        });
    }
}
