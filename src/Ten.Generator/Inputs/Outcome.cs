namespace Ten.Generator.Inputs;

/// <summary>
/// A step's result, or the fault that stopped it. A generator that throws is only a warning, and would leave the site unchecked.
/// </summary>
internal sealed record Outcome<T>(T? Value, Exception? Fault) where T : class
{
    public Outcome<TNext> Then<TNext>(Func<T, TNext> next) where TNext : class =>
        Value is { } value ? Outcome.Of(() => next(value)) : new(null, Fault);
}

internal static class Outcome
{
    public static Outcome<T> Of<T>(Func<T> step) where T : class
    {
        try
        {
            return new(step(), null);
        }
        catch (Exception fault) when (fault is not OperationCanceledException)
        {
            return new(null, fault);
        }
    }
}
