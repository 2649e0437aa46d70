using System.Collections.Concurrent;
using Ten.Content.Routing;
using Ten.Hosting;

namespace Ten.Binding;

/// <summary>Calls the site's hooks and its pages' overrides. Each throws <see cref="SiteCodeFailure"/> if the site's code does.</summary>
internal sealed class PageHooks(Snapshot snapshot)
{
    private readonly ConcurrentDictionary<(PageEntry, string?), Lazy<object?>> _variables = new();

    public string? Layout(PageEntry page, string? slug) => Override(page, "Layout", own => own.AskLayout(slug));

    public string? DecideLayout(PageEntry page) => snapshot.App.Options.DecideLayout is { } decide ? Call(page, "DecideLayout", decide) : null;

    public Html? Head(PageEntry page, string? slug) => Override(page, "Head", own => own.AskHead(slug));

    public object? Variables(PageEntry page, string? slug) =>
        HasCode(page) ? _variables.GetOrAdd((page, slug), _ => new(() => Override(page, "Variables", own => own.AskVariables(slug)))).Value : null;

    public Dictionary<string, IReadOnlyList<string>> Slugs(List<Problem> problems) =>
        snapshot.Model.Pages.Where(page => snapshot.Model.Table.Sources.Code.CodeFor(page.Source) is { HasSlugs: true }).ToDictionary(page => page.Source, IReadOnlyList<string> (page) =>
            Reporting(page, problems, () => Override<List<string>>(page, "Slugs", async own => [.. (await own.AskSlugs()).Select(slug => slug ?? "")])) ?? []);

    public List<Problem> Validate()
    {
        var problems = new List<Problem>();
        if (snapshot.App.Options.ValidateFrontMatter is not { } validate) return problems;
        foreach (var page in snapshot.Model.Pages.Where(page => !page.Document.IsDamaged))
        {
            var messages = Reporting(page, problems, () => Call(page, "ValidateFrontMatter", own => validate(own)?.ToList())) ?? [];
            problems.AddRange(messages.Select(message => snapshot.Model.Config.Rate(new(Rules.Invalid, page.Document.File, page.Document.FrontMatter.Place, message), page.IsDraft)));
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
            problems.Add(snapshot.Model.Config.Rate(failure.On(page.Document.File, Place.Start, url: null), page.IsDraft));
            return default;
        }
    }

    private bool HasCode(PageEntry page) => snapshot.Model.Table.Sources.Code.CodeFor(page.Source) is not null;

    // Templates cannot await, so an override is waited for. It runs on the pool, where no context can deadlock it.
    private T? Override<T>(PageEntry page, string name, Func<Page, Task<T>> hook) =>
        HasCode(page) ? Call(page, name, own => Task.Run(() => hook(own)).GetAwaiter().GetResult()) : default;

    private T Call<T>(PageEntry page, string name, Func<Page, T> hook) =>
        snapshot.App.Within(snapshot, () => SiteCodeFailure.Guard(name, () => hook(snapshot.App.Objects.Of(page))));
}
