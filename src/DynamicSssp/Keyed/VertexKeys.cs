using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Keyed;

/// <summary>Numbers keys in the order in which they come.</summary>
/// <remarks>
/// The user's comparer may throw. So it is called only to look a key up, before anything changes: adding, removing and
/// copying go by the stored hash code and number.
/// </remarks>
internal sealed class VertexKeys<TVertex>
    where TVertex : notnull
{
    private readonly HashedKey<TVertex>.Comparer _comparer;
    private ConcurrentDictionary<HashedKey<TVertex>, int> _numbers;
    private HashedKey<TVertex>[] _keys = [];

    // How many of the keys a snapshot may be reading.
    private int _sharedCount;

    public VertexKeys(IEqualityComparer<TVertex>? comparer)
    {
        _comparer = new(comparer ?? EqualityComparer<TVertex>.Default);
        _numbers = new(concurrencyLevel: 1, capacity: 31, _comparer);
    }

    public int Count { get; private set; }

    public KeyView<TVertex> View => new(_numbers, _comparer, _keys, Count);

    /// <summary>A view that stays as it is, for a snapshot.</summary>
    public KeyView<TVertex> Share()
    {
        _sharedCount = Count;
        return View;
    }

    public int FindOrAdd(TVertex vertex, [CallerArgumentExpression(nameof(vertex))] string? name = null)
    {
        HashedKey<TVertex> probe = _comparer.ProbeFor(vertex, name);
        if (_numbers.TryGetValue(probe, out int number))
        {
            return number;
        }

        Arrays.Reserve(ref _keys, Count + 1L);
        _keys[Count] = probe with { Number = Count };
        _numbers[_keys[Count]] = Count;
        return Count++;
    }

    /// <summary>Forgets the latest keys.</summary>
    public void Truncate(int count)
    {
        if (count < _sharedCount)
        {
            _numbers = new(concurrencyLevel: 1, _numbers, _comparer);
            _keys = [.. _keys];
            _sharedCount = 0;
        }

        while (Count > count)
        {
            Count--;
            _numbers.TryRemove(_keys[Count], out _);
            _keys[Count] = default;
        }
    }
}
