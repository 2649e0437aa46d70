using Ten.Content.Markdown;
using Ten.Content.Routing;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Site.Links;
using Ten.Content.Site.Redirects;
using Ten.Content.Values;

namespace Ten.Content.Checks;

/// <summary>Checks a page's front matter against the built-in keys and the type declared for it.</summary>
internal static class FrontMatterChecker
{
    public static void Check(PageEntry page, SiteModel site, LinkChecker links, List<Problem> problems)
    {
        var document = page.Document;
        SiteFile FileOf(Entry entry) => entry.IsDefault ? SiteFile.Config : document.File;
        ValueChecker CheckerFor(SiteFile file) => new(file, problems, value =>
        {
            if (links.Check(Link.From(value), page, file) is { } problem) problems.Add(problem);
        });

        var checker = CheckerFor(document.File);
        var declared = site.Table.Sources.Code.Types.Count == 0 ? null : site.Meta.DeclaredFor(page)?.Type;
        foreach (var entry in document.FrontMatter.Entries)
        {
            if (BuiltInKeys.Find(entry.Name, page.IsIndex) is { } field)
            {
                var isRefused = entry.Value is Scalar value && field.Type.Kind == FieldKind.Link && Refusal(field.Key, value.Text, page, site) is not null;
                // A declared property of the same name makes the same complaint, with more to say.
                var isDeclaredAlike = declared?.Find(field.Key)?.Type.Kind == field.Type.Kind;
                if (!isRefused && !entry.Value.IsEmpty && !isDeclaredAlike) checker.Check(field, entry.Value);
            }
            else if (declared?.Find(entry.Key) is null && !FeatureKeys.Of(site.Config, site.Table.Sources.Folders).Any(key => key.Matches(entry.Name)))
            {
                CheckOwnKey(entry, page, site, declared, checker, problems);
            }
        }
        foreach (var entry in page.Fields.Own.Entries)
        {
            var key = FeatureKeys.Of(site.Config, site.Table.Sources.Folders).FirstOrDefault(each => each.Matches(entry.Name));
            if (key is not null) CheckerFor(FileOf(entry)).Check(key, entry.Value);
            else if (declared?.Find(entry.Key) is null && ForeignKeys.Check(entry, page, site.Config) is { } problem) problems.Add(problem);
        }
        if (page.Fields.Find("thumbnail_url") is { IsDefault: true } thumbnail)
            CheckerFor(SiteFile.Config).Check(new Field(thumbnail.Key, FieldType.Link), thumbnail.Value);

        if (declared is not null)
        {
            var values = MetaTypes.ValuesFor(page, declared);
            foreach (var field in declared.Fields)
            {
                if (values.Find(field.Key) is { Value.IsNull: false } entry) CheckerFor(FileOf(entry)).Check(field, entry.Value);
                else if (field.Required) checker.ReportMissing(field, document.FrontMatter.Find(field.Key)?.KeyPlace ?? values.Place);
            }
        }

        foreach (var entry in (ReadOnlySpan<Entry?>)[page.TemplateEntry, page.Fields.Find("page_template")])
        {
            if (entry is { Value: Scalar name } && site.Templates.Layout(name.Text) is null)
                problems.Add(site.Templates.Unknown("", name.Text, FileOf(entry), name.Place, entry.Name == "layout" && page.IsIndex ? PageEntry.ListLayouts : null));
        }
        foreach (var (field, entry) in page.Fields.BuiltIn)
            if (entry.Value is Scalar value && Refusal(field.Key, value.Text, page, site) is var (rule, message))
                problems.Add(new Problem(rule, FileOf(entry), value.Place, message));
    }

    private static void CheckOwnKey(Entry entry, PageEntry page, SiteModel site, FieldType? declared, ValueChecker checker, List<Problem> problems)
    {
        var builtIn = BuiltInKeys.For(page.IsIndex).Fields;
        if (site.Config.Taxonomies.Any(taxonomy => Names.Key(taxonomy.Name) == entry.Name))
        {
            checker.Check(new(entry.Key, FieldType.Texts), entry.Value);
        }
        else if (declared is not null)
        {
            checker.ReportUnknown(entry, [.. declared.Fields, .. builtIn]);
        }
        else if (HidesElsewhere(entry) && page.Fields.Find("draft") is null && !page.IsDraft)
        {
            problems.Add(new(Rules.UnknownKey, page.Document.File, entry.KeyPlace,
                $"'{entry.Key}' hides a page in other generators, but Ten publishes this one. "
                + "Add 'draft: true' to hide it, or 'draft: false' if it is meant to be public.")
            { Severity = Severity.Warning });
        }
        else if (NearMisses.Of(entry, [.. builtIn, .. FeatureKeys.Of(site.Config, site.Table.Sources.Folders)]) is { } meant && page.Fields.Find(meant) is not { IsDefault: false })
        {
            problems.Add(NearMisses.Report(entry, meant, page.Document.File));
        }
    }

    private static bool HidesElsewhere(Entry entry) =>
        (entry.Name, (entry.Value as Scalar)?.AsFlag()) is ("published" or "publish" or "render", false) or ("headless", true);

    private static (Rule, string)? Refusal(string key, string text, PageEntry page, SiteModel site) => key switch
    {
        "redirect_to" when text.Any(char.IsControl) || (Urls.IsExternal(text.Trim()) && !Urls.IsWeb(text.Trim())) =>
            (Rules.WrongValue, $"'redirect_to' must be a page of the site or an http or https address, not '{text}'."),
        "redirect_to" when LeadsBack(page, site) => (Rules.WrongValue, "This redirect leads back to itself. Point it at another page."),
        "permalink" when Permalinks.UnknownToken(text) is { } token =>
            (Rules.WrongValue, $"'{token}' is not a permalink token. Use {Spelling.List(Permalinks.Tokens)}."),
        "permalink" or "paginate_path" when page.IsIndex && AuthoredUrl.Read(text.Replace(":", "_")).Fault is { } fault =>
            (Rules.LeavesSite, AuthoredUrl.Refusal(key, text, fault)),
        _ => null,
    };

    private static bool LeadsBack(PageEntry page, SiteModel site)
    {
        var seen = new HashSet<PageEntry>();
        for (var at = page; at?.Fields.Text("redirect_to") is { } target; at = (site.Links.Resolve(target, at).Route as RedirectRoute)?.Owner)
            if (!seen.Add(at)) return at == page;
        return false;
    }
}
