using Ten.Content.Schema;
using Ten.Content.Values;

namespace Ten.Content.Settings;

/// <summary>One <c>[[menu]]</c>, one of its children, or one of the footer's links.</summary>
/// <param name="Title">Null to use the title of the page that it leads to.</param>
/// <param name="Url">Null for an item that only holds its children.</param>
internal sealed record MenuItem(string? Title, Scalar? Url, IReadOnlyList<MenuItem> Children)
{
    private const int MaxDepth = 3;

    public static readonly Field Schema = new("menu", ListOfDepth(MaxDepth), "The site's navigation, in place of the derived one.");

    /// <summary>The type of the footer's links.</summary>
    public static FieldType Links => FieldType.ListOf(FieldType.RecordOf(
        [.. LinkFields, new("icon", FieldType.Icon, "One of Lucide's icons. It also puts the link in the header.")]));

    public string? Icon { get; init; }

    private static Field[] LinkFields =>
    [
        new("title", FieldType.Text, "The link's text; by default, the title of the page that it leads to."),
        new("url", FieldType.Link, "A page, a file or a web address, written as in a link."),
    ];

    /// <summary>The type of a list of items, with this many levels.</summary>
    private static FieldType ListOfDepth(int depth)
    {
        var link = LinkFields;
        if (depth == 1) return FieldType.ListOf(FieldType.RecordOf(link));
        return FieldType.ListOf(FieldType.RecordOf([.. link, new("children", ListOfDepth(depth - 1), "The items beneath this one.")]));
    }

    /// <param name="mistakes">Gets the items that are left out.</param>
    public static IReadOnlyList<MenuItem> Read(IEnumerable<MapValue> tables, List<Mistake> mistakes)
    {
        var items = new List<MenuItem>();
        foreach (var table in tables)
        {
            var item = new MenuItem(
                Title: table.Text("title") is { Length: > 0 } title ? title : null,
                Url: table["url"] is Scalar { IsEmpty: false } url ? url : null,
                Children: Read(table.Tables("children"), mistakes))
            { Icon = table.Text("icon") };
            if (item.Lack is { } lack) mistakes.Add(new Mistake(table.Place, lack));
            else items.Add(item);
        }
        return items;
    }

    public IEnumerable<MenuItem> SelfAndBeneath() => Children.SelectMany(child => child.SelfAndBeneath()).Prepend(this);

    private string? Lack => this switch
    {
        { Url: null, Children.Count: 0 } => "This item leads nowhere. Give it a 'url'.",
        { Title: null } when Url is null || Urls.IsExternal(Url.Text) => "This item has no text. Give it a 'title'.",
        _ => null,
    };
}
