using System.Reflection;
using System.Runtime.CompilerServices;
using Scriban;
using Scriban.Functions;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Content.Templates.Views;
using Ten.Content.Values;
using Ten.CSharp;

namespace Ten.Rendering.Templates;

/// <summary>The functions of a site's templates: Scriban's, Ten's and the site's own helpers. They are shared by all threads, so they are read-only.</summary>
internal static class TemplateFunctions
{
    private static readonly ConditionalWeakTable<SiteProgram, ScriptObject> ByProgram = [];
    private static readonly Lazy<ScriptObject> Standard = new(CreateStandard);

    public static ScriptObject For(SiteProgram program) =>
        program.Compiled.Table.Sources.Code.Helpers.Count == 0 ? Standard.Value : ByProgram.GetValue(program, WithHelpers);

    /// <summary>Builds what every site needs, ahead of the first page.</summary>
    public static void Prepare() => GC.KeepAlive(Standard.Value);

    /// <summary>Ten's own function of a name that a site may have taken; null for any other name.</summary>
    public static object? Added(string name) => ViewMembers.Functions.GetValueOrDefault(name) is { IsAdded: true } ? Standard.Value[name] : null;

    private static ScriptObject WithHelpers(SiteProgram program)
    {
        var functions = (ScriptObject)Standard.Value.Clone(deep: false);
        foreach (var helper in program.Compiled.Table.Sources.Code.Helpers)
            functions.SetValue(helper.Name, OfHelper(program.Methods.Find<TemplateHelperAttribute>(helper)), readOnly: true);
        return functions;
    }

    private static ScriptObject CreateStandard()
    {
        var functions = TemplateContext.GetDefaultBuiltinObject();
        static void Replace(object? group, string name, object function)
        {
            (group as ScriptObject)?.Remove(name);
            (group as ScriptObject)?.SetValue(name, function, readOnly: true);
        }
        static string Text(TemplateEngine engine, object? value) => engine.ObjectToString(value) ?? "";

        foreach (var (name, function) in ViewMembers.Functions) Replace(functions, name, new GlobalFunction(function));
        var raw = new Function(["value"], (engine, arguments) => new SafeHtml(Text(engine, arguments[0])));
        Replace(functions, "raw", raw);
        Replace(functions, "safe", raw);
        Replace(functions, "extends", new Function(["name"], (_, _) => null));
        Replace(functions, "include", new Rendering((IScriptCustomFunction?)functions["include"] ?? new IncludeFunction()));
        Replace(functions, "include_join", new Rendering((IScriptCustomFunction?)functions["include_join"] ?? new IncludeJoinFunction()));

        // These pass between text and HTML, and have to say which they return if nothing is to be escaped twice.
        var html = functions["html"];
        Replace(html, "escape", new Function(["text"], (engine, arguments) => new SafeHtml(Markup.Escape(Text(engine, arguments[0])))));
        Replace(html, "strip", new Function(["text"], (engine, arguments) =>
            HtmlFunctions.Strip(engine, Text(engine, arguments[0])) is var text && arguments[0] is SafeHtml ? Markup.Unescape(text ?? "") : text));
        Replace(html, "newline_to_br", new Function(["text"], (engine, arguments) => new SafeHtml(engine.AsHtml(arguments[0]).Replace("\n", "<br />\n"))));

        var dates = new DateTimeFunctions();
        Replace(functions["date"], "to_string", new Function(["datetime", "pattern", "culture"], (engine, arguments) => FormatDate(dates, engine, arguments), required: 1));
        foreach (var group in functions.Values.OfType<ScriptObject>()) group.IsReadOnly = true;
        return functions;
    }

