using System.Reflection;
using System.Runtime.CompilerServices;
using Scriban;
using Scriban.Functions;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Content.Templates.Views;
using Ten.CSharp;

namespace Ten.Rendering.Templates;

/// <summary>
/// The functions of a site's templates: Scriban's, Ten's and the site's own helpers. They are shared by all threads, so they are read-only.
/// </summary>
internal static class TemplateFunctions
{
    private static readonly ConditionalWeakTable<SiteProgram, ScriptObject> ByProgram = [];
    private static readonly Lazy<ScriptObject> Standard = new(CreateStandard);

    public static ScriptObject For(SiteProgram program) =>
        program.Compiled.Table.Sources.Code.Helpers.Count == 0 ? Standard.Value : ByProgram.GetValue(program, WithHelpers);

    /// <summary>Builds what every site needs, ahead of the first page.</summary>
    public static void Prepare() => GC.KeepAlive(Standard.Value);

    /// <summary>Ten's own function of a name that a site may have taken; null for any other name.</summary>
    public static object? Added(string name) =>
        ViewMembers.Functions.GetValueOrDefault(name) is { IsAdded: true } ? Standard.Value[name] : null;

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
        void Set(string name, IScriptCustomFunction function) => functions.SetValue(name, function, readOnly: true);

        foreach (var (name, function) in ViewMembers.Functions) Set(name, new GlobalFunction(function));
        var raw = new Function(["value"], (engine, arguments) => new SafeHtml(engine.TextOf(arguments[0])));
        Set("raw", raw);
        Set("safe", raw);
        Set("extends", new Function(["name"], (_, _) => null));
        Set("include", new Rendering(new IncludeFunction()));
        Set("include_join", new Rendering(new IncludeJoinFunction()));

        TextBuiltIns.Replace(functions);
        ValueBuiltIns.Replace(functions);
        ListBuiltIns.Replace(functions);
        DateBuiltIns.Replace(functions);
        foreach (var group in functions.Values.OfType<ScriptObject>()) group.IsReadOnly = true;
        return functions;
    }

    private static Function OfHelper(MethodInfo method)
    {
        var parameters = method.GetParameters();
        var takesAnyCount = parameters is [.., var last] && (last.IsDefined(typeof(ParamArrayAttribute)) || last.IsDefined(typeof(ParamCollectionAttribute)));
        var named = takesAnyCount ? parameters[..^1] : parameters;
        return new([.. named.Select(parameter => Names.Snake(parameter.Name ?? "") + (parameter.IsOptional ? "?" : ""))], (engine, arguments) =>
        {
            object?[] values = [.. parameters.Select((parameter, i) => i == named.Length
                ? TemplateValues.ToCode(arguments.Skip(i).ToList(), parameter.ParameterType, engine)
                : TemplateValues.ToCode(arguments[i], parameter.ParameterType, engine) ?? (parameter.HasDefaultValue ? ValueBinder.DefaultOf(parameter) : null))];
            var result = engine.Job.SiteCode().Call(method.Name, () => SiteMethods.Invoke(method, values));
            return TemplateValues.ToTemplate(result, engine.Job);
        }, takesAnyCount);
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
