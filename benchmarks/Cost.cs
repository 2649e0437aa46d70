using System.Globalization;

namespace Ten.Benchmarks;

/// <summary>What a command takes, with its processor time, which a busy machine distorts less than the clock.</summary>
internal sealed record Cost(double ProcessorSeconds, double Seconds, double PeakMb)
{
    // .NET cannot tell the processor time of a process that has ended, but a shell can.
    public static async Task<Cost> Of(string folder, params string[] command)
    {
        var run = await Workbench.Run(folder, ["bash", "-c", "LC_NUMERIC=C TIMEFORMAT='%U %S'; { time \"$@\"; } 2>&1", "bash", .. command]);
        var times = run.Output.TrimEnd().Split('\n')[^1].Split(' ');
        return new Cost(ProcessorSeconds: times.Sum(time => double.Parse(time, CultureInfo.InvariantCulture)), run.Seconds, run.PeakMb);
    }
}
