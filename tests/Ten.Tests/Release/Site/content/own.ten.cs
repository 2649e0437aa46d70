namespace Ten.Generated;

internal sealed partial class OwnPage
{
    protected override Task<IEnumerable<string>> Slugs() => Task.FromResult<IEnumerable<string>>(["more"]);

    protected override Task<object?> Variables(string? slug) => Task.FromResult<object?>(new { Best = Pages.Blog.All.Max(page => page.Meta.Rating) });
}
