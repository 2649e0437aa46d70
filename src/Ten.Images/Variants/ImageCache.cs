using Ten.Engines.Caching;
using Ten.Images.Originals;

namespace Ten.Images.Variants;

/// <summary>Encoded images, each named by a hash of all that it was made from.</summary>
internal sealed class ImageCache(ResultFiles files)
{
    public byte[] Get(string name, Func<byte[]> encode)
    {
        var kept = files.Find(name);
        if (ImageKinds.IsWhole(kept)) return kept;

        var bytes = encode();
        files.Add(name, bytes);
        return bytes;
    }
}
