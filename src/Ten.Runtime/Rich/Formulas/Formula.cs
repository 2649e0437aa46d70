using Ten.Rich.Caching;

namespace Ten.Rich.Formulas;

internal sealed record Formula(string Tex, bool Display, bool MathMlOnly, IReadOnlyDictionary<string, string> Macros)
{
    public CacheKey Key => CacheKey.Of(
    [
        Display ? "display math" : "inline math",
        MathMlOnly ? "mathml" : "html",
        Tex,
        .. Macros.OrderBy(macro => macro.Key, StringComparer.Ordinal).SelectMany(macro => new[] { macro.Key, macro.Value }),
    ]);
}
