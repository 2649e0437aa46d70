using System.Collections.Concurrent;
using Ten.Content.Routing;
using Ten.Content.Site;
using Ten.Content.Templates.Views;
using Ten.Hosting;

namespace Ten.Binding;

/// <summary>Each page's own front matter keys, as C# and as templates see them.</summary>
internal sealed class MetaObjects(Snapshot snapshot)
{
    private readonly ConcurrentDictionary<(PageEntry, Type), object> _bound = new();

    public object Bind(PageEntry page, Type type) => _bound.GetOrAdd((page, type), _ =>
    {
        var values = snapshot.Model.Meta.DeclaredFor(page) is { } declared ? MetaTypes.ValuesFor(page, declared.Type) : page.Fields.Own;
        return new ValueBinder(snapshot, page).BindRecord(values, type);
    });

    /// <summary>One template may serve pages of several types, so a key that one of them lacks is no mistake.</summary>
    public bool IsMeta(object value) => snapshot.Model.Table.Sources.Code.Types.Any(type => type.RuntimeName == value.GetType().FullName);

    /// <summary>A declared type is really constructed, so that templates see its defaults and computed properties.</summary>
    public object ForTemplates(PageEntry page) =>
        snapshot.Model.Meta.DeclaredFor(page) is { } declared && snapshot.App.Assembly.GetType(declared.RuntimeName) is { } type
            ? snapshot.App.Within(snapshot, () => SiteCodeFailure.Guard(declared.Name, () => Bind(page, type)))
            : DataViews.Of(page.Fields.Own, snapshot.Model.Meta.TypeOf(page));
}
