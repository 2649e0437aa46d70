using System.Reflection;
using Scriban;
using Scriban.Runtime;
using Ten.Content.Schema;
using Ten.Content.Settings;
using Ten.Content.Site;
using Ten.Content.Templates.Views;

namespace Ten.Content.Templates.Checking;

/// <summary>The names that exist before a template assigns any, derived from the types that the renderer really uses.</summary>
internal static class TemplateScope
{
    private static readonly ScriptObject BuiltIns = TemplateContext.GetDefaultBuiltinObject();

    private static readonly string[] ReleasedVariables =
    [
        "config", "site", "page", "section", "content", "nav", "short_nav", "sidebar", "paginator", "pagination", "taxonomy", "term",
        "base_url", "prefix",
    ];

    public static Dictionary<string, Shape?> For(SiteModel site, Shape? data)
    {
        var names = new Dictionary<string, Shape?>();
        foreach (var name in BuiltIns.Keys) names[name] = Shape.OfBuiltIn(name, BuiltIns[name]);

        var globals = ViewMembers.Of(typeof(TemplateGlobals));
        foreach (var name in globals.Names)
            names[name] = globals.Exact(name) is PropertyInfo property ? Shape.Of(property.PropertyType) : null;
        foreach (var (name, function) in ViewMembers.Functions)
        {
            var required = function.Parameters.Count(parameter => !parameter.IsOptional);
            names[name] = new FunctionShape(name, required, function.Parameters.Count, Shape.Of(function.Method.ReturnType))
            {
                Added = function.IsAdded ? function : null,
            };
        }
        foreach (var (name, (least, most)) in TemplateGlobals.EngineFunctions)
            names[name] = new FunctionShape(name, least, most, Shape.Of(typeof(SafeHtml)));
        foreach (var helper in site.Table.Sources.Code.Helpers)
        {
            names[helper.Name] = new FunctionShape(helper.Name, helper.Parameters.Count(parameter => parameter.Required),
                helper.TakesAnyCount ? int.MaxValue : helper.Parameters.Count, Shape.Of(helper.Result));
        }

        names["site"] = new ViewShape(typeof(SiteView)) { Site = site, Data = data };
        var extra = MetaInference.Of(site.Config.Values.Map("extra"));
        names["config"] = Shape.Of(ConfigSchema.Root with { Fields = [.. ConfigSchema.Root.Fields.Select(field => field.Key == "extra" ? field with { Type = extra } : field)] });
        return names;
    }

    /// <summary>Whether the first release had this name in every template, so that a helper may not take it.</summary>
    public static bool IsTaken(string name) =>
        BuiltIns.Contains(name)
        || ReleasedVariables.Contains(name)
        || TemplateGlobals.EngineFunctions.ContainsKey(name)
        || ViewMembers.Functions.GetValueOrDefault(name) is { IsAdded: false };
}
