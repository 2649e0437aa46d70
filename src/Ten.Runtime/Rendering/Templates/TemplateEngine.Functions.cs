using Scriban.Runtime;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;
using Ten.Rendering.Bodies;

namespace Ten.Rendering.Templates;

// What functions ask of the engine.
internal sealed partial class TemplateEngine
{
    /// <summary>How far back the tag may start that a value is written in.</summary>
    private const int TagReach = 2000;

    private SiteFile CurrentFile => SiteTemplate.FileOf(CurrentSpan) ?? Job.Route.Source ?? SiteFile.Config;

    public override SafeHtml Markdown(string text, bool isInline) =>
        new(new SnippetHost(Job, _from ?? Job.Route.Page).Render(text, isInline, CurrentFile, SiteTemplate.PlaceOf(CurrentSpan)));

    public override SafeHtml Json(object? value)
    {
        var json = JsonWriter.Write(this, value, isStrict: false);
        return IsPlainText ? new SafeHtml(json) : new SafeHtml(JsonWriter.WithoutMarkup(json)) { IsJson = true };
    }

    public override ScriptArray GroupBy(object? list, object? key) => ListBuiltIns.GroupBy(this, list, key);

    public string TextOf(object? value) => ObjectToString(value) ?? "";

    /// <summary>A member by its name, or by a path such as <c>date.year</c>. Null where the path ends early.</summary>
    public object? MemberAt(object? value, string path)
    {
        if (value is null) return null;
        var members = GetMemberAccessor(value);
        var dot = path.IndexOf('.');
        if (dot >= 0 && !members.HasMember(this, CurrentSpan, value, path))
            return MemberAt(MemberAt(value, path[..dot]), path[(dot + 1)..]);
        return members.TryGetValue(this, CurrentSpan, value, path, out var member) ? member : null;
    }

    /// <summary>The culture that a function's argument names.</summary>
    public Culture CultureOf(object? name)
    {
        if (Cultures.Find(TextOf(name)) is { } culture) return culture;
        Warn(Rules.WrongArguments, $"There is no culture '{TextOf(name)}', so English is used. Write a tag such as 'fr' or 'pt-BR'.");
        return Culture.Invariant;
    }

    public void Warn(Rule rule, string message) =>
        Job.Report(new Problem(rule, CurrentFile, SiteTemplate.PlaceOf(CurrentSpan), message) { Severity = Severity.Warning });

    private bool IsInAttribute()
    {
        if (Output is not StringBuilderOutput { Builder: var written }) return false;
        var start = Math.Max(0, written.Length - TagReach);
        return JsonWriter.EndsInAttribute(written.ToString(start, written.Length - start));
    }
}
