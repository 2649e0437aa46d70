using System.Collections.Concurrent;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Content.Site.Api;
using Ten.Content.Site.Links;
using Ten.Content.Site.Outputs;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;

namespace Ten.Content.Templates.Checking;

/// <summary>Checks the site's templates against the pages that use them.</summary>
/// <param name="site">With its drafts, since a key that only a draft has yet is no mistake.</param>
/// <param name="data">Replaces the shape of <c>site.data</c>.</param>
/// <param name="links">Null to leave links unchecked.</param>
internal sealed class TemplateChecker(SiteModel site, LinkChecker? links, Shape? data = null)
{
    private static readonly FieldType NoKeys = FieldType.RecordOf();

    private readonly ConcurrentDictionary<(string Group, string Keys), FieldType> _subsets = new();
    private readonly Lazy<Dictionary<string, Shape?>> _scope = new(() => TemplateScope.For(site, data));
    private readonly ConcurrentDictionary<SiteTemplate, ShortcodeUse> _uses = new();
    private Dictionary<SiteTemplate, HashSet<FieldType?>>? _users;

    /// <param name="templates">The site's, or the same files with newer text.</param>
    public IEnumerable<Problem> Check(TemplateSet templates) => Check(templates, new Findings());

    /// <summary>The names that could stand where a template has <see cref="TemplateNames.Mark"/>, for any page that uses it.</summary>
    public Dictionary<string, Shape?> NamesAtMark(SiteTemplate marked)
    {
        var findings = new Findings();
        if (marked.File.Area == Area.Templates)
        {
            var others = site.Templates.Files.Where(file => file.File != marked.File);
            var files = others.Append(new TemplateFile(marked.File.Path, marked.Text) { Theme = marked.File.Theme });
            Check(new TemplateSet([.. site.Table.Sources.Folders.InOrder(files, file => file.File)]), findings);
        }
        else
        {
            var page = site.Pages.FirstOrDefault(each => each.Document.File == marked.File);
            Walk(site.Templates, findings, page is null ? null : [MetaOf(page)]).Walk(marked);
        }
        return findings.AtMark;
    }

    private IEnumerable<Problem> Check(TemplateSet templates, Findings findings)
    {
        var pages = site.Pages.Where(page => page.Document.Template is not null).ToList();
        var outputs = site.Routes.All.OfType<OutputRoute>().ToList();
        if (templates.Files.Count + pages.Count + outputs.Count == 0) return [];

        foreach (var (template, metas) in _users ??= Users())
            WalkAtRoot(templates, findings, templates.Own.FirstOrDefault(own => own.File == template.File) ?? template, metas);
        foreach (var page in pages)
            if (TemplateSet.Of(page.Document) is { } template) Walk(templates, findings, [MetaOf(page)]).WalkLayout(template);
        foreach (var output in outputs)
            if (TemplateSet.Of(output.Template) is { } template) WalkAtRoot(templates, findings, template, metas: null);
        var spare = SpareInThemes(templates, findings);
        var unused = WalkTheRest(templates, findings);

        var ofOutputs = outputs.Select(output => TemplateSet.Of(output.Template));
        var syntax = templates.Own.Concat(pages.Select(page => TemplateSet.Of(page.Document))).Concat(ofOutputs)
            .Select(template => template?.SyntaxProblem)
            .Concat(templates.Own.Concat(ofOutputs).Select(template => template?.ForeignTag));
        HashSet<SiteFile> drafts =
        [
            .. pages.Where(page => page.IsDraft).Select(page => page.Document.File),
            .. outputs.Where(output => output.IsDraft).Select(output => output.Template.File),
        ];
        return syntax.OfType<Problem>().Concat(findings.Problems).Concat(unused)
            .Select(problem => site.Config.Rate(problem, drafts.Contains(problem.File) || spare.Contains(problem.File)));
    }

    /// <summary>
    /// The themes' templates that no page uses. One may well name data that this site lacks, so its faults are warnings, as a draft's are.
    /// </summary>
    private HashSet<SiteFile> SpareInThemes(TemplateSet templates, Findings findings)
    {
        var unreached = templates.Own.Where(template => template.File.Theme is not null && !findings.Reached.Contains(template)).ToList();
        if (unreached.Count == 0) return [];
        var called = site.Pages.SelectMany(page => page.Document.Shortcodes).Select(call => call.Name).Distinct().Select(templates.Shortcode);
        return [.. unreached.Except(called).OfType<SiteTemplate>().Select(template => template.File)];
    }

