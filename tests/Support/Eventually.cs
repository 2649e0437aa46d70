namespace Ten.Tests.Support;

/// <summary>Waits for something that another thread or process brings about. The deadline only ends a test that has failed; it measures nothing.</summary>
internal static class Eventually
{
    private static readonly TimeSpan Deadline = TimeSpan.FromSeconds(60);

    /// <summary>Repeats some assertions until they hold.</summary>
    public static async Task Holds(Func<Task> assertions)
    {
        for (var end = DateTime.UtcNow + Deadline; ; await Task.Delay(25))
        {
            try
            {
                await assertions();
                return;
            }
            catch (Exception fault) when (fault is Xunit.Sdk.XunitException or HttpRequestException or IOException && DateTime.UtcNow < end)
            {
                // Not yet.
            }
        }
    }

    public static Task Holds(Action assertions) => Holds(() =>
    {
        assertions();
        return Task.CompletedTask;
    });
}
