namespace Ten.Running;

/// <summary>
/// Code could not be run at all. It is TEN051 at the fence, even for a block that expects to fail, and nothing is stored.
/// </summary>
/// <param name="message">What is wrong and how to mend it, in whole sentences.</param>
public sealed class RunException(string message) : Exception(message);
