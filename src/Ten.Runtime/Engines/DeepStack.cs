using System.Runtime.ExceptionServices;

namespace Ten.Engines;

/// <summary>Runs a library that recurses on a thread of its own, whose stack and culture are the same on every machine.</summary>
internal static class DeepStack
{
    public static T Run<T>(int megabytes, Func<T> work)
    {
        T result = default!;
        ExceptionDispatchInfo? failure = null;
        void Attempt()
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            try
            {
                result = work();
            }
            catch (Exception error)
            {
                // Whatever escaped from this thread would end the process.
                failure = ExceptionDispatchInfo.Capture(error);
            }
        }

        var thread = new Thread(Attempt, megabytes << 20) { IsBackground = true };
        thread.Start();
        thread.Join();
        failure?.Throw();
        return result;
    }
}
