namespace Ten.Running;

/// <summary>What a block or a process gave.</summary>
public sealed class RunResult
{
    /// <summary>The standard output.</summary>
    public string Output { get; init; } = "";

    /// <summary>True when <see cref="Output"/> is markup in which all text is already escaped.</summary>
    public bool IsHtml { get; init; }

    /// <summary>The error output, always as text.</summary>
    public string Errors { get; init; } = "";

    /// <summary>Anything but zero is a failure.</summary>
    public int ExitCode { get; init; }
}
