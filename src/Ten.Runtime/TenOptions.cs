using Markdig;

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

    /// <summary>Adds to the Markdig pipeline that renders pages. The compiler does not run it, so links that it makes are checked by <c>export</c>.</summary>
    public Action<MarkdownPipelineBuilder>? ConfigureMarkdown { get; set; }
}
