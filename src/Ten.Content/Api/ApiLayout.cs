using Ten.Content.Settings;

namespace Ten.Content.Api;

/// <summary>
/// Gives the reference its pages: flat URLs, as DocFX has them, and a folder for each namespace, which makes the sidebar.
/// </summary>
internal sealed class ApiLayout(SiteConfig config, string root)
{
    private const string Index = "_index.html";

    private readonly HashSet<string> _taken = new(StringComparer.OrdinalIgnoreCase) { "index" };
    private readonly List<ApiPage> _pages = [];

    /// <summary>A version's reference lies in its folder as the main one does in the current version's, or else in the site.</summary>
    public static string RootOf(SiteConfig config, SiteVersion? version)
    {
        var path = config.Api.Path;
        if (version?.Folder is not { } folder) return path;
        var isInCurrent = config.Versions.Current?.Holds(SitePath.Folder(path)) == true;
        return SitePath.Join(folder, isInCurrent ? config.Versions.Current?.Within(path) ?? path : path);
    }

    public List<ApiPage> PagesOf(IReadOnlyList<ApiSymbol> symbols)
    {
        if (symbols.Count == 0) return _pages;
        var children = symbols.ToLookup(symbol => symbol.Parent);
        _pages.Add(new ApiPage(Symbol: null, Members: [], SitePath.Join(root, Index), Url: $"/{root}/", Title: "API"));

        foreach (var type in children[""].Where(symbol => symbol.IsType)) AddType(type, root, children);
        foreach (var space in symbols.Where(symbol => symbol.Kind == ApiKind.Namespace))
        {
            var name = Claim(space.Uid);
            var folder = SitePath.Join(root, PathName(name));
            _pages.Add(new ApiPage(space, Members: [], SitePath.Join(folder, Index), UrlOf(name), space.Label));
            foreach (var type in children[space.Uid].Where(symbol => symbol.IsType)) AddType(type, folder, children);
        }
        return _pages;
    }

    private void AddType(ApiSymbol type, string folder, ILookup<string, ApiSymbol> children)
    {
        var name = Claim(type.Uid);
        var path = SitePath.Join(folder, PathName(type.Parent.Length == 0 ? name : name.Substring(type.Parent.Length + 1)));
        var members = children[type.Uid].Where(symbol => symbol.IsMember).ToList();
        if (!config.Api.MembersApart || type.Kind == ApiKind.Enum || members.Count == 0)
        {
            _pages.Add(new ApiPage(type, members, path + ".html", UrlOf(name), type.Label));
            return;
        }

        _pages.Add(new ApiPage(type, Members: [], SitePath.Join(path, Index), UrlOf(name), type.Label));
        foreach (var same in members.GroupBy(member => member.Name))
        {
            var own = Claim($"{type.Uid}.{same.Key}");
            var source = SitePath.Join(path, PathName(own.Substring(own.LastIndexOf('.') + 1)) + ".html");
            _pages.Add(new ApiPage(type, [.. same], source, UrlOf(own), $"{type.Label}.{same.First().ShortLabel}") { IsOfMember = true });
        }
    }

    // Windows and macOS take names that differ only in case for one.
    private string Claim(string uid)
    {
        var name = Uids.FileName(uid);
        for (var number = 2; !_taken.Add(name); number++) name = FormattableString.Invariant($"{Uids.FileName(uid)}_{number}");
        return name;
    }

    private string UrlOf(string name) => $"/{root}/{name}{(config.PrettyUrls ? "/" : ".html")}";

    // The router reads marks into names: an underscore, "drafts", "index", and a language after a dot.
    private static string PathName(string name)
    {
        var isMark = name.StartsWith('_') || name.ToLowerInvariant() is "drafts" or "index";
        return (isMark ? "+" : "") + name.Replace('.', '+');
    }
}
