using Ten.Content.Settings;
using Ten.Images.Originals;

namespace Ten.Images.Variants;

/// <summary>What an <c>img</c> gains: attributes that it lacks, and for AVIF a <c>source</c> before it.</summary>
internal sealed class ResponsiveImage
{
    /// <summary>A little more than the theme's column of text.</summary>
    private const int TextWidth = 720;

    private readonly Func<string, string?> _written;
    private readonly List<KeyValuePair<string, string>> _attributes = [];

    /// <param name="written">Gives the value that the author wrote for an attribute, which always wins.</param>
    /// <param name="publish">Publishes a variant, and gives its URL.</param>
    public ResponsiveImage(Original original, ImageSettings settings, string? sizes, Func<string, string?> written, Func<Variant, string> publish)
    {
        _written = written;
        var ownWidth = AddSize(original);
        Add("loading", "lazy");
        if (!original.IsResized || written("srcset") is not null) return;

        string Candidates(ImageFormat format) => string.Join(", ", settings.Widths
            .Select(width => Variant.Of(original, new ImageBox(width, Height: null, ImageFit.Contain, format), format, settings.Quality))
            .DistinctBy(variant => variant.Width)
            .Select(variant => $"{publish(variant)} {variant.Width}w"));

        sizes = written("sizes") ?? (ownWidth is { } width ? UpTo(width) : sizes ?? settings.Sizes ?? UpTo(Math.Min(original.Width, TextWidth)));
        if (settings.Avif)
            Source = $"<source type=\"image/avif\" srcset=\"{Markup.Escape(Candidates(ImageFormat.Avif))}\" sizes=\"{Markup.Escape(sizes)}\">";
        if (!settings.Webp) return;
        Add("srcset", Candidates(ImageFormat.Webp));
        Add("sizes", sizes);
    }

    public IReadOnlyList<KeyValuePair<string, string>> Attributes => _attributes;

    /// <summary>Null where the <c>img</c> needs no <c>picture</c> around it.</summary>
    public string? Source { get; }

    public string Wrap(string img) => Source is null ? img : $"<picture>{Source}{img}</picture>";

    private static string UpTo(int width) => $"(max-width: {width}px) 100vw, {width}px";

    /// <returns>The width in pixels, if the author chose the size.</returns>
    private int? AddSize(Original original)
    {
        if (_written("width") is null && _written("height") is null)
        {
            if (!original.IsElastic) AddSize(original.Width, original.Height);
            return null;
        }

        // A side such as "50%" says nothing of the other.
        var (width, height) = (Pixels("width"), Pixels("height"));
        if (original.Width == 0 || (width ?? height) is null) return null;
        width ??= Math.Max(1, (int)Math.Round((double)(height ?? 0) * original.Width / original.Height));
        AddSize(width.Value, Math.Max(1, (int)Math.Round((double)width * original.Height / original.Width)));
        return width;
    }

    private void AddSize(int width, int height)
    {
        Add("width", width.ToString(CultureInfo.InvariantCulture));
        Add("height", height.ToString(CultureInfo.InvariantCulture));
    }

    private int? Pixels(string name) =>
        int.TryParse(_written(name)?.Replace("px", "", Ordinal), CultureInfo.InvariantCulture, out var pixels) && pixels > 0 ? pixels : null;

    private void Add(string name, string value)
    {
        if (_written(name) is null) _attributes.Add(KeyValuePair.Create(name, value));
    }
}
