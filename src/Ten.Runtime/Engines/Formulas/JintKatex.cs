using Jint;
using Jint.Native;
using Jint.Runtime.Interop;

namespace Ten.Engines.Formulas;

/// <summary>KaTeX inside this process.</summary>
internal static class JintKatex
{
    private static readonly ScriptFunction Script = new("katex-for-jint.js", MakeFunction, maxStatements: 5_000_000);

    public static string Ask(string request) => Script.Call(request);

    private static JsValue MakeFunction(Engine engine)
    {
        var katex = engine.GetValue("katex");
        var markup = new KatexMarkup(katex.Get("inner"));
        var toMarkup = new ClrFunction(engine, "toMarkup", (_, arguments) => markup.Of(arguments[0]));
        return engine.Evaluate(EmbeddedAssets.ReadText("draw-formula.js")).Call(katex, toMarkup);
    }
}
