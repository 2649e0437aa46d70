using Ten.Content.Routing;
using Ten.Content.Settings;

namespace Ten.Content.Site.Languages;

/// <summary>What a page has in common with its translations, and with no other page.</summary>
internal sealed class TranslationKeys
{
    private readonly Dictionary<string, string> _byPath = [];
    private readonly VersionSettings _versions;

    public TranslationKeys(IReadOnlyList<PageEntry> pages, VersionSettings versions)
    {
        _versions = versions;

        // A page with no key of its own takes that of a page at the same path.
        foreach (var page in pages.OrderBy(page => !page.Language.IsDefault))
            if (OwnKey(page) is { } key) _byPath.TryAdd(page.NeutralPath, key);
    }

    public string Of(PageEntry page) => OwnKey(page) ?? _byPath.GetValueOrDefault(page.NeutralPath) ?? page.NeutralPath;

    // A copy of a manual has the same keys.
    private string? OwnKey(PageEntry page) => page.Fields.Own.Text(FeatureKeys.TranslationKey.Key) is { Length: > 0 } key
        ? $"{_versions.Of(page.Language.NeutralFolder(page.Folder))?.Name}\n{key}"
        : null;
}
