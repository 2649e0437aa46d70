using Ten.Content.Documents;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Table;

namespace Ten.Export;

/// <summary>
/// Hashes all that a rendering may read without a record of it: everything but the text of pages, and the files that they name.
/// </summary>
internal static class SiteStructure
{
    public static ulong HashOf(SiteModel site, TenOptions options, FileFingerprints files)
    {
        var sources = site.Table.Sources;
        var keepsAnchors = site.Config.Reading.Markdown.Wikilinks;
        var bodiless = sources with { Documents = [.. sources.Documents.Select(document => WithoutBody(document, keepsAnchors))], States = [] };
        var table = TableFormat.WriteWithoutPlaces(new CompiledTable(site.Table with { Sources = bodiless }, Names: []));

        var rest = new StringBuilder()
            .Append(typeof(SiteModel).Module.ModuleVersionId).Append(typeof(SiteStructure).Module.ModuleVersionId).Append(Dependencies())
            .Append(site.Options.Drafts).Append(site.BaseUrl).Append(site.Options.BaseUrl is null)
            .Append(options.DecideLayout is null).Append(options.ConfigureMarkdown is null);
        foreach (var route in site.Routes.All) rest.Append('\n').Append(route.Url).Append(route.Kind);
        if (site.Config.Publishing.GitDates is not null) rest.AppendJoin(' ', site.Pages.Select(page => site.UpdatedOf(page)?.ToString("O")));

        // The table has no text of grammars and stylesheets, nor of the host's redirects.
        var unread = sources.Templates.Where(file => file.Text is null)
            .Select(file => sources.Folders.PathOf(file.File));
        foreach (var path in unread.Append(HostRedirects.PathIn(sources.Folders)))
        {
            // A file that is in doubt makes a hash that matches nothing.
            rest.Append('\n').Append(files.Of(path) ?? (ulong)Random.Shared.NextInt64());
        }
        return TextHash.Of(rest.Append(TextHash.Of(table)).ToString());
    }

    // A site may take a newer Markdig or Scriban than Ten asks for.
    private static ulong Dependencies()
    {
        var files = (AppContext.GetData("APP_CONTEXT_DEPS_FILES") as string ?? "").Split(';').Take(1).Where(File.Exists);
        return TextHash.Of(string.Concat(files.Select(File.ReadAllText)));
    }

    // A wikilink's URL depends on its target's headings, so there they are structure.
    private static Document WithoutBody(Document document, bool keepsAnchors) => document with
    {
        Hash = 0,
        SampleHash = 0,
        WordCount = 0,
        Anchors = keepsAnchors ? document.Anchors : [],
        OnlyNames = [],
        IncludedTargets = [],
        HiddenTargets = [],
        IncludedHiddenTargets = [],
        Links = [],
        Shortcodes = [],
        Runs = [],
        Problems = [],
        Template = ContentFiles.IsOutput(document.Source) ? document.Template : null,
    };
}
