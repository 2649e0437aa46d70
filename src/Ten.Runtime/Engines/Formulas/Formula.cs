namespace Ten.Engines.Formulas;

internal sealed record Formula(string Tex, bool Display, bool MathMlOnly, IReadOnlyDictionary<string, string> Macros) : EngineJob
{
    public override CacheKey Key => CacheKey.Of(
    [
        Display ? "display math" : "inline math",
        MathMlOnly ? "mathml" : "html",
        Tex,
        .. Macros.OrderBy(macro => macro.Key, StringComparer.Ordinal).SelectMany(macro => new[] { macro.Key, macro.Value }),
    ]);

    public override EngineResult Run() => new(Katex.Render(this));
}
