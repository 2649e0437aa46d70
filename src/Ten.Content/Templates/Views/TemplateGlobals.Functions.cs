using Ten.Content.Site;

namespace Ten.Content.Templates.Views;

internal sealed partial class TemplateGlobals
{
    /// <summary>The functions that the engine itself provides, with the least and the most arguments that each takes.</summary>
    internal static readonly IReadOnlyDictionary<string, (int Least, int Most)> EngineFunctions = new Dictionary<string, (int, int)>
    {
        ["extends"] = (1, 1),
        ["include"] = (1, int.MaxValue),
        ["raw"] = (1, 1),
        ["safe"] = (1, 1),
    };

    /// <summary>The URL of a page, an asset or a static file, which is named as in a Markdown link.</summary>
    public string GetUrl(object? target)
    {
        if (target is PageView or AssetView or LinkView or null) return (target as PageView)?.Url ?? target?.ToString() ?? "";
        var typed = Convert.ToString(target, CultureInfo.InvariantCulture) ?? "";
        var link = Resolve(typed.Length == 0 ? "/" : typed);
        return link.Outcome == LinkOutcome.Broken ? $"{scope.Site.BaseUrl.Path}/{typed.TrimStart('@').TrimStart('/')}" : link.Href;
    }

    public PageView? GetPage(string path) => Resolve(path).Route?.Page is { } page ? scope.View(page) : null;

    public SectionView? GetSection(string path) => Resolve(path).Route is SectionRoute list ? new(scope, list.Section) : null;

    /// <summary>What a template that extends this one captured under a name, or null.</summary>
    public SafeHtml? Slot(string name)
    {
        SlotsRead.Add(name);
        return Slots.GetValueOrDefault(name);
    }

    private ResolvedLink Resolve(string target) => scope.Site.Links.Resolve(target, from, reader: scope.Edition.Language);
}
