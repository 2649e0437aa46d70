using System.Collections.Concurrent;
using Markdig;
using Ten.Content.Documents;
using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Site.Pages;
using Ten.Content.Site.Routes;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;
using Ten.Content.Text;
using Ten.CSharp;
using Ten.Disk;
using Ten.Rendering.Templates;

namespace Ten.Rendering.Bodies;

/// <summary>Renders pages' bodies. It keeps those that other pages show, such as in a list or a feed.</summary>
internal sealed class BodyStore(TypedSite site)
{
    private const long MaxKeptCharacters = 16_000_000;
    private const int MaxNesting = 16;

    private readonly ConcurrentDictionary<PageEntry, (RenderedBody Body, RenderRecord Record)> _kept = new();
    private long _keptCharacters;

    private MarkdownOptions Options => site.Model.Config.Reading.Markdown;

    /// <summary>Null unless the site's C# adds to the pipeline.</summary>
    public MarkdownPipeline? OwnPipeline => field ??= BuildOwnPipeline();

    public RenderedBody Render(PageEntry page, RenderJob asking)
    {
        var isOwn = asking.Route.Page == page;

        // An HTML file's template, and a shortcode, may ask which slug or list page they are on.
        var isPlain = page.Document is { IsMarkdown: true, Shortcodes.Count: 0 };
        if ((isOwn && !isPlain) || !_kept.TryGetValue(page, out var result))
        {
            var job = asking.Inner(isOwn ? asking.Route : RouteOf(page));
            result = (WithLanguage(RenderAnew(page, job), page), job.Record);
            if (!isOwn) Keep(page, result.Body, result.Record);
        }
        asking.Record.Add(result.Record);
        return result.Body;
    }

    /// <summary>The text of a page that stands in for a translation is not in the language of the page around it.</summary>
    private static RenderedBody WithLanguage(RenderedBody body, PageEntry page)
    {
        if (page.Original?.Language is not { } own) return body;

        string Marked(string html) => html.Length == 0 ? "" : $"<div lang=\"{Markup.Escape(own.Tag)}\" dir=\"{own.Direction}\">\n{html}</div>\n";
        return body with { Html = Marked(body.Html), Summary = Marked(body.Summary) };
    }

    private void Keep(PageEntry page, RenderedBody body, RenderRecord record)
    {
        var total = Interlocked.Add(ref _keptCharacters, body.Html.Length);
        if (total < MaxKeptCharacters) _kept[page] = (body, record);
    }

    private Route RouteOf(PageEntry page) =>
        site.Model.Routes.Find(page.Url) is { } route && route.Page == page ? route : new PageRoute(page.Url, page);

    private RenderedBody RenderAnew(PageEntry page, RenderJob job)
    {
        if (job.Depth > MaxNesting)
            throw new EndlessRendering($"Pages show one another's text more than {MaxNesting} levels deep. "
                + "Show a title or description instead.");
        if (TemplateSet.Of(page.Document) is { } template) return RenderTemplate(page, template, job);
        if (page.Document.Kind == BodyKind.Reference) return job.LibraryOf(page).BodyOf(page);

        var text = job.TextOf(page);
        if (page.Document.CannotBeRendered) return RenderedBody.Empty;

        return OwnPipeline is null
            ? RenderMarkdown(page, text, job)
            : job.SiteCode().Call("The Markdown pipeline", () => RenderMarkdown(page, text, job));
    }

    private static RenderedBody RenderTemplate(PageEntry page, SiteTemplate template, RenderJob job)
    {
        var engine = new TemplateEngine(job, page) { Globals = { Inner = SafeHtml.Empty } };
        var html = engine.RenderLayout(template);
        if (page.Document.HasFrontMatter && html.StartsWith('\n')) html = html[1..];
        return RenderedBody.Empty with { Html = html, HasMath = job.Scope.ShowsMath };
    }

    private RenderedBody RenderMarkdown(PageEntry page, BodyText text, RenderJob job)
    {
        var body = new BodyRendering(job, page, OwnPipeline).Write(text);
        return job.Scope.ShowsMath ? body with { HasMath = true } : body;
    }

    private MarkdownPipeline? BuildOwnPipeline()
    {
        if (site.Program.Options.ConfigureMarkdown is not { } configure) return null;
        return site.Call("ConfigureMarkdown", () =>
        {
            var builder = MarkdownDialect.Builder(Options);
            configure(builder);
            return builder.Build();
        });
    }
}
