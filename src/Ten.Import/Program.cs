using System.Runtime.InteropServices;
using Ten.Import;

// An interrupted import stops between two steps, so that it can clear up after itself.
using var interrupted = new CancellationTokenSource();
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Stop);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Stop);
return ImportCommand.Run(args, Console.Out, Console.Error, interrupted.Token);

void Stop(PosixSignalContext signal)
{
    signal.Cancel = true;
    interrupted.Cancel();
}
