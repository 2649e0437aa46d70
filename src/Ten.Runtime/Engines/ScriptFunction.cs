using Jint;
using Jint.Native;
using Jint.Runtime;

namespace Ten.Engines;

/// <summary>
/// A JavaScript function from text to text, over an embedded library that is loaded on the first call. Safe on any thread.
/// </summary>
/// <param name="library">The asset's name.</param>
/// <param name="makeFunction">Yields the function from an engine that has run the library.</param>
/// <param name="maxStatements">Bounds one call. Unlike a time limit, it gives the same verdict on every machine.</param>
internal sealed class ScriptFunction(string library, Func<Engine, JsValue> makeFunction, int maxStatements)
{
    private const int StackMegabytes = 16;

    /// <summary>Only for work that spends its time outside statements, such as in one regular expression.</summary>
    private static readonly TimeSpan LastResort = TimeSpan.FromSeconds(60);

    private readonly Pool<JsValue> _functions = new(Environment.ProcessorCount);

    // Threads differ in the size of their stacks, which must not decide.
    public string Call(string argument) => _functions.Use(Load, function =>
        TryCall(function, argument)
        ?? DeepStack.Run(StackMegabytes, () => TryCall(function, argument))
        ?? throw new RenderFailure("it is nested too deeply"));

    /// <summary>Null if the stack ran out.</summary>
    private static string? TryCall(JsValue function, string argument)
    {
        try
        {
            return function.Call(argument).AsString();
        }
        catch (JavaScriptException error)
        {
            return error.Message.StartsWith("Maximum call stack", Ordinal) ? null : throw new RenderFailure(error.Message);
        }
        catch (Exception error) when (error is JintException or TimeoutException)
        {
            throw new RenderFailure($"it is too large or never ends ({error.Message.TrimEnd('.')})");
        }
    }

    private JsValue Load()
    {
        var engine = new Engine(options =>
        {
            options.Culture = CultureInfo.InvariantCulture;
            options.Constraints.StackOverflowGuard = true;
            options.MaxStatements(maxStatements).TimeoutInterval(LastResort);
        });
        engine.Execute("var console = { log() {}, warn() {}, error() {} }; Math.random = () => 0.5;");
        return makeFunction(engine.Execute(EmbeddedAssets.ReadText(library)));
    }
}
