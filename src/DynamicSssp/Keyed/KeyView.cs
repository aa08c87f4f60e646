using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using static System.FormattableString;

namespace DynamicSssp.Keyed;

/// <summary>The keys of the vertices below a count. Any thread may read it while later keys are added.</summary>
internal readonly struct KeyView<TVertex>(
    ConcurrentDictionary<HashedKey<TVertex>, int> numbers,
    HashedKey<TVertex>.Comparer comparer,
    HashedKey<TVertex>[] keys,
    int count)
    where TVertex : notnull
{
    public int Count => count;

    public TVertex this[int number] => keys[number].Key;

    public bool TryFind(
        TVertex vertex, out int number, [CallerArgumentExpression(nameof(vertex))] string? name = null) =>
        numbers.TryGetValue(comparer.ProbeFor(vertex, name), out number) && number < count;

    public int Find(TVertex vertex, [CallerArgumentExpression(nameof(vertex))] string? name = null) =>
        TryFind(vertex, out int number, name)
            ? number
            : throw new ArgumentOutOfRangeException(name, vertex, Invariant($"There is no vertex {vertex}."));

    /// <summary>Gets the key of a vertex, where −1 stands for none.</summary>
    public bool TryGetKey(int number, [MaybeNullWhen(false)] out TVertex key)
    {
        key = number < 0 ? default : this[number];
        return number >= 0;
    }

    public ImmutableArray<TVertex> KeysOf(ImmutableArray<int> vertices) =>
        ImmutableArray.CreateRange(vertices, static (number, keys) => keys[number].Key, keys);
}
