using System.Collections;
using Scriban.Runtime;
using Ten.Content.Templates.Views;
using Ten.CSharp;

namespace Ten.Rendering.Templates;

/// <summary>Carries values between the site's C# and its templates, so that each side meets the types it knows.</summary>
internal static class TemplateValues
{
    public static object? ToTemplate(object? value, RenderJob job) => value switch
    {
        null or string or View or ViewList or bool or int or IScriptObject => value,
        Html html => new SafeHtml(html.ToString()),
        Page page => job.Scope.View(page.StandIn ?? job.SiteCode().EntryOf(page.Source) ?? page.Entry),
        PageLink link => new LinkView(link.Url, link.Page?.Title),
        DateTimeOffset date => new DateView(date),
        DateTime date => new DateView(new(DateTime.SpecifyKind(date, DateTimeKind.Unspecified), TimeSpan.Zero)),
        DateOnly day => new DateView(new(day.ToDateTime(default), TimeSpan.Zero)),
        Uri uri => uri.OriginalString,
        Enum or Guid => value.ToString(),
        IDictionary dictionary => ToObject(dictionary, job),
        IEnumerable items when value.GetType().Name.StartsWith("Grouping", Ordinal) => ToGroup(value.GetType().GetProperty("Key")?.GetValue(value), items, job),
        IList list => new ViewList<object?>(list.Count, i => ToTemplate(list[i], job)),
        // A query runs when it is read, and may read Pages.
        IEnumerable items => ToTemplate(job.SiteCode().Call("A query", () => items.Cast<object?>().ToList()), job),
        _ => value,
    };

    /// <summary>Converts a template's value for a parameter of a C# helper.</summary>
    public static object? ToCode(object? value, Type type, TemplateEngine engine)
    {
        var wanted = Nullable.GetUnderlyingType(type) ?? type;
        if (value is null) return null;
        if (wanted == typeof(string)) return engine.ObjectToString(value);
        if (wanted == typeof(Html)) return Html.Raw(engine.AsHtml(value));
        if (wanted == typeof(bool)) return engine.ToBool(engine.CurrentSpan, value);
        if (ValueBinder.ItemTypeOf(wanted) is { } item && value is IEnumerable items and not string)
            return ValueBinder.ListOf(wanted, item, [.. items.Cast<object?>().Select(each => ToCode(each, item, engine))]);

        var objects = engine.Job.SiteCode().Program.Objects;
        var converted = value switch
        {
            PageView { Entry: { } page } => objects.Of(page),
            PageView list when wanted == typeof(Page) && engine.Job.Site.Routes.Find(list.Address) is { } route =>
                engine.Job.SiteCode().ObjectOf(route),
            PageView list when wanted == typeof(Page) =>
                objects.OfGenerated(list.Address, list.Title, engine.Job.Scope.Edition.Language, engine.Job.Site.Config),
            SafeHtml markup => Html.Raw(markup.ToString()),
            DateView date when wanted == typeof(DateOnly) => DateOnly.FromDateTime(date.Value.DateTime),
            DateView date => wanted == typeof(DateTime) ? date.Value.DateTime : (object)date.Value,
            LinkView link => new PageLink(link.Url, engine.Job.Site.Links.Resolve(link.Url, null).Route?.Page is { } target ? objects.Of(target) : null),
            string text when wanted.IsEnum && Content.Schema.FieldType.OneOf(Enum.GetNames(wanted)).Choose(text) is { } name => Enum.Parse(wanted, name),
            string text when wanted == typeof(Uri) => new Uri(text, UriKind.RelativeOrAbsolute),
            View => value.ToString(),
            _ => value,
        };
        return wanted.IsInstanceOfType(converted) ? converted : engine.ToObject(engine.CurrentSpan, converted, wanted);
    }

    private static ScriptObject ToObject(IDictionary dictionary, RenderJob job)
    {
        var members = new ScriptObject();
        foreach (DictionaryEntry entry in dictionary)
            members[Convert.ToString(entry.Key, CultureInfo.InvariantCulture) ?? ""] = ToTemplate(entry.Value, job);
        return members;
    }

    private static ScriptArray ToGroup(object? key, IEnumerable items, RenderJob job)
    {
        var group = new ScriptArray(items.Cast<object?>().Select(each => ToTemplate(each, job)));
        group.SetValue("key", ToTemplate(key, job), readOnly: true);
        return group;
    }
}
