using System.Buffers;
using System.Runtime.CompilerServices;

namespace Ten.Engines.Highlighting;

/// <summary>
/// A line of code that throws when it is read too late or too deep in the stack. TextMateSharp reads it before each
/// regex search, including those inside captures, where its own time limit does not apply and recursion has no bound.
/// </summary>
internal sealed class GuardedLine(string line, TimeSpan limit) : MemoryManager<char>
{
    private readonly char[] _text = (line + "\n").ToCharArray();
    private readonly long _deadline = Environment.TickCount64 + (long)limit.TotalMilliseconds;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Span<char> GetSpan()
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return Environment.TickCount64 < _deadline ? _text : throw new TimeoutException();
    }

    public override MemoryHandle Pin(int elementIndex = 0) => _text.AsMemory(elementIndex).Pin();

    public override void Unpin()
    {
        // The handle from Pin belongs to the array and releases itself.
    }

    protected override void Dispose(bool disposing)
    {
        // The array is the collector's.
    }
}
