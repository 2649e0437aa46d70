using System.Text.Json;
using Acornima.Ast;
using Jint;
using Jint.Native;
using Jint.Runtime;

namespace Ten.Engines.Diagrams;

/// <summary>Mermaid inside this process. Node would be faster, but it rounds some layouts differently. Safe on any thread.</summary>
internal static class MermaidEngine
{
    public const int MaxLength = 100_000;
    public const int MaxElements = 1_000;

    /// <summary>About ten seconds of work. Unlike a time limit, it gives the same verdict on every machine.</summary>
    private const int MaxStatements = 40_000_000;

    /// <summary>Enough for the layout to recurse through the largest diagram that the limits let in.</summary>
    private const int StackMegabytes = 64;

    /// <summary>Only for work that spends its time outside statements, such as in one regular expression.</summary>
    private static readonly TimeSpan LastResort = TimeSpan.FromSeconds(60);

    /// <summary>
    /// Parsing is most of the time and memory that loading takes, so the engines share it. A site runs little of the code, so
    /// analysing all of it ahead would not pay.
    /// </summary>
    private static readonly Lazy<Prepared<Script>> Library = new(() =>
        Engine.PrepareScript(EmbeddedAssets.ReadText("mermaid.js.gz"), options: new ScriptPreparationOptions { StaticAnalysis = false }));

    private static readonly Pool<JsValue> Functions = new(Math.Min(4, Environment.ProcessorCount));

    /// <param name="id">The id of the SVG, with which its other ids start.</param>
    /// <exception cref="RenderFailure">It takes too long.</exception>
    public static MermaidAnswer Draw(string text, string id)
    {
        // A script that was stopped halfway may have left anything in its caches.
        var json = DeepStack.Run(StackMegabytes, () => Functions.Use(Load, function => Call(function, text, id), spoils: _ => true));
        return JsonSerializer.Deserialize(json, MermaidJson.Default.MermaidAnswer) ?? throw new RenderFailure("Mermaid gave no answer");
    }

    private static string Call(JsValue function, string text, string id)
    {
        try
        {
            return function.Call(id, text).UnwrapIfPromise(LastResort).AsString();
        }
        catch (Exception error) when (error is StatementsCountOverflowException or TimeoutException)
        {
            throw new RenderFailure("it takes too long to lay out. Split it into smaller ones");
        }
        catch (JintException error)
        {
            throw new RenderFailure(error.Message);
        }
    }

    private static JsValue Load()
    {
        var engine = new Engine(options =>
        {
            options.Culture = CultureInfo.InvariantCulture;
            options.TimeZone = TimeZoneInfo.Utc;
            options.Constraints.StackOverflowGuard = true;
            options.MaxStatements(MaxStatements).TimeoutInterval(LastResort);
        });
        engine.Execute("var console = { log() {}, info() {}, warn() {}, error() {} }; Math.random = () => 0.5;").Execute(Library.Value);
        return engine.Evaluate(EmbeddedAssets.ReadText("draw-diagram.js")).Call(engine.GetValue("mermaid"), MaxLength, MaxElements);
    }
}
