using System.Collections;

namespace Ten.Content.Templates.Views;

/// <summary>A list that makes its items as they are asked for, so that a template pays only for those it shows.</summary>
/// <param name="html">How the list prints, if it has markup of its own.</param>
internal sealed class ViewList<T>(int count, Func<int, T> item, Func<SafeHtml>? html = null) : ViewList(count, html), IReadOnlyList<T>
{
    public T this[int index] => (uint)index < Count ? item(index) : throw new ArgumentOutOfRangeException(nameof(index));

    public new IEnumerator<T> GetEnumerator() => Enumerable.Range(0, Count).Select(item).GetEnumerator();

    protected override object? At(int index) => this[index];
}

/// <summary>The untyped list that Scriban asks for.</summary>
internal abstract class ViewList(int count, Func<SafeHtml>? html) : IList
{
    public int Count => count;

    public SafeHtml? Html => html?.Invoke();

    bool IList.IsFixedSize => true;

    bool IList.IsReadOnly => true;

    bool ICollection.IsSynchronized => false;

    object ICollection.SyncRoot => this;

    object? IList.this[int index] { get => At(index); set => throw ReadOnly(); }

    public static ViewList<TView> Of<TItem, TView>(IReadOnlyList<TItem> items, Func<TItem, TView> view) =>
        new(items.Count, i => view(items[i]));

    public IEnumerator GetEnumerator() => Items().GetEnumerator();

    bool IList.Contains(object? value) => Items().Contains(value);

    int IList.IndexOf(object? value) => Items().ToList().IndexOf(value);

    void ICollection.CopyTo(Array array, int index) => Items().ToArray().CopyTo(array, index);

    int IList.Add(object? value) => throw ReadOnly();

    void IList.Clear() => throw ReadOnly();

    void IList.Insert(int index, object? value) => throw ReadOnly();

    void IList.Remove(object? value) => throw ReadOnly();

    void IList.RemoveAt(int index) => throw ReadOnly();

    protected abstract object? At(int index);

    private IEnumerable<object?> Items() => Enumerable.Range(0, count).Select(At);

    private static NotSupportedException ReadOnly() =>
        new("The site's lists cannot be changed. Make a new one with array.add or array.concat.");
}