    /// <summary>Walks the templates that no page reaches, which C# may choose or which may be waiting for their first page.</summary>
    /// <returns>The warnings for those that nothing uses.</returns>
    private List<Problem> WalkTheRest(TemplateSet templates, Findings findings)
    {
        bool IsUnreached(SiteTemplate template) => !findings.Reached.Contains(template);
        var bases = new HashSet<SiteTemplate?>(templates.Own.Select(templates.BaseOf));
        var idle = templates.Own.Where(template => IsUnreached(template) && !bases.Contains(template)).ToList();

        var layouts = templates.Own.Where(template => !TemplateSet.IsFragment(template.File.Path));
        foreach (var template in layouts.OrderBy(bases.Contains).Where(IsUnreached)) WalkAtRoot(templates, findings, template, metas: null);
        foreach (var template in templates.Own.Where(template => template.File.Path.StartsWith(TemplateSet.Shortcodes, Ordinal)))
            Walk(templates, findings, metas: null, new ShortcodeUse()).Walk(template);

        var unused = UnusedTemplates.Check(site, idle, findings).ToList();
        foreach (var template in templates.Own.Where(IsUnreached))
        {
            var walk = Walk(templates, findings, metas: null);
            walk.IsOpen = true;
            walk.Walk(template);
        }
        return unused;
    }

    private void WalkAtRoot(TemplateSet templates, Findings findings, SiteTemplate layout, HashSet<FieldType?>? metas)
    {
        var walk = Walk(templates, findings, metas);
        walk.IsAtRoot = true;
        walk.WalkLayout(layout);
    }

    /// <summary>What a shortcode's template does with its arguments.</summary>
    public ShortcodeUse UseOf(SiteTemplate shortcode) => _uses.GetOrAdd(shortcode, _ =>
    {
        var use = new ShortcodeUse { ReadsAny = shortcode.Parsed is null };
        Walk(site.Templates, new(), null, use).Walk(shortcode);
        return use;
    });

    /// <summary>Each layout in use, with the types of the pages that use it.</summary>
    private Dictionary<SiteTemplate, HashSet<FieldType?>> Users()
    {
        var users = new Dictionary<SiteTemplate, HashSet<FieldType?>>();
        foreach (var route in site.Routes.All)
        {
            var page = route.Page;
            if (page?.Document is { Template: { } text } document && (document.IsXml || SiteTemplate.IsWholeDocument(text))) continue;
            if (site.Choice.For(route) is not { } template) continue;
            if (!users.TryGetValue(template, out var metas)) users[template] = metas = new(SameObject<FieldType?>.Comparer);
            if (page is not null) metas.Add(MetaOf(page));
        }
        var ofReference = site.References.AreOn ? ApiTemplates.All.Select(path => site.Templates.First(path)) : [];
        foreach (var template in ofReference.OfType<SiteTemplate>()) users.TryAdd(template, []);
        return users;
    }

    /// <summary>Null where the front matter could not be read, so that any key might be there.</summary>
    private FieldType? MetaOf(PageEntry page) =>
        page.Document.IsDamaged ? null : page.Fields.Own.Entries.Count == 0 && site.Meta.DeclaredFor(page) is null ? NoKeys : OwnKeysOf(page);

    // The section's type says what each key is, but only the page's own keys show that this template is ever given them.
    private FieldType OwnKeysOf(PageEntry page)
    {
        var type = site.Meta.TypeOf(page);
        if (site.Meta.DeclaredFor(page) is not null || type.Fields.Count == page.Fields.Own.Entries.Count) return type;
        return _subsets.GetOrAdd((site.Meta.GroupOf(page.Folder), string.Join("\n", page.Fields.Own.Entries.Select(entry => entry.Name))),
            _ => type with { Fields = [.. type.Fields.Where(field => page.Fields.Own.Find(field.Key) is not null)] });
    }

    private TemplateWalk Walk(TemplateSet templates, Findings findings, HashSet<FieldType?>? metas, ShortcodeUse? use = null)
    {
        var meta = metas is null || metas.Count == 0 || metas.Any(type => type is null) ? null : new DataShape([.. metas.OfType<FieldType>()]);
        var variables = new Dictionary<string, Shape?>(_scope.Value) { ["page"] = new ViewShape(typeof(PageView), meta) };
        if (use is not null) variables["args"] = new ArgumentsShape(use);
        return new(site, templates, links, findings, variables);
    }
}
