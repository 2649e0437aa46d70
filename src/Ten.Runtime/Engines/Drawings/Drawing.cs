namespace Ten.Engines.Drawings;

internal sealed record Drawing(string ExcalidrawJson, string Alt) : EngineJob
{
    public override CacheKey Key => CacheKey.Of("drawing", ExcalidrawJson, Alt);

    public override EngineResult Run() => new(ExcalidrawDrawing.Render(ExcalidrawJson, Alt, Key.ShortName));
}
