using Ten.Content.Site.StaticFiles;

namespace Ten.Content.Site.Assets;

/// <summary>What a file in <c>templates/assets/</c> is to <c>asset_url</c>, judged by its name.</summary>
internal static class AssetFiles
{
    public const string Package = "Ten.Assets";
    public const int FingerprintLength = 12;

    public static bool IsSass(string path) => SitePath.Extension(path) is ".scss" or ".sass";

    public static bool IsStylesheet(string path) => IsSass(path) || SitePath.Extension(path) == ".css";

    public static bool IsScript(string path) => SitePath.Extension(path) is ".js" or ".mjs" or ".ts" or ".mts" or ".tsx" or ".jsx";

    /// <summary>True for what no browser reads until it is compiled.</summary>
    public static bool IsSource(string path) => IsSass(path) || SitePath.Extension(path) is ".ts" or ".mts" or ".tsx" or ".jsx";

    public static bool IsPartial(string path) => IsSass(path) && SitePath.Name(path).StartsWith('_');

    public static bool HasPackage(SiteModel site) => site.Table.Sources.Code.Packages.Contains(Package);

    /// <summary>False for the sources that the package compiles. Without it they are files like any other.</summary>
    public static bool IsCopied(SiteFile file, SiteModel site) => !IsSource(file.Path) || !HasPackage(site);

    /// <summary>The path from <c>assets/</c>.</summary>
    public static string NameOf(SiteFile file) => FileRoute.ThemeUrl(file).Substring(FileRoute.ThemeFolder.Length);

    public static SiteFile? Find(SiteModel site, string name)
    {
        var wanted = Names.Nfc(name);
        return site.Templates.Assets.Where(file => NameOf(file) == wanted).Select(file => (SiteFile?)file).FirstOrDefault();
    }

    /// <summary>It lies in the folder of the plain copy, so that the relative URLs inside it hold.</summary>
    public static string UrlOf(SiteFile file, string fingerprint)
    {
        var plain = FileRoute.ThemeUrl(file);
        var extension = IsStylesheet(plain) ? ".css" : IsScript(plain) ? ".js" : SitePath.Extension(plain);
        return $"{SitePath.WithoutExtension(plain)}.{fingerprint}{extension}";
    }

    /// <summary>The file that has, or once had, a fingerprinted URL.</summary>
    public static SiteFile? Behind(string url, SiteModel site)
    {
        if (SitePath.Extension(SitePath.WithoutExtension(url)) is not { Length: FingerprintLength + 1 } mark) return null;

        // Where site.scss and site.css both exist, the second is likely to be a leftover.
        var found = site.Templates.Assets.Where(file => UrlOf(file, mark.Substring(1)) == url).OrderBy(file => !IsSource(file.Path));
        return found.Select(file => (SiteFile?)file).FirstOrDefault();
    }

    /// <summary>Why <c>asset_url</c> cannot take a name, and the name that was probably meant. Null if it can.</summary>
    public static (Rule Rule, string Message, string? Better)? Refusal(SiteModel site, string name)
    {
        if (Find(site, name) is null)
        {
            var better = Closest(site, name);
            var remedy = Spelling.Remedy(better, "Add the file, or give its path from that folder.");
            return (Rules.BrokenLink, $"There is no file '{name}' in templates/assets/. {remedy}", better);
        }
        if (IsSource(name) && !HasPackage(site))
            return (Rules.ProcessingFailed, $"'{name}' has to be compiled. Add the package {Package} to the project.", null);
        return null;
    }

    private static string? Closest(SiteModel site, string name)
    {
        var names = site.Templates.Assets.Select(NameOf).OrderBy(each => each, StringComparer.Ordinal).ToList();
        return names.Find(each => SitePath.Name(each) == SitePath.Name(name))
            ?? Spelling.Closest(name, names)
            ?? names.Find(each => SitePath.WithoutExtension(each) == SitePath.WithoutExtension(name));
    }
}
