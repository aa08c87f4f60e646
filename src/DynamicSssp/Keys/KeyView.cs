using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;

namespace DynamicSssp.Keys;

/// <summary>Reads the keys of a <see cref="KeyTable{TKey}"/> whose numbers are below a limit.</summary>
internal readonly struct KeyView<TKey>(
    int[] slots, HashedKey<TKey>[] keys, int limit, IEqualityComparer<TKey>? comparer, string noun)
    where TKey : notnull
{
    /// <summary>2⁶⁴ divided by the golden ratio. It spreads evenly spaced keys evenly.</summary>
    private const ulong Multiplier = 0x9E3779B97F4A7C15;

    /// <summary>So many searches start together, so that their cache misses overlap.</summary>
    private const int KeysAtOnce = 64;

    /// <summary>All numbers are below this. It is the count of keys unless some were removed.</summary>
    public int Limit => limit;

    public TKey this[int number] => keys[number].Key;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public HashedKey<TKey> Hash(TKey key, [CallerArgumentExpression(nameof(key))] string? name = null)
    {
        if (!typeof(TKey).IsValueType && key is null)
        {
            throw new ArgumentNullException(name);
        }

        // The hash code of a long joins its halves by XOR, so pairs that are packed into one would collide in crowds.
        ulong bits = typeof(TKey) == typeof(long) && comparer is null
            ? (ulong)(long)(object)key
            : (uint)(comparer?.GetHashCode(key) ?? EqualityComparer<TKey>.Default.GetHashCode(key));
        return new(key, (uint)((bits * Multiplier) >> 32) | 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool AreEqual(HashedKey<TKey> one, HashedKey<TKey> other) =>
        one.Hash == other.Hash
        && (comparer?.Equals(one.Key, other.Key) ?? EqualityComparer<TKey>.Default.Equals(one.Key, other.Key));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryFind(HashedKey<TKey> key, out int number)
    {
        int mask = slots.Length - 1;
        int tag = key.TagAmong(slots.Length);
        for (int slot = key.HomeAmong(slots.Length); ; slot = (slot + 1) & mask)
        {
            int entry = slots[slot];
            number = entry & mask;
            if (number >= limit)
            {
                return false;
            }

            if (entry - number == tag && AreEqual(keys[number], key))
            {
                return true;
            }
        }
    }

    public bool TryFind(TKey key, out int number, [CallerArgumentExpression(nameof(key))] string? name = null) =>
        TryFind(Hash(key, name), out number);

    public int Find(TKey key, [CallerArgumentExpression(nameof(key))] string? name = null) =>
        TryFind(Hash(key, name), out int number) ? number : throw Arguments.UnknownKey(noun, key, name);

    /// <summary>As <see cref="Find"/>, but it tries one number first. A right guess spares a cache miss.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public int FindGuessing(TKey key, int guess, [CallerArgumentExpression(nameof(key))] string? name = null)
    {
        HashedKey<TKey> hashed = Hash(key, name);
        if (guess < limit && AreEqual(keys[guess], hashed))
        {
            return guess;
        }

        return TryFind(hashed, out int number) ? number : throw Arguments.UnknownKey(noun, key, name);
    }

    public int[] FindAll(ReadOnlySpan<TKey> some, [CallerArgumentExpression(nameof(some))] string? name = null)
    {
        int[] numbers = new int[some.Length];
        for (int start = 0; start < some.Length; start += KeysAtOnce)
        {
            FindSome(some.Slice(start, Math.Min(KeysAtOnce, some.Length - start)), numbers.AsSpan(start), name);
        }

        return numbers;
    }

    /// <summary>Gets the key of a number, where −1 stands for none.</summary>
    public bool TryGetKey(int number, [MaybeNullWhen(false)] out TKey key)
    {
        key = number < 0 ? default : this[number];
        return number >= 0;
    }

    public ImmutableArray<TKey> KeysOf(ImmutableArray<int> numbers) =>
        ImmutableArray.CreateRange(numbers, static (number, keys) => keys[number].Key, keys);

    [MethodImpl(MethodImplOptions.NoInlining)]
    private void FindSome(ReadOnlySpan<TKey> some, Span<int> numbers, string? name)
    {
        // The numbers stand in for the hashes until they are known.
        for (int i = 0; i < some.Length; i++)
        {
            HashedKey<TKey> key = Hash(some[i], name);
            numbers[i] = (int)key.Hash;
            Arrays.Prefetch(ref slots[key.HomeAmong(slots.Length)]);
        }

        for (int i = 0; i < some.Length && limit > 0; i++)
        {
            int entry = slots[new HashedKey<TKey>(some[i], (uint)numbers[i]).HomeAmong(slots.Length)];
            Arrays.Prefetch(ref keys[Math.Min(entry & (slots.Length - 1), limit - 1)]);
        }

        for (int i = 0; i < some.Length; i++)
        {
            if (!TryFind(new HashedKey<TKey>(some[i], (uint)numbers[i]), out numbers[i]))
            {
                throw Arguments.UnknownKey(noun, some[i], name);
            }
        }
    }
}
