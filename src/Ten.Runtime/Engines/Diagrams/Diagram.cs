namespace Ten.Engines.Diagrams;

/// <summary>Its result is the text of a <see cref="DrawnDiagram"/>.</summary>
internal sealed record Diagram(string Mermaid) : EngineJob
{
    private const int MaxLines = 2_000;

    public override CacheKey Key => CacheKey.Of("diagram", Mermaid);

    /// <summary>The id of its SVG, with which its other ids start too.</summary>
    public string Name => $"diagram-{Key.ShortName}";

    public override EngineResult Run()
    {
        if (Mermaid.Length > MermaidEngine.MaxLength)
            return Refuse(DiagramNotes.TooLarge(MermaidEngine.MaxLength, "characters"));
        if (Mermaid.AsSpan().Count('\n') >= MaxLines)
            return Refuse(DiagramNotes.TooLarge(MaxLines, "lines"));

        MermaidAnswer? answer = null;
        try
        {
            answer = MermaidEngine.Draw(Mermaid, Name);
            if (answer.Svg is null)
                return Refuse(DiagramNotes.Refusal(answer.Notes[0], Mermaid));

            var svg = InlineDiagram.From(answer.Svg, answer, Name);
            return new EngineResult(new DrawnDiagram(svg, [.. DiagramNotes.Warnings(answer, Mermaid)]).ToString());
        }
        catch (RenderFailure failure)
        {
            // Where Mermaid gave no answer, a machine that was busy may do better another time.
            var note = new MermaidNote("FAILED", failure.Message, Path: null, Start: 0, End: 0);
            return Refuse(DiagramNotes.Refusal(note, Mermaid)) with { IsFinal = answer is not null };
        }
    }

    private static EngineResult Refuse(DiagramNote reason) => new(new DrawnDiagram(Svg: "", [reason]).ToString());
}
