namespace Ten.Engines;

/// <summary>
/// Lends out what is costly to make and serves one thread at a time. It makes one more when all are busy, up to its capacity.
/// </summary>
internal sealed class Pool<T>(int capacity)
    where T : class
{
    private readonly Stack<T> _idle = new();
    private int _lent;

    /// <param name="spoils">True for an error after which the item cannot be trusted, and is dropped.</param>
    public TResult Use<TResult>(Func<T> make, Func<T, TResult> work, Func<Exception, bool>? spoils = null)
    {
        var item = Borrow();
        try
        {
            item ??= make();
            return work(item);
        }
        catch (Exception error) when (spoils?.Invoke(error) == true)
        {
            item = null;
            throw;
        }
        finally
        {
            Return(item);
        }
    }

    /// <summary>Null is leave to make one.</summary>
    private T? Borrow()
    {
        lock (_idle)
        {
            while (_lent == capacity)
                Monitor.Wait(_idle);
            _lent++;
            return _idle.TryPop(out var item) ? item : null;
        }
    }

    private void Return(T? item)
    {
        lock (_idle)
        {
            _lent--;
            if (item is not null)
                _idle.Push(item);
            Monitor.Pulse(_idle);
        }
    }
}
