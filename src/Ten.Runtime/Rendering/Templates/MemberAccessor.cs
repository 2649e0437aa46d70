using System.Collections;
using System.Reflection;
using Scriban;
using Scriban.Parsing;
using Scriban.Runtime;
using Ten.Content.TemplateFiles;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Templates;

/// <summary>Gives templates the properties of Ten's views and of the site's own objects, to read and never to change.</summary>
internal sealed class MemberAccessor : IObjectAccessor
{
    public static readonly MemberAccessor Instance = new();

    public bool HasIndexer => false;

    public Type? IndexType => null;

    /// <summary>False for what Scriban already knows: text, numbers, lists, dictionaries and its own objects.</summary>
    public static bool Suits(object target) => target is not (IScriptObject or IEnumerable or IConvertible or TimeSpan);

    public static object? Read(TemplateEngine engine, MemberInfo member, object target)
    {
        // A date does not know who reads it.
        if (target is DateView date && member.Name == nameof(DateView.InWords)) return engine.Job.Scope.Words.Date(date.Value);

        object? Get() => member is PropertyInfo property ? property.GetValue(target, BindingFlags.DoNotWrapExceptions, null, null, null) : ((FieldInfo)member).GetValue(target);
        return TemplateValues.ToTemplate(target is View or TemplateGlobals ? Get() : engine.Job.SiteCode().Call(member.Name, Get), engine.Job);
    }

    public int GetMemberCount(TemplateContext context, SourceSpan span, object target) => ViewMembers.Of(target.GetType()).Names.Count;

    public IEnumerable<string> GetMembers(TemplateContext context, SourceSpan span, object target) =>
        ViewMembers.Of(target.GetType()).Names;

    public bool HasMember(TemplateContext context, SourceSpan span, object target, string member) => Find(target, member) is not null;

    public bool TryGetValue(TemplateContext context, SourceSpan span, object target, string member, out object? value)
    {
        var engine = (TemplateEngine)context;
        var found = Find(target, member);
        value = found is null ? null : Read(engine, found, target);
        if (found is null && !engine.Job.SiteCode().Meta.IsMeta(target) && SiteTemplate.FileOf(span) is { } file)
        {
            var names = ViewMembers.Of(target.GetType()).Names;
            engine.Job.Report(new(Rules.UnknownMember, file, SiteTemplate.PlaceOf(span),
                $"While rendering '{engine.Job.Route.Url}': this value has no member '{member}'. {Spelling.Remedy(Spelling.Closest(member, names), $"It has: {Spelling.List(names)}.")}"));
        }
        return found is not null;
    }

    public bool TrySetValue(TemplateContext context, SourceSpan span, object target, string member, object? value) => false;

    public bool TryGetItem(TemplateContext context, SourceSpan span, object target, object? index, out object? value)
    {
        value = null;
        return false;
    }

    public bool TrySetItem(TemplateContext context, SourceSpan span, object target, object? index, object? value) => false;

    private static MemberInfo? Find(object target, string member) => ViewMembers.Of(target.GetType()).Find(member);
}
