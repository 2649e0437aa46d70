using Ten.Content.Declarations;
using Ten.Content.Schema;
using Ten.Content.Site;
using Ten.Content.TemplateFiles;
using Ten.Content.Values;

namespace Ten.Content.Shortcodes;

/// <summary>What a shortcode's name stands for: a C# method, a template, or the built-in <c>include</c>, in that order.</summary>
internal sealed record Shortcode(CodeMethod? Method, SiteTemplate? Template, EquatableArray<Field> Parameters)
{
    public bool IsInclude => Method is null && Template is null;

    public static Shortcode? Find(SiteModel site, string name) =>
        site.Table.Sources.Code.Shortcodes.FirstOrDefault(method => Names.Key(method.Name) == Names.Key(name)) is { } method ? new(method, null, method.Parameters)
        : site.Templates.Shortcode(name) is { } template ? new(null, template, [])
        : name == Inclusion.Name ? new(null, null, Inclusion.Parameters)
        : null;

    public static IEnumerable<string> NamesIn(SiteModel site) =>
        site.Table.Sources.Code.Shortcodes.Select(method => method.Name).Concat(site.Templates.NamesIn(TemplateSet.Shortcodes)).Append(Inclusion.Name).Distinct();

    /// <summary>Gives unnamed arguments the names of the parameters in their places.</summary>
    public static MapValue Bind(EquatableArray<Field> parameters, MapValue arguments) => new(
        [.. arguments.Entries.Select(entry => int.TryParse(entry.Key, NumberStyles.None, CultureInfo.InvariantCulture, out var index)
            && index < parameters.Count && arguments[parameters[index].Key] is null ? new(parameters[index].Key, entry.KeyPlace, entry.Value) : entry)],
        arguments.Place);
}