    // Scriban formats a DateTime, which has no offset but the machine's. So the parts that need one are filled in first.
    private static string? FormatDate(DateTimeFunctions dates, TemplateEngine engine, ScriptArray arguments)
    {
        if (arguments[0] is null or "") return null;
        var date = (TemplateValues.ToTemplate(arguments[0], engine.Job) as DateView)?.Value ?? Dates.Parse(engine.ObjectToString(arguments[0]) ?? "")
            ?? throw new FormatException(Dates.Explain(engine.ObjectToString(arguments[0]) ?? ""));
        var offset = date.ToString("zzz", CultureInfo.InvariantCulture);
        var pattern = string.Join("%%", (engine.ObjectToString(arguments[1]) ?? DateTimeFunctions.DefaultFormat).Split("%%").Select(part => part
            .Replace("%z", offset.Replace(":", "")).Replace("%:z", offset).Replace("%Z", offset).Replace("%s", date.ToUnixTimeSeconds().ToString(CultureInfo.InvariantCulture))));
        return arguments[2] is string culture
            ? dates.ToString(date.DateTime, pattern, CultureInfo.GetCultureInfo(culture))
            : dates.ToString(date.DateTime, pattern, CultureInfo.InvariantCulture);
    }

    private static Function OfHelper(MethodInfo method)
    {
        var parameters = method.GetParameters();
        var takesAnyCount = parameters is [.., var last] && (last.IsDefined(typeof(ParamArrayAttribute)) || last.IsDefined(typeof(ParamCollectionAttribute)));
        var named = takesAnyCount ? parameters[..^1] : parameters;
        return new([.. named.Select(parameter => Names.Snake(parameter.Name ?? ""))], (engine, arguments) =>
        {
            object?[] values = [.. parameters.Select((parameter, i) => i == named.Length
                ? TemplateValues.ToCode(arguments.Skip(i).ToList(), parameter.ParameterType, engine)
                : TemplateValues.ToCode(arguments[i], parameter.ParameterType, engine) ?? (parameter.HasDefaultValue ? ValueBinder.DefaultOf(parameter) : null))];
            var result = engine.Job.SiteCode().Call(method.Name, () => SiteMethods.Invoke(method, values));
            return TemplateValues.ToTemplate(result, engine.Job);
        }, named.Count(parameter => !parameter.IsOptional), takesAnyCount);
    }

    private sealed class Function(string[] parameters, Func<TemplateEngine, ScriptArray, object?> call, int? required = null, bool takesAnyCount = false) : IScriptCustomFunction
    {
        public int RequiredParameterCount => required ?? parameters.Length;

        public int ParameterCount => parameters.Length + (takesAnyCount ? 1 : 0);

        public ScriptVarParamKind VarParamKind => takesAnyCount ? ScriptVarParamKind.Direct : ScriptVarParamKind.None;

        public Type ReturnType => typeof(object);

        public ScriptParameterInfo GetParameterInfo(int index) =>
            index < RequiredParameterCount ? new(typeof(object), parameters[index]) : index < parameters.Length ? new(typeof(object), parameters[index], null) : new(typeof(object), "rest");

        public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) => call((TemplateEngine)context, arguments);

        public ValueTask<object?> InvokeAsync(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            new(Invoke(context, callerContext, arguments, blockStatement));
    }

    /// <summary>Marks the result of one of Scriban's functions as rendered HTML.</summary>
    private sealed class Rendering(IScriptCustomFunction inner) : IScriptCustomFunction
    {
        public int RequiredParameterCount => inner.RequiredParameterCount;

        public int ParameterCount => inner.ParameterCount;

        public ScriptVarParamKind VarParamKind => inner.VarParamKind;

        public Type ReturnType => typeof(object);

        public ScriptParameterInfo GetParameterInfo(int index) => inner.GetParameterInfo(index);

        public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement)
        {
            // Scriban gives a partial its named arguments only as $.name. Here they are variables too.
            var hidden = arguments.GetMembers().Select(name => (Name: name, Variable: new ScriptVariableGlobal(name))).Select(each => (each.Name, each.Variable, Value: context.GetValue(each.Variable))).ToList();
            foreach (var (name, variable, _) in hidden) context.SetValue(variable, arguments.ScriptObject[name], asReadOnly: false);
            var result = inner.Invoke(context, callerContext, arguments, blockStatement);
            foreach (var (_, variable, value) in hidden) context.SetValue(variable, value, asReadOnly: false);
            return result is string html ? new SafeHtml(html) : result;
        }

        public ValueTask<object?> InvokeAsync(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
            new(Invoke(context, callerContext, arguments, blockStatement));
    }
}
