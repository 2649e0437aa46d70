using System.Text.RegularExpressions;
using NetVips;
using Ten.Content.Files;
using Ten.Content.Site;
using Ten.Content.Site.Assets;
using Ten.Content.Site.StaticFiles;
using Ten.Disk;
using Ten.Engines;
using Ten.Packages;

namespace Ten.Images.Cards;

/// <summary>The colours and the logo of a site's cards. The colours are the theme's variables, as its stylesheets set them for a light page.</summary>
internal sealed partial class CardLook
{
    private const int LogoHeight = 64;
    private const int MaxLogoWidth = 320;

    private readonly byte[]? _logo;

    public CardLook(SiteModel site, SiteLayout layout)
    {
        List<SiteFile> files = [.. site.Templates.Assets.Where(file => file.Area != Area.Theme && AssetFiles.IsStylesheet(file.Path))];
        var colours = ColoursIn(files.Select(file => layout.Read(file)?.Text ?? ""));
        Paint Colour(string name, Paint usual) =>
            colours.TryGetValue("card-" + name, out var colour) || colours.TryGetValue(name, out colour) ? colour : usual;

        Background = Colour("background", new Paint(0xFF, 0xFE, 0xFC));
        Text = Colour("text", Background.IsLight ? new Paint(0x24, 0x27, 0x2E) : new Paint(0xE2, 0xE4, 0xE9));
        Accent = Colour("accent", Background.IsLight ? new Paint(0x15, 0x55, 0xB0) : new Paint(0x8D, 0xBC, 0xFF));

        var named = (Background.IsLight ? null : site.Config.Theme.DarkLogo) ?? site.Config.Theme.Logo;
        if (named is not null && site.Links.Resolve(named.Text, from: null).Route is FileRoute { File: { Area: not Area.Theme } logo })
        {
            files.Add(logo);
            _logo = SourceBytes.Read(layout, site, logo);
        }

        Files = files;
        Key = Digest.Of($"{Background} {Text} {Accent} {Convert.ToBase64String(_logo ?? [])}");
    }

    public Paint Background { get; }
    public Paint Text { get; }
    public Paint Accent { get; }

    /// <summary>Those that it was read from.</summary>
    public IReadOnlyList<SiteFile> Files { get; }

    /// <summary>Changes when the look does.</summary>
    public string Key { get; }

    /// <summary>Null without a logo, and for one in a format that libvips does not read, such as ICO.</summary>
    public Image? Logo()
    {
        try
        {
            if (_logo is null) return null;
            using var scaled = Image.ThumbnailBuffer(_logo, MaxLogoWidth, height: LogoHeight);
            using var coloured = scaled.Colourspace(Enums.Interpretation.Srgb);
            return coloured.CopyMemory();
        }
        catch (VipsException)
        {
            return null;
        }
    }

    /// <summary>The last value of each variable that is a plain colour, in a rule for the root that no media query holds.</summary>
    private static Dictionary<string, Paint> ColoursIn(IEnumerable<string> sheets)
    {
        var colours = new Dictionary<string, Paint>();
        foreach (var sheet in sheets)
        {
            var open = new Stack<string>();
            foreach (var piece in Piece().Matches(Comment().Replace(sheet, "")).AsEnumerable())
            {
                var (text, end) = (piece.Groups["text"].Value.Trim(), piece.Groups["end"].Value);
                if (end == "{") open.Push(text);
                else if (AppliesToLightPage(open) && Variable().Match(text) is { Success: true } variable) Take(variable);
                if (end == "}") open.TryPop(out _);
            }
        }
        return colours;

        void Take(Match variable)
        {
            if (Paint.Parse(variable.Groups["value"].Value) is { } colour) colours[variable.Groups["name"].Value] = colour with { Alpha = 255 };
        }
    }

    private static bool AppliesToLightPage(Stack<string> open) =>
        open.Count > 0 && open.All(rule => rule.StartsWith("@layer", Ordinal) || rule.Split(',').Any(each => each.Trim() is ":root" or "html" or "body"));

    [GeneratedRegex(@"(?s:/\*.*?\*/)|(?m:^\s*//.*)")]
    private static partial Regex Comment();

    [GeneratedRegex("(?<text>[^{};]*)(?<end>[{};]|$)")]
    private static partial Regex Piece();

    [GeneratedRegex(@"^--ten-(?<name>[\w-]+)\s*:\s*(?:light-dark\(\s*)?(?<value>#\w+|rgba?\([^)]*\)|\w+)")]
    private static partial Regex Variable();
}
