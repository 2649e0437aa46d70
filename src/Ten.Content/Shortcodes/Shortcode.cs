using Ten.Content.Declarations;
using Ten.Content.Markdown;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Content.Site.Includes;
using Ten.Content.TemplateFiles;

namespace Ten.Content.Shortcodes;

/// <summary>What a shortcode's name stands for: a C# method, a template, a part, <c>include</c> or <c>api</c>, in that order.</summary>
internal sealed record Shortcode(CodeMethod? Method = null, SiteTemplate? Template = null, Part? Part = null, bool IsApi = false)
{
    public bool IsInclude => this is { Method: null, Template: null, Part: null, IsApi: false };

    /// <summary>Empty for a template, which declares none.</summary>
    public EquatableArray<Field> Parameters =>
        IsApi ? ApiShortcode.Parameters : Method?.Parameters ?? Part?.Parameters ?? (IsInclude ? Inclusion.Parameters : []);

    public string? Doc => IsApi ? ApiShortcode.Doc : IsInclude ? Inclusion.Doc : Method?.Doc ?? Part?.Doc;

    public BodyUse Body => this switch
    {
        { Part: { } part } => part.Body,
        { Method.NeedsBody: true } => BodyUse.Required,
        { Method.TakesBody: true } or { Template: not null } => BodyUse.Optional,
        _ => BodyUse.None,
    };

    public static Shortcode? Find(SiteModel site, string name)
    {
        var method = site.Table.Sources.Code.Shortcodes.FirstOrDefault(each => Names.Key(each.Name) == Names.Key(name));
        if (method is not null) return new Shortcode(Method: method);
        if (site.Templates.Shortcode(name) is { } template) return new Shortcode(Template: template);
        if (Part.Find(name) is { } part) return new Shortcode(Part: part);
        if (name == ApiShortcode.Name && site.References.AreOn) return new Shortcode(IsApi: true);
        return name == Inclusion.Name ? new Shortcode() : null;
    }

    public static IEnumerable<string> NamesIn(SiteModel site) => site.Table.Sources.Code.Shortcodes.Select(method => method.Name)
        .Concat(site.Templates.NamesIn(TemplateSet.Shortcodes))
        .Concat(Part.All.Select(part => part.Name))
        .Append(Inclusion.Name)
        .Concat(site.References.AreOn ? [ApiShortcode.Name] : [])
        .Distinct();
}
