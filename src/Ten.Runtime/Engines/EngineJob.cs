namespace Ten.Engines;

/// <summary>
/// Slow work whose result depends on its inputs alone: a formula, a diagram, a block of code. <see cref="RenderCache.Run"/> does it once.
/// </summary>
/// <remarks>Only <see cref="Run"/> may touch an engine's library, so that a cached result never loads its assembly.</remarks>
internal abstract record EngineJob
{
    public abstract CacheKey Key { get; }

    /// <exception cref="RenderFailure">The input cannot be rendered.</exception>
    public abstract EngineResult Run();
}

/// <param name="IsFinal">False for a makeshift that another try may better, which is not cached.</param>
internal readonly record struct EngineResult(string Html, bool IsFinal = true);
