namespace DynamicSssp.Validation;

/// <summary>SplitMix64. Unlike <see cref="Random"/>, it gives a seed the same numbers on every runtime.</summary>
internal sealed class SeededRandom(int seed)
{
    private ulong _state = (ulong)seed;

    /// <summary>A number from 0 to <paramref name="count"/> − 1.</summary>
    public int Below(int count) => (int)Math.BigMul(Next(), (ulong)count, out _);

    public int Between(int min, int max) => min + Below(max - min + 1);

    public bool Chance(double probability) => Next() >> 11 < probability * (1UL << 53);

    /// <summary>Moves a random choice of items, in random order, to the front.</summary>
    public Span<T> Choose<T>(Span<T> items, int count)
    {
        for (int i = 0; i < count; i++)
        {
            int other = i + Below(items.Length - i);
            (items[i], items[other]) = (items[other], items[i]);
        }

        return items[..count];
    }

    private ulong Next()
    {
        _state += 0x9E3779B97F4A7C15;
        ulong z = _state;
        z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
        z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
        return z ^ (z >> 31);
    }
}
