using Scriban.Runtime;

namespace Ten.Rendering.Templates;

/// <summary>One of Scriban's groups of functions, such as <c>date</c>, while Ten replaces those that do not know its values.</summary>
internal sealed class FunctionGroup(ScriptObject functions, string group)
{
    private readonly ScriptObject _members = functions[group] as ScriptObject ?? throw new ArgumentException($"Scriban has no '{group}'.");

    public void Replace(string name, string[] parameters, Func<TemplateEngine, ScriptArray, object?> call) =>
        _members.SetValue(name, new Function(parameters, call), readOnly: true);

    /// <summary>Keeps Scriban's function and its parameters, and lets <paramref name="prepare"/> change its arguments first.</summary>
    public void Before(string name, Action<TemplateEngine, ScriptArray> prepare)
    {
        var inner = _members[name] as IScriptCustomFunction ?? throw new ArgumentException($"Scriban has no '{group}.{name}'.");
        var parameters = Enumerable.Range(0, inner.ParameterCount).Select(inner.GetParameterInfo).ToList();
        Replace(name, [.. parameters.Select(each => each.HasDefaultValue ? each.Name + "?" : each.Name)], (engine, arguments) =>
        {
            prepare(engine, arguments);
            for (var i = 0; i < parameters.Count; i++)
            {
                arguments[i] = arguments[i] is null && parameters[i].HasDefaultValue
                    ? parameters[i].DefaultValue
                    : engine.ToObject(engine.CurrentSpan, arguments[i], parameters[i].ParameterType);
            }
            return inner.Invoke(engine, engine.CurrentNode, arguments, blockStatement: null);
        });
    }

    /// <summary>Marks a function whose result does not follow from the site's files, so that its page is always rendered anew.</summary>
    public void Varies(string name) => Before(name, (engine, _) => engine.Job.Record.RanCode = true);
}
