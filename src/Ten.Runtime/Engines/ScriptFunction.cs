using System.Globalization;
using Jint;
using Jint.Native;
using Jint.Runtime;

namespace Ten.Engines;

/// <summary>A JavaScript function from text to text, over an embedded library that is loaded on the first call.</summary>
/// <param name="library">The asset's name.</param>
/// <param name="function">An expression that yields the function.</param>
/// <param name="maxStatements">Bounds one call. Unlike a time limit, it gives the same verdict on every machine.</param>
internal sealed class ScriptFunction(string library, string function, int maxStatements)
{
    /// <summary>Only for work that spends its time outside statements, such as in one regular expression.</summary>
    private static readonly TimeSpan LastResort = TimeSpan.FromSeconds(60);

    // Loading a library costs as much as hundreds of calls, so threads take turns at one engine.
    private readonly Lock _turn = new();
    private JsValue? _function;

    public string Call(string argument)
    {
        lock (_turn)
        {
            try
            {
                _function ??= Load();
                return _function.Call(argument).AsString();
            }
            catch (JavaScriptException error)
            {
                throw new RenderFailure(error.Message.StartsWith("Maximum call stack", StringComparison.Ordinal) ? "it is nested too deeply" : error.Message);
            }
            catch (Exception error) when (error is JintException or TimeoutException)
            {
                throw new RenderFailure($"it is too large or never ends ({error.Message.TrimEnd('.')})");
            }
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
        return engine.Execute(EmbeddedAssets.ReadText(library)).Evaluate(function);
    }
}
