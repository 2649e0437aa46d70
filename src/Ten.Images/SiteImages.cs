using System.Runtime.CompilerServices;
using Markdig.Renderers;
using Markdig.Renderers.Html;
using Markdig.Syntax.Inlines;
using Ten.Content.Site;
using Ten.Content.Site.Routes;
using Ten.Content.Site.StaticFiles;
using Ten.Engines.Caching;
using Ten.Images.Cards;
using Ten.Images.Originals;
using Ten.Images.Positions;
using Ten.Images.Variants;
using Ten.Packages;

namespace Ten.Images;

/// <summary>Puts the package's parts together for one command.</summary>
internal sealed class SiteImages(MediaSetup setup) : ImageHost
{
    private readonly OriginalReader _originals = new(setup.Layout);
    private readonly ImageCache _cache = new(new ResultFiles(setup.CacheFolder, "images"));
    private readonly ConditionalWeakTable<SiteModel, Lazy<CardFonts>> _fonts = [];
    private readonly ConditionalWeakTable<SiteModel, Lazy<CardLook>> _looks = [];

    public override string? MakeResponsive(IMediaContext context, LinkInline image, ImageUse use)
    {
        var attributes = image.GetAttributes();
        string? Written(string name) => attributes.Properties?.Find(each => each.Key.Equals(name, OrdinalIgnoreCase)).Value;
        if (Responsive(context, use, sizes: null, Written) is not { } responsive) return null;

        if (responsive.Source is null)
        {
            foreach (var (name, value) in responsive.Attributes) attributes.AddProperty(name, value);
            return null;
        }

        using var img = new StringWriter();
        new HtmlRenderer(img).Render(image);
        var html = img.ToString();
        return StartTag.First(html, "img") is { } tag ? Insert(responsive, html, tag) : null;
    }

    public override string MakeResponsive(IMediaContext context, string html, SiteFile? page, Place? place, string? sizes = null)
    {
        // An author who wrote a picture has chosen its sources.
        if (StartTag.First(html, "img") is not { } tag || html.AsSpan(0, tag.Start).Contains("<picture", OrdinalIgnoreCase)) return html;
        if (tag.Attributes.GetValueOrDefault("src") is not ['/', ..] href) return html;
        if (context.Site.Links.Resolve(href, from: null).Route is not FileRoute image || !Reads(image.File.Path)) return html;

        var responsive = Responsive(context, new ImageUse(image, page, place), sizes, name => tag.Attributes.GetValueOrDefault(name));
        return responsive is null ? html : Insert(responsive, html, tag);
    }

    public override SizedImage Resize(IMediaContext context, ImageUse use, ImageBox box)
    {
        string Unchanged() => context.Site.Href(use.Image.Url);
        if (Read(context, use) is not { Width: > 0 } original) return new SizedImage(box.Width ?? 0, box.Height ?? 0, Unchanged);

        var settings = context.Site.Config.Images;
        var variant = Variant.Of(original, box, box.Format ?? (settings.Webp ? ImageFormat.Webp : ImageFormat.Avif), settings.Quality);
        return new SizedImage(variant.Width, variant.Height, original.IsResized ? () => Publish(context, variant, use) : Unchanged);
    }

    public override Route? PublishCard(IMediaContext context, string pageUrl, string title, string siteTitle)
    {
        var fonts = _fonts.GetValue(context.Site, site => new Lazy<CardFonts>(() => new CardFonts(site, setup.Layout))).Value;
        var look = _looks.GetValue(context.Site, site => new Lazy<CardLook>(() => new CardLook(site, setup.Layout))).Value;
        foreach (var file in fonts.Files.Concat(look.Files)) context.NoteRead(setup.Layout.Folders.PathOf(file));

        var card = Card.Of(title, siteTitle, fonts, look);
        if (card.Undrawable is { } letter)
        {
            // It stands in one place, so that the pages of a whole language are one warning.
            var message = $"'{pageUrl}' gets no card, since no font has the '{letter}' of its title. "
                + "Put a font that has it in templates/cards/.";
            context.Report(new Problem(Rules.ProcessingFailed, SiteFile.Config, Place.Start, message) { Severity = Severity.Warning });
            return null;
        }

        var route = new CardRoute(card, _cache);
        context.Publish(route);
        return route;
    }

    public override byte[]? WithoutPosition(Stream file, Action<string> refuse) => UnlessRefused(() => GpsPosition.Remove(file), refuse);

    public override string? WithoutPosition(string text, Action<string> refuse) => UnlessRefused(() => EmbeddedPosition.Remove(text), refuse);

    private static T? UnlessRefused<T>(Func<T?> clean, Action<string> refuse)
        where T : class
    {
        try
        {
            return clean();
        }
        catch (PositionStays refusal)
        {
            refuse(refusal.Message);
            return null;
        }
    }

    private static string Insert(ResponsiveImage responsive, string html, StartTag tag)
    {
        var added = string.Concat(responsive.Attributes.Select(each => $" {each.Key}=\"{Markup.Escape(each.Value)}\""));
        var img = html[tag.Start..tag.AttributesEnd] + added + html[tag.AttributesEnd..tag.End];
        return html[..tag.Start] + responsive.Wrap(img) + html[tag.End..];
    }

    private ResponsiveImage? Responsive(IMediaContext context, ImageUse use, string? sizes, Func<string, string?> written) =>
        Read(context, use) is { } original
            ? new ResponsiveImage(original, context.Site.Config.Images, sizes, written, variant => Publish(context, variant, use))
            : null;

    private Original? Read(IMediaContext context, ImageUse use)
    {
        try
        {
            return use.Image.File.Area == Area.Theme ? null : _originals.Read(context, use.Image.File);
        }
        catch (BadImage bad)
        {
            context.Report(bad.At(use));
            return null;
        }
    }

    private string Publish(IMediaContext context, Variant variant, ImageUse use)
    {
        var route = VariantRoute.Of(variant, use, _cache);
        context.Publish(route);
        return context.Site.Href(route.Url);
    }
}
