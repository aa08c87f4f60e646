using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;
using static System.FormattableString;

namespace DynamicSssp.Keyed;

/// <summary>The keys of the first so many vertices. Any thread may read it while later ones are added.</summary>
internal readonly struct KeyView<TVertex>(ConcurrentDictionary<TVertex, int> numbers, TVertex[] keys, int count)
    where TVertex : notnull
{
    public int Count => count;

    public TVertex this[int number] => keys[number];

    public bool TryFind(TVertex vertex, out int number, [CallerArgumentExpression(nameof(vertex))] string? name = null) =>
        numbers.TryGetValue(vertex ?? throw new ArgumentNullException(name), out number) && number < count;

    public int Find(TVertex vertex, [CallerArgumentExpression(nameof(vertex))] string? name = null) => TryFind(vertex, out int number, name)
        ? number
        : throw new ArgumentOutOfRangeException(name, vertex, Invariant($"There is no vertex {vertex}."));

    public ImmutableArray<TVertex> KeysOf(ImmutableArray<int> path) => ImmutableArray.CreateRange(path, static (number, keys) => keys[number], keys);
}

/// <summary>Numbers keys in the order in which they come.</summary>
internal sealed class VertexKeys<TVertex>(IEqualityComparer<TVertex>? comparer)
    where TVertex : notnull
{
    private ConcurrentDictionary<TVertex, int> _numbers = new(concurrencyLevel: 1, capacity: 31, comparer);
    private TVertex[] _keys = [];

    // How many of the keys a snapshot may be reading.
    private int _sharedCount;

    public int Count { get; private set; }

    public KeyView<TVertex> View => new(_numbers, _keys, Count);

    public KeyView<TVertex> Share()
    {
        _sharedCount = Count;
        return View;
    }

    public int FindOrAdd(TVertex vertex, [CallerArgumentExpression(nameof(vertex))] string? name = null)
    {
        if (!View.TryFind(vertex, out int number, name))
        {
            Arrays.Reserve(ref _keys, Count + 1L);
            _numbers[vertex] = number = Count;
            _keys[Count++] = vertex;
        }

        return number;
    }

    /// <summary>Forgets the latest keys.</summary>
    public void Truncate(int count)
    {
        if (count < _sharedCount)
        {
            (_numbers, _keys, _sharedCount) = (new(concurrencyLevel: 1, _numbers, _numbers.Comparer), [.. _keys], 0);
        }

        while (Count > count)
        {
            _numbers.TryRemove(_keys[--Count], out _);
            _keys[Count] = default!;
        }
    }
}
