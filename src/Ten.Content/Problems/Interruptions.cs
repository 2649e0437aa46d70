namespace Ten.Content.Problems;

/// <summary>Ends a rendering for a reason of Ten's own, so it is never blamed on the site's C# that it passes through.</summary>
internal abstract class Interruption(string? message) : Exception(message);

/// <summary>The route has nothing to show.</summary>
/// <param name="problem">Null if the checks have already reported the cause.</param>
internal sealed class RenderStopped(Problem? problem) : Interruption(problem?.Message)
{
    public Problem? Problem { get; } = problem;
}

/// <summary>The rendering would never end.</summary>
internal sealed class EndlessRendering(string message) : Interruption(message);

/// <summary>A file changed on disk after the site was read, so rendering it would mix two states of the site.</summary>
internal sealed class StaleSource(SiteFile file) : Interruption($"'{file}' changed while it was being read.")
{
    public SiteFile File { get; } = file;
}
