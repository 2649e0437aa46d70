using Ten.Content.Markdown;
using Ten.Rich.Caching;
using Ten.Rich.Diagrams;
using Ten.Rich.Drawings;
using Ten.Rich.Formulas;
using Ten.Rich.Highlighting;

namespace Ten.Rich;

/// <summary>
/// Renders code, math, diagrams and drawings to HTML, or throws <see cref="RenderFailure"/>. Safe on any thread.
/// </summary>
/// <remarks>
/// No type of Jint, TextMateSharp or Mermaider may appear here or on the way to the cache: it would load its assembly.
/// </remarks>
internal sealed class RichRenderer(RenderCache cache, IReadOnlyList<SiteGrammar> grammars)
{
    private const string KatexFolder = "katex/";

    private readonly Lazy<GrammarCatalog> _catalog = new(() => GrammarCatalog.For(grammars));
    private int _engineRuns;

    /// <summary>The stylesheet and the fonts that it refers to, by their paths within one folder.</summary>
    public static IReadOnlyList<string> KatexFiles => field ??= EmbeddedAssets.List(KatexFolder);

    /// <summary>How often this renderer had to run a library because the cache had no answer.</summary>
    public int EngineRuns => Volatile.Read(ref _engineRuns);

    /// <summary>A line of code that takes longer stays plain. Generous, since a grammar's first line also compiles it.</summary>
    public TimeSpan LineTimeLimit { get; init; } = TimeSpan.FromSeconds(3);

    public static byte[] ReadKatexFile(string name) => EmbeddedAssets.ReadBytes(KatexFolder + name);

    public string Code(string code, FenceOptions fence)
    {
        code = code.Replace("\r\n", "\n").Replace('\r', '\n');
        if (code.Length == 0)
            return CodeBlock.Write(null, fence);

        code = code.EndsWith('\n') ? code[..^1] : code;
        var scope = fence.Language.Length == 0 ? null : _catalog.Value.ScopeOf(fence.Language);
        return CodeBlock.Write(scope is null ? Markup.Escape(code) : Highlight(code, scope), fence);
    }

    public string Math(string tex, bool display, bool mathMlOnly, IReadOnlyDictionary<string, string> macros)
    {
        var formula = new Formula(tex, display, mathMlOnly, macros);
        return Cached(formula.Key, () => Katex.Render(formula));
    }

    public string Diagram(string mermaid)
    {
        var key = CacheKey.Of("diagram", mermaid);
        return Cached(key, () => MermaidDiagram.Render(mermaid, key.ShortName));
    }

    public string Drawing(string excalidrawJson, string alt)
    {
        var key = CacheKey.Of("drawing", excalidrawJson, alt);
        return Cached(key, () => ExcalidrawDrawing.Render(excalidrawJson, alt, key.ShortName));
    }

    private string Highlight(string code, string scope)
    {
        var key = CacheKey.Of("code", _catalog.Value.Fingerprint, scope, code);
        if (cache.Find(key) is { } found)
            return found;

        Interlocked.Increment(ref _engineRuns);
        var (html, fellBack) = _catalog.Value.HighlighterFor(scope).Highlight(code, LineTimeLimit);
        if (!fellBack)
            cache.Add(key, html);
        return html;
    }

    private string Cached(CacheKey key, Func<string> render)
    {
        if (cache.Find(key) is { } found)
            return found;

        Interlocked.Increment(ref _engineRuns);
        var html = render();
        cache.Add(key, html);
        return html;
    }
}
