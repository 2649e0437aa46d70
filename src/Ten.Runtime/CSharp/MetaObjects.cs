using System.Collections.Concurrent;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Templates.Views;

namespace Ten.CSharp;

/// <summary>Each page's own front matter keys, as C# and as templates see them.</summary>
internal sealed class MetaObjects(TypedSite site)
{
    private readonly ConcurrentDictionary<(PageEntry, Type), object> _bound = new();

    public object Bind(PageEntry page, Type type) => _bound.GetOrAdd((page, type), _ =>
    {
        var values = site.Model.Meta.DeclaredFor(page) is { } declared ? MetaTypes.ValuesFor(page, declared.Type) : page.Fields.Own;
        return new ValueBinder(site, page).BindRecord(values, type);
    });

    /// <summary>One template may serve pages of several types, so a key that one of them lacks is no mistake.</summary>
    public bool IsMeta(object value) => site.Model.Table.Sources.Code.Types.Any(type => type.RuntimeName == value.GetType().FullName);

    /// <summary>A declared type is really constructed, so that templates see its defaults and computed properties.</summary>
    public object ForTemplates(PageEntry page) =>
        site.Model.Meta.DeclaredFor(page) is { } declared && site.Program.Assembly.GetType(declared.RuntimeName) is { } type
            ? site.Call(declared.Name, () => Bind(page, type))
            : DataViews.Of(page.Fields.Own, site.Model.Meta.TypeOf(page));
}
