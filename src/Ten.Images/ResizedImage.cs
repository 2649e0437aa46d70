namespace Ten;

/// <summary>An image that <see cref="TenImages.Image"/> has published.</summary>
public sealed class ResizedImage
{
    internal ResizedImage(string url, int width, int height) => (Url, Width, Height) = (url, width, height);

    /// <summary>The URL to write into a page, with the base path.</summary>
    public string Url { get; }

    /// <summary>In pixels.</summary>
    public int Width { get; }

    /// <summary>In pixels.</summary>
    public int Height { get; }

    /// <summary>The <see cref="Url"/>.</summary>
    public override string ToString() => Url;
}
