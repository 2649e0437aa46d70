namespace Ten.Engines.Diagrams;

/// <summary>Its result is the text of a <see cref="DrawnDiagram"/>.</summary>
internal sealed record Diagram(string Mermaid) : EngineJob
{
    public override CacheKey Key => CacheKey.Of("diagram", Mermaid);

    /// <summary>The class of its SVG, with which its ids start too.</summary>
    public string Name => $"diagram-{Key.ShortName}";

    public override EngineResult Run() => new(MermaidDiagram.Render(Mermaid, Name).ToString());
}
