using Ten.Content.Site.Links;
using Ten.Content.Site.Lists;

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

    /// <summary>Told what <see cref="GetUrl"/> was given and what it made of it, when that leads nowhere.</summary>
    internal Action<string?, string>? OnDeadUrl { get; set; }

    /// <summary>The URL of a page, an asset or a static file, which is named as in a Markdown link.</summary>
    public string GetUrl(object? target)
    {
        if (target is null) OnDeadUrl?.Invoke(null, "");
        if (target is PageView or AssetView or LinkView or null) return (target as PageView)?.Url ?? target?.ToString() ?? "";
        var typed = Convert.ToString(target, CultureInfo.InvariantCulture) ?? "";
        var link = Resolve(typed.Length == 0 ? "/" : typed);
        if (link.Outcome != LinkOutcome.Broken) return link.Href;

        var guess = $"{scope.Site.BaseUrl.Path}/{typed.TrimStart('@').TrimStart('/')}";
        OnDeadUrl?.Invoke(typed, guess);
        return guess;
    }

    public PageView? GetPage(string path) => Resolve(path).Route?.Page is { } page ? scope.View(page) : null;

    public SectionView? GetSection(string path) => Resolve(path).Route is SectionRoute list ? new(scope, list.Section) : null;

    /// <summary>What a template that extends this one captured under a name, or null.</summary>
    public SafeHtml? Slot(string name)
    {
        SlotsRead.Add(name);
        return Slots.GetValueOrDefault(name);
    }

#pragma warning disable CA1822 // Templates call the instance's methods, whether or not they read it.
    /// <param name="inline">True to leave out the paragraph around text that is only one.</param>
    public SafeHtml Markdown(ViewEngine engine, string text, bool inline = false) => engine.Markdown(text, inline);

    public SafeHtml Json(ViewEngine engine, object? value) => engine.Json(value);

    /// <param name="key">A member's path, such as <c>date.year</c>, or a function.</param>
    public object GroupBy(ViewEngine engine, object? list, object? key) => engine.GroupBy(list, key);
#pragma warning restore CA1822

    private ResolvedLink Resolve(string target) => scope.Site.Links.Resolve(target, from, reader: scope.Edition.Language);
}
