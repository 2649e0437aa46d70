using Markdig;
using Microsoft.AspNetCore.Http;
using Ten.Content.Markdown;
using Ten.Running;

namespace Ten;

/// <summary>The hooks through which C# takes part in building a site. They may be called from several threads at once.</summary>
public sealed class TenOptions
{
    internal TenOptions()
    {
    }

    /// <summary>
    /// Names the template for a page or a section's index file, or returns null to leave the choice to Ten. A page's own
    /// <see cref="Page.Layout"/> and its <c>template</c> key come first.
    /// </summary>
    public Func<Page, string?>? DecideLayout { get; set; }

    /// <summary>Returns a message for each thing that is wrong with a page. Each is TEN014 on that page, and fails the export.</summary>
    public Func<Page, IEnumerable<string>>? ValidateFrontMatter { get; set; }

    /// <summary>
    /// Adds to the Markdig pipeline that renders pages. The compiler does not run it, so links that it makes are checked by
    /// <c>export</c>.
    /// </summary>
    public Action<MarkdownPipelineBuilder>? ConfigureMarkdown { get; set; }

    internal Dictionary<string, IRunner> Runners { get; } = [];

    internal Dictionary<string, Func<HttpContext, RunContext, Task>> Endpoints { get; } = [];

    /// <summary>
    /// Sets what runs a language's run blocks, in place of a built-in runner. <c>site.toml</c> still has to allow the language, and a
    /// command there comes first.
    /// </summary>
    /// <param name="language">As a fence names it.</param>
    /// <param name="runner">The runner.</param>
    public void AddRunner(string language, IRunner runner)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(language);
        ArgumentNullException.ThrowIfNull(runner);
        Runners[RunLanguages.NameOf(language)] = runner;
    }

    /// <summary>
    /// Answers <c>/_ten/NAME</c> in development. Only requests over loopback reach it, and other than GET and HEAD, only those of the
    /// same origin.
    /// </summary>
    /// <param name="name">The last part of the URL.</param>
    /// <param name="handle">Writes the response. <see cref="HttpContext.RequestAborted"/> is also cancelled when the server stops.</param>
    public void AddDevelopmentEndpoint(string name, Func<HttpContext, RunContext, Task> handle)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        ArgumentNullException.ThrowIfNull(handle);
        Endpoints[name.Trim('/')] = handle;
    }
}
