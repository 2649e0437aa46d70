using Ten.Disk;

namespace Ten.Reporting;

/// <summary>Where commands write. Problems go to the error stream, in the compiler's format.</summary>
/// <param name="isInteractive">True when a person is watching, so that a progress line can be redrawn.</param>
internal sealed class Terminal(TextWriter output, TextWriter error, bool isInteractive = false)
{
    private readonly Lock _gate = new();
    private long _lastProgress;
    private int _progressWidth;

    public static Terminal Console => new(System.Console.Out, System.Console.Error, !System.Console.IsOutputRedirected);

    public TextWriter Output => output;

    public TextWriter Error => error;

    public static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    public void Say(string line) => WriteLine(output, line);

    public void Fail(string message) => WriteLine(error, $"error: {message}");

    public void Report(IEnumerable<Problem> problems, SiteLayout layout)
    {
        foreach (var problem in RepeatedWarnings.Fold([.. problems])) WriteLine(error, problem.Format(layout.FullPath(problem.File)));
    }

    public void Progress(int done, int total)
    {
        if (!isInteractive || Environment.TickCount64 - Volatile.Read(ref _lastProgress) < 100) return;
        lock (_gate)
        {
            var line = $"Exporting {done:N0} of {total:N0}";
            (_lastProgress, _progressWidth) = (Environment.TickCount64, line.Length);
            output.Write($"\r{line}");
        }
    }

    private void WriteLine(TextWriter stream, string line)
    {
        lock (_gate)
        {
            if (_progressWidth > 0) output.Write($"\r{new string(' ', _progressWidth)}\r");
            _progressWidth = 0;
            stream.WriteLine(line);
        }
    }
}
