using Ten.Content.Markdown;

namespace Ten.Engines.Highlighting;

/// <summary>Writes blocks of code, highlighted where a grammar knows their language. Safe on any thread.</summary>
internal sealed record CodeRenderer(RenderCache Cache, IReadOnlyList<SiteGrammar> Grammars)
{
    private readonly Lazy<GrammarCatalog> _catalog = new(() => GrammarCatalog.For(Grammars));

    /// <summary>A line of code that takes longer stays plain. Generous, since a grammar's first line also compiles it.</summary>
    public TimeSpan LineTimeLimit { get; init; } = TimeSpan.FromSeconds(3);

    /// <summary>Called for a block that stayed plain for a reason that may pass, so that its page is not kept as final.</summary>
    public Action? OnMakeshift { get; init; }

    /// <exception cref="RenderFailure">A grammar of the site's own is faulty.</exception>
    public string Code(string code, FenceOptions fence)
    {
        code = code.Replace("\r\n", "\n").Replace('\r', '\n');
        if (code.Length == 0)
            return CodeBlock.Write(null, fence);

        code = code.EndsWith('\n') ? code[..^1] : code;
        var scope = fence.Language.Length == 0 ? null : _catalog.Value.ScopeOf(fence.Language);
        var lines = scope is null
            ? Markup.Escape(code)
            : Cache.Run(new HighlightedCode(code, scope, _catalog.Value, LineTimeLimit), OnMakeshift);
        return CodeBlock.Write(lines, fence);
    }

    private sealed record HighlightedCode(string Code, string Scope, GrammarCatalog Catalog, TimeSpan LineLimit) : EngineJob
    {
        public override CacheKey Key => CacheKey.Of("code", Catalog.Fingerprint, Scope, Code);

        public override EngineResult Run()
        {
            var (html, fellBack) = Catalog.HighlighterFor(Scope).Highlight(Code, LineLimit);
            return new EngineResult(html, IsFinal: !fellBack);
        }
    }
}
