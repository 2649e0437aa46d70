using System.Collections.Concurrent;
using Scriban.Runtime;
using Ten.Content.Data;
using Ten.Content.Templates.Views;
using Ten.Content.Values;

namespace Ten.CSharp;

/// <summary>The data files of one state of the site, as C# and as templates see them.</summary>
internal sealed class DataObjects(TypedSite site)
{
    /// <summary>A longer list gives templates its rows as they ask, so that it is not held twice.</summary>
    private const int MaxKeptRows = 5000;

    private readonly ConcurrentDictionary<(string Path, Type Type), Lazy<object?>> _bound = new();

    /// <summary>By their paths from the project.</summary>
    public IReadOnlyList<string> NamedFiles =>
        field ??= [.. Files.Named.Select(path => site.Model.Table.Sources.Folders.PathOf(new SiteFile(Area.Data, path)))];

    /// <summary>Every thread shares it, so nothing in it can be changed.</summary>
    public object ForTemplates => field ??= Folder(Files.Named, depth: 0);

    private DataSet Files => site.Model.Data;

    public object? Bind(string path, Type type)
    {
        object? BindAnew() => new ValueBinder(site, page: null).BindOrStandIn(Files.Read(path).Value, type);
        return _bound.GetOrAdd((path, type), _ => new Lazy<object?>(BindAnew)).Value;
    }

    private ScriptObject Folder(IEnumerable<string> paths, int depth)
    {
        var folder = new ScriptObject(DataViews.KeyComparer);
        foreach (var same in DataSet.ByName(paths, depth))
        {
            var name = DataFile.NamesOf(same.First())[depth];
            folder[name] = DataSet.FileAmong(same, depth) is { } file ? ViewOf(Files.Read(file)) : Folder(same, depth + 1);
        }
        folder.IsReadOnly = true;
        return folder;
    }

    private object? ViewOf(DataFile data)
    {
        // A declared type is really constructed, so that templates see its defaults and computed properties.
        if (data.Declared is { } declared && site.Program.Assembly.GetType(declared.RuntimeName) is { } type)
        {
            var whole = data.Value is MapValue ? type : typeof(IReadOnlyList<>).MakeGenericType(type);
            var bound = site.Call(declared.Name, () => Bind(data.File.Path, whole));
            return bound is System.Collections.IList rows ? new ViewList<object?>(rows.Count, i => rows[i]) : bound;
        }
        if (data is { Value: ListValue { Items.Count: > MaxKeptRows } list, Type.Item: { } row })
            return ViewList.Of(list.Items, item => DataViews.Of(item, row));
        return data.Value is null ? null : Frozen(DataViews.Of(data.Value, data.Type));
    }

    private static object? Frozen(object? view)
    {
        IEnumerable<object?> parts = view switch { ScriptObject table => table.Values, ScriptArray list => list, _ => [] };
        foreach (var part in parts) Frozen(part);
        if (view is IScriptObject container) container.IsReadOnly = true;
        return view;
    }
}
