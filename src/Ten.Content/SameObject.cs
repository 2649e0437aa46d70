using System.Runtime.CompilerServices;

namespace Ten.Content;

/// <summary>Compares by identity, for keys whose own equality is costly or says too little.</summary>
internal sealed class SameObject<T> : IEqualityComparer<T> where T : class?
{
    public static readonly SameObject<T> Comparer = new();

    public bool Equals(T x, T y) => ReferenceEquals(x, y);

    public int GetHashCode(T obj) => RuntimeHelpers.GetHashCode(obj);
}
