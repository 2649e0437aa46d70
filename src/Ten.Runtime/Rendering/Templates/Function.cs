using Scriban;
using Scriban.Runtime;
using Scriban.Syntax;

namespace Ten.Rendering.Templates;

/// <summary>A function that gets its arguments as they are. One that was left out is null.</summary>
/// <param name="parameters">Their names. One that ends in "?" is optional.</param>
internal sealed class Function(string[] parameters, Func<TemplateEngine, ScriptArray, object?> call, bool takesAnyCount = false)
    : IScriptCustomFunction
{
    private readonly ScriptParameterInfo[] _parameters = Array.ConvertAll(parameters, name => name.EndsWith('?')
        ? new ScriptParameterInfo(typeof(object), name[..^1], defaultValue: null)
        : new ScriptParameterInfo(typeof(object), name));

    public int RequiredParameterCount { get; } = parameters.Count(name => !name.EndsWith('?'));

    public int ParameterCount => _parameters.Length + (takesAnyCount ? 1 : 0);

    public ScriptVarParamKind VarParamKind => takesAnyCount ? ScriptVarParamKind.Direct : ScriptVarParamKind.None;

    public Type ReturnType => typeof(object);

    public ScriptParameterInfo GetParameterInfo(int index) => index < _parameters.Length ? _parameters[index] : new(typeof(object), "rest");

    public object? Invoke(TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        call((TemplateEngine)context, arguments);

    public ValueTask<object?> InvokeAsync(
        TemplateContext context, ScriptNode? callerContext, ScriptArray arguments, ScriptBlockStatement? blockStatement) =>
        new(Invoke(context, callerContext, arguments, blockStatement));
}
