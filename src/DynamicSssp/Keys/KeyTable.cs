using System.Diagnostics;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;

namespace DynamicSssp.Keys;

/// <summary>Gives the user's keys small numbers: a hash table with linear probing.</summary>
/// <remarks>
/// <para>
/// The user's comparer may throw. So it is called only to look a key up, before anything changes: adding, removing and
/// copying go by the stored hash.
/// </para>
/// <para>
/// While keys are only added and truncated, the search for a key passes none that came later. So any thread may read
/// a shared view meanwhile, without a lock.
/// </para>
/// </remarks>
/// <param name="comparer">Null for the default one.</param>
/// <param name="noun">What messages call the thing that a key stands for.</param>
internal sealed class KeyTable<TKey>(IEqualityComparer<TKey>? comparer, string noun)
    where TKey : notnull
{
    private const int Empty = -1;

    private readonly Stack<int> _freeNumbers = [];

    // Their count is a power of two, and at least half are empty. The others hold a number and its key's tag, which
    // spares a search the cache miss of reading each key that it passes.
    private int[] _slots = [Empty, Empty];
    private HashedKey<TKey>[] _keys = [];

    // How many of the keys a snapshot may be reading.
    private int _sharedCount;

    /// <summary>Null for the default one.</summary>
    public IEqualityComparer<TKey>? Comparer => comparer;

    public int Count => Limit - _freeNumbers.Count;

    /// <inheritdoc cref="KeyView{TKey}.Limit"/>
    public int Limit { get; private set; }

    /// <summary>Valid until the next change.</summary>
    public KeyView<TKey> View => new(_slots, _keys, Limit, comparer, noun);

    /// <summary>The numbers that are in use, ascending.</summary>
    public IEnumerable<int> Numbers => Enumerable.Range(0, Limit).Where(IsInUse);

    public TKey this[int number] => _keys[number].Key;

    public bool IsInUse(int number) => _keys[number].Hash != 0;

    /// <summary>A view that stays as it is, for a snapshot. <see cref="Remove"/> must not be used afterwards.</summary>
    public KeyView<TKey> Share()
    {
        _sharedCount = Limit;
        return View;
    }

    /// <summary>The numbers of those among some keys that are in the table.</summary>
    public int[] FindKnown(TKey[] keys)
    {
        KeyView<TKey> view = View;
        List<int> numbers = new(keys.Length);
        foreach (TKey key in keys)
        {
            if (view.TryFind(key, out int number))
            {
                numbers.Add(number);
            }
        }

        return [.. numbers];
    }

    public int FindOrAdd(TKey key, [CallerArgumentExpression(nameof(key))] string? name = null)
    {
        HashedKey<TKey> hashed = View.Hash(key, name);
        return View.TryFind(hashed, out int number) ? number : Add(hashed);
    }

    /// <summary>
    /// Adds a key that is not in the table. It gets the number that was freed last, so this undoes a removal.
    /// </summary>
    public int Add(HashedKey<TKey> key)
    {
        if (!_freeNumbers.TryPop(out int number))
        {
            Reserve(Limit + 1L);
            number = Limit++;
        }

        _keys[number] = key;
        Place(number);
        return number;
    }

    /// <summary>Fills an empty table, as far as the first key that is repeated.</summary>
    /// <returns>Whether none is. Otherwise <see cref="Count"/> is its position.</returns>
    public bool TryFill(ReadOnlySpan<TKey> keys)
    {
        const int Lookahead = 16;
        Reserve(keys.Length);
        for (int number = 0; number < keys.Length; number++)
        {
            _keys[number] = View.Hash(keys[number]);
        }

        for (; Limit < keys.Length; Place(Limit++))
        {
            Arrays.Prefetch(ref _slots[HomeOf(Math.Min(Limit + Lookahead, keys.Length - 1))]);
            if (View.TryFind(_keys[Limit], out _))
            {
                return false;
            }
        }

        return true;
    }

    /// <summary>Frees a number, and returns the key that had it.</summary>
    public HashedKey<TKey> Remove(int number)
    {
        Debug.Assert(_sharedCount == 0, "A removal moves keys under the readers of a snapshot.");
        _freeNumbers.Push(number);
        return Erase(number);
    }

    /// <summary>Forgets the latest keys of a table from which none was removed.</summary>
    public void Truncate(int count)
    {
        if (count < _sharedCount)
        {
            _slots = [.. _slots];
            _keys = [.. _keys];
            _sharedCount = 0;
        }

        while (Limit > count)
        {
            Erase(--Limit);
        }
    }

    /// <summary>A table of the keys with the given numbers, in which each has its position as its number.</summary>
    public KeyTable<TKey> Renumbered(ReadOnlySpan<int> numbers)
    {
        var table = new KeyTable<TKey>(comparer, noun);
        table.Reserve(Arrays.WithSpare(numbers.Length));
        foreach (int number in numbers)
        {
            table.Add(_keys[number]);
        }

        return table;
    }

    private int After(int slot) => (slot + 1) & (_slots.Length - 1);

    private int HomeOf(int number) => _keys[number].HomeAmong(_slots.Length);

    private int NumberIn(int slot) => _slots[slot] & (_slots.Length - 1);

    private void Reserve(long count)
    {
        Arrays.Reserve(ref _keys, count);
        long slotCount = _slots.Length;
        while (slotCount < 2 * count)
        {
            slotCount *= 2;
        }

        if (slotCount > _slots.Length)
        {
            _slots = GC.AllocateUninitializedArray<int>(Arrays.Length(slotCount, spare: 0));
            Array.Fill(_slots, Empty);
            for (int number = 0; number < Limit; number++)
            {
                Place(number);
            }
        }
    }

    private void Place(int number)
    {
        int slot = HomeOf(number);
        while (_slots[slot] != Empty)
        {
            slot = After(slot);
        }

        _slots[slot] = _keys[number].TagAmong(_slots.Length) + number;
    }

    private HashedKey<TKey> Erase(int number)
    {
        int gap = HomeOf(number);
        while (NumberIn(gap) != number)
        {
            gap = After(gap);
        }

        // A search stops at an empty slot, so each key whose search passes the gap moves into it.
        int mask = _slots.Length - 1;
        for (int slot = After(gap); _slots[slot] != Empty; slot = After(slot))
        {
            if (((slot - HomeOf(NumberIn(slot))) & mask) >= ((slot - gap) & mask))
            {
                _slots[gap] = _slots[slot];
                gap = slot;
            }
        }

        _slots[gap] = Empty;
        HashedKey<TKey> key = _keys[number];
        _keys[number] = default;
        return key;
    }
}
