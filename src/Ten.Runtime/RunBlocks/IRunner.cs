namespace Ten.Running;

/// <summary>
/// Runs the blocks of one language. Ten calls it only for an allowed language and a result that is not stored, perhaps from several
/// threads at once. If it is also <see cref="IAsyncDisposable"/>, Ten disposes it when the command ends, however it ends.
/// </summary>
public interface IRunner
{
    /// <summary>
    /// Prepares to run one block or, for <c>sql</c> and the languages under <c>[run] stateful</c>, a page's blocks in order.
    /// The time limit does not cover this.
    /// </summary>
    /// <param name="context">The site.</param>
    /// <param name="cancellationToken">Ten is stopping.</param>
    /// <exception cref="RunException">The blocks cannot be run.</exception>
    Task<IRunSession> StartAsync(RunContext context, CancellationToken cancellationToken);
}

/// <summary>The state that some blocks share.</summary>
public interface IRunSession : IAsyncDisposable
{
    /// <summary>Runs the next block.</summary>
    /// <param name="code">With LF line ends.</param>
    /// <param name="cancellationToken">The time limit has passed, or Ten is stopping.</param>
    /// <exception cref="RunException">The block could not be run, as opposed to having run and failed.</exception>
    Task<RunResult> RunAsync(string code, CancellationToken cancellationToken);
}
