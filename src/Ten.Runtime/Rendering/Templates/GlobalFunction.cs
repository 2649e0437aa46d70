using System.Reflection;
using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;
using Ten.Content.Templates.Views;

namespace Ten.Rendering.Templates;

/// <summary>Calls a method of <see cref="TemplateGlobals"/> with a template's arguments.</summary>
internal sealed class GlobalFunction(ViewFunction function) : IScriptCustomFunction
{
    /// <summary>What Scriban fills in for an argument that was left out, which null cannot tell.</summary>
    private static readonly object Absent = new();

    public int RequiredParameterCount => 0;

    public int ParameterCount => function.Parameters.Count;

    public ScriptVarParamKind VarParamKind => ScriptVarParamKind.None;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) =>
        new(typeof(object), index < ParameterCount ? function.Parameters[index].Name : "rest", Absent);

    public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement)
    {
        // The bare name is a variable of the site's that this page has not set.
        var isBare = function.Parameters is [{ IsOptional: false }, ..] && arguments.All(argument => argument == Absent);
        if (function.IsAdded && isBare) return null;

        var engine = (TemplateEngine)context;
        var values = function.Parameters.Select((parameter, i) => ValueOf(parameter, arguments[i], engine));
        object?[] all = function.TakesContext ? [engine, .. values] : [.. values];
        return function.Method.Invoke(engine.Globals, BindingFlags.DoNotWrapExceptions, binder: null, all, culture: null);
    }

    public ValueTask<object?> InvokeAsync(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        new(Invoke(context, callerContext, arguments, blockStatement));

    private object? ValueOf(ViewParameter parameter, object? argument, TemplateEngine engine)
    {
        if (parameter.IsOptional && (argument is null || argument == Absent)) return parameter.Default;
        if (argument == Absent) throw new InvalidOperationException($"'{function.Name}' needs '{parameter.Name}'.");
        if (parameter.Type == typeof(object)) return argument;
        if (parameter.Type == typeof(bool) && argument is not string) return engine.ToBool(engine.CurrentSpan, argument);

        var text = engine.ObjectToString(argument) ?? "";
        return parameter.Parse(text)
            ?? throw new FormatException($"'{parameter.Name}' of '{function.Name}' takes {parameter.Wanted}. '{text}' is not that.");
    }
}
