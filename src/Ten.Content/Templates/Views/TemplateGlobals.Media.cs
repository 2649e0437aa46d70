using Ten.Content.Markdown;
using Ten.Content.Site.Assets;

namespace Ten.Content.Templates.Views;

internal sealed partial class TemplateGlobals
{
    /// <summary>The fingerprinted URL of a file in <c>templates/assets/</c>.</summary>
    [CheckedBy(nameof(CheckAssetUrl))]
    public string AssetUrl(string name)
    {
        if (AssetFiles.Refusal(scope.Site, name) is { } refusal) throw new InvalidOperationException(refusal.Message);
        return AssetFiles.Find(scope.Site, name) is { } file ? scope.Context.Media.AssetHref(scope.Context, file) : "";
    }

    /// <summary>An image that fits a box. It is never enlarged.</summary>
    [CheckedBy(nameof(CheckImage))]
    public ImageView Image(
        string source, int? width = null, int? height = null, ImageFit fit = ImageFit.Contain, ImageFormat? format = null)
    {
        var context = scope.Context;
        var box = new ImageBox(width, height, fit, format);
        return new ImageView(ImageLookup.Resize(context.Media.Images, context, source, from ?? context.Route.Page, box));
    }

    private static void CheckAssetUrl(CallCheck call)
    {
        if (call.Literal("name") is string name && AssetFiles.Refusal(call.Site, name) is { } refusal)
            call.Fail("name", refusal.Rule, refusal.Message, refusal.Better);
    }

    private static void CheckImage(CallCheck call)
    {
        if (!call.Site.Table.Sources.Code.Packages.Contains(ImageHost.Package))
        {
            call.Fail(parameter: null, Rules.ProcessingFailed, ImageLookup.NeedsPackage);
            return;
        }

        // A side that is no literal is taken to be sound.
        int? Side(string name) => call.Has(name) ? call.Literal(name) as int? ?? 1 : null;
        var box = new ImageBox(Side("width"), Side("height"), call.Literal("fit") as ImageFit? ?? ImageFit.Contain, Format: null);
        if (box.Refusal is { } wrongBox) call.Fail(parameter: null, Rules.WrongArguments, wrongBox);

        var source = call.Literal("source") as string;
        if (source is not null && ImageLookup.Refusal(source) is { } wrongKind)
        {
            call.Fail("source", Rules.WrongArguments, wrongKind);
        }
        else if (source is null or ['/' or '@', ..])
        {
            call.CheckLink("source", LinkKind.Image);
        }
        else if (!ImageLookup.MayBeFound(call.Site, source))
        {
            var (message, better) = ImageLookup.Missing(call.Site, source);
            call.Fail("source", Rules.BrokenLink, message, better);
        }
    }
}

/// <summary>What <c>image</c> gives. It prints as its URL, and is published only if that is used.</summary>
internal sealed class ImageView(SizedImage image) : View
{
    public string Url => image.Href();

    public int Width => image.Width;

    public int Height => image.Height;

    public override string ToString() => Url;
}
