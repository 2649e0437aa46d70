namespace Ten.Engines.Diagrams;

internal sealed record Diagram(string Mermaid) : EngineJob
{
    public override CacheKey Key => CacheKey.Of("diagram", Mermaid);

    public override EngineResult Run() => new(MermaidDiagram.Render(Mermaid, Key.ShortName));
}
