using Ten.Content.Api;
using Ten.Content.Documents;
using Ten.Content.Files;
using Ten.Content.Markdown;
using Ten.Content.Markdown.Links;
using Ten.Content.Markdown.Samples;
using Ten.Content.Routing;
using Ten.Content.Samples;
using Ten.Content.Settings;
using Ten.Content.Site.Api;
using Ten.Content.Site.Includes;
using Ten.Content.Templates.Views;
using Ten.Engines;
using Ten.Rendering;
using Ten.Rendering.Templates;

namespace Ten.Rendering.Api;

/// <summary>The library as one rendering sees it. What it reads goes into that rendering's record.</summary>
internal sealed class LibraryContext(RenderJob job, Reference reference, SiteSamples samples) : ILibraryContext
{
    private readonly Dictionary<string, ApiModel> _models = [];

    public Reference Reference => reference;

    public CommentWriter Comments => field ??= OpenComments();

    public ApiModel ModelAround(ApiSymbol symbol)
    {
        var path = reference.Index.ModelPathOf(symbol);
        if (_models.TryGetValue(path, out var known)) return known;
        var text = job.ReadFile(path) ?? throw new StaleSource(new SiteFile(Area.Project, reference.Index.Shelf.Index));
        return _models[path] = new ApiModel(text.Text);
    }

    public SiteVersion? VersionThatAdded(string uid)
    {
        var all = job.Site.References;
        if (all.All.Count == 1) return null;
        job.Record.Files.UnionWith(all.All.Select(each => each.Index.Shelf.Index));
        return all.VersionThatAdded(uid, reference);
    }

    /// <summary>A link by a symbol's name, or to a page that adds to one, may lead elsewhere after any change of the index.</summary>
    public void NoteLink(string target)
    {
        if (Reference.IsOn && (LinkTarget.IsXref(target) || Reference.HasAdditions)) NoteXref();
    }

    /// <inheritdoc cref="ISymbolHost.LabelOf"/>
    public string? LabelOf(string target) =>
        LinkTarget.IsXref(target) && Reference.Find(LinkTarget.Parse(target, isWiki: false).Path) is [var only] ? only.Label : null;

    /// <summary>The text of a page of the reference.</summary>
    public RenderedBody BodyOf(PageEntry page)
    {
        if (Reference.Index.PageAt(page.Source) is not { } shown) throw new StaleSource(page.Document.File);
        if (Reference.HasAdditions) NoteXref();

        var html = Render(ApiTemplates.For(shown), job.Scope.View(page));
        var lead = job.Scope.View(page).Api?.Lead.ToString() is { Length: > 0 } text ? $"<p>{text}</p>" : "";
        return new RenderedBody(html, Summary: lead, HeadingsIn(html), TitleId: null, job.Scope.ShowsMath)
        {
            TitleHtml = LongNames.Breakable(page.Title),
        };
    }

    /// <summary>What the <c>api</c> shortcode shows. Null where the checks have refused the name.</summary>
    public string? Excerpt(string name, PageEntry from)
    {
        NoteXref();
        if (Reference.Find(name) is not [{ Match: { } match }]) return null;
        var view = new PageView(job.Scope, from) { Api = SymbolView.OfExcerpt(job.Scope, this, match) };
        return Render(ApiTemplates.Excerpt, view).Trim('\n');
    }

    /// <summary>Highlighted code of a page. In C#, its names are links.</summary>
    /// <exception cref="RenderFailure">It cannot be highlighted.</exception>
    public string Code(string code, FenceOptions options, PageEntry page)
    {
        var html = job.Code.Code(code, options);
        if (!Reference.IsOn || job.IsTextOnly || !SampleFeature.IsCSharp(options.Language)) return html;
        job.Record.Files.UnionWith(samples.FilesOf(reference));
        if (samples.Of(page).FirstOrDefault(each => each.Sample.Code == code) is not { } compiled) return html;
        return SampleLinks.Insert(html, code, compiled.Names, LinkOf);
    }

    private void NoteXref() => job.Record.Files.UnionWith(Reference.Files);

    private static List<RenderedHeading> HeadingsIn(string html) =>
    [
        .. from tag in HtmlTags.In(html)
           where !tag.IsClosing && (tag.Is("h2") || tag.Is("h3"))
           let id = tag.ValueOf("id")
           where id is not null
           let text = HtmlText.Of(html[tag.Start..(HtmlTags.EndOfElement(tag) ?? tag.End)])
           select new RenderedHeading(Level: tag.Is("h2") ? 2 : 3, text, id, LongNames.Breakable(text)),
    ];

    private string Render(string path, PageView page)
    {
        var template = job.Site.Templates.First(path) ?? throw new InvalidOperationException($"The theme has no {path}.");
        return new TemplateEngine(job, page.Entry) { Globals = { Inner = SafeHtml.Empty, Page = page } }.RenderLayout(template);
    }

    private CommentWriter OpenComments()
    {
        job.Record.Files.UnionWith(XrefMaps.PathsIn(job.Site.Table.Sources));
        if (job.Site.Config.Api.Markdown) NoteXref();
        return new CommentWriter(Reference, job.Site.Config.Api.Markdown, Highlight);
    }

    // A comment chooses only the language, and none that draws or runs something.
    private string Highlight(string code, string language)
    {
        if (job.IsTextOnly) return $"<pre>{Markup.Escape(code)}</pre>";
        var options = FenceOptions.Parse(language.Split(' ')[0]);
        try
        {
            var page = job.Route.Page;
            return page?.Document.Kind == BodyKind.Reference ? Code(code, options, page) : job.Code.Code(code, options);
        }
        catch (RenderFailure)
        {
            return job.Code.Code(code, FenceOptions.Parse(""));
        }
    }

    private (string Href, string Hover)? LinkOf(SampleName name)
    {
        if (Reference.HrefOf(name.Uid, name.Home) is not { } href) return null;
        var own = name.Home == "own" ? Reference.Index.Find(name.Uid) : null;
        var summary = own is null ? name.Summary : CommentWriter.TextOf(ModelAround(own).Of(own)["summary"]);
        return (href, SampleLinks.HoverOf(name.Signature, summary));
    }
}
