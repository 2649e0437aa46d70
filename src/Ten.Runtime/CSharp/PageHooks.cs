using System.Collections.Concurrent;
using Ten.Content.Routing;

namespace Ten.CSharp;

/// <summary>Calls the site's hooks and its pages' overrides. Each throws <see cref="SiteCodeFailure"/> if the site's code does.</summary>
internal sealed class PageHooks(TypedSite site, TenOptions options)
{
    private readonly ConcurrentDictionary<(PageEntry, string?), object?> _variables = new();

    /// <summary>The pages whose <c>Variables</c> are waiting for the code on this thread.</summary>
    private readonly AsyncLocal<PageEntry[]> _waiting = new();

    /// <summary>Whether any of the site's C# has a say in how a page is laid out.</summary>
    public bool ApplyTo(PageEntry page) => options.DecideLayout is not null || HasCode(page);

    public string? Layout(PageEntry page, string? slug) => Override(page, "Layout", own => own.AskLayout(slug));

    public string? DecideLayout(PageEntry page) => options.DecideLayout is { } decide ? Call(page, "DecideLayout", decide) : null;

    public Html? Head(PageEntry page, string? slug) => Override(page, "Head", own => own.AskHead(slug));

    public object? Variables(PageEntry page, string? slug)
    {
        if (!HasCode(page)) return null;
        if (_variables.TryGetValue((page, slug), out var known)) return known;

        // No lock is held, since two pages that read one another's text would each wait for the other.
        var waiting = _waiting.Value ?? [];
        if (waiting.Contains(page))
        {
            throw new EndlessRendering(
                $"The Variables of '{page.Document.File}' need a text that needs them. Use its title or description there.");
        }
        _waiting.Value = [.. waiting, page];
        try
        {
            return _variables.GetOrAdd((page, slug), Override(page, "Variables", own => own.AskVariables(slug)));
        }
        finally
        {
            _waiting.Value = waiting;
        }
    }

    public Dictionary<string, IReadOnlyList<string>> Slugs(List<Problem> problems)
    {
        static async Task<IReadOnlyList<string>> Ask(Page own) => [.. (await own.AskSlugs()).Select(slug => slug ?? "")];
        return site.Model.Pages.Where(page => page.Original is null && site.Model.Table.Sources.Code.CodeFor(page.Source) is { HasSlugs: true })
            .ToDictionary(page => page.Source, page => Reporting(page, problems, () => Override(page, "Slugs", Ask)) ?? []);
    }

    public List<Problem> Validate()
    {
        var problems = new List<Problem>();
        if (options.ValidateFrontMatter is not { } validate) return problems;
        foreach (var page in site.Model.Pages.Where(page => page is { Original: null, Document.IsDamaged: false }))
        {
            var messages = Reporting(page, problems, () => Call(page, "ValidateFrontMatter", own => validate(own)?.ToList())) ?? [];
            foreach (var message in messages)
            {
                var problem = new Problem(Rules.Invalid, page.Document.File, page.Document.FrontMatter.Place, message);
                problems.Add(site.Model.Config.Rate(problem, page.IsDraft));
            }
        }
        return problems;
    }

    private T? Reporting<T>(PageEntry page, List<Problem> problems, Func<T> hook)
    {
        try
        {
            return hook();
        }
        catch (SiteCodeFailure failure)
        {
            problems.Add(site.Model.Config.Rate(failure.On(page.Document.File, page.Document.Place, url: null), page.IsDraft));
            return default;
        }
    }

    private bool HasCode(PageEntry page) => site.Model.Table.Sources.Code.CodeFor(page.Source) is not null;

    // Templates cannot await, so an override is waited for. It runs on the pool, where no context can deadlock it.
    private T? Override<T>(PageEntry page, string name, Func<Page, Task<T>> hook) =>
        HasCode(page) ? Call(page, name, own => Task.Run(() => hook(own)).GetAwaiter().GetResult()) : default;

    private T Call<T>(PageEntry page, string name, Func<Page, T> hook) => site.Call(name, () => hook(site.ObjectOf(page)));
}
