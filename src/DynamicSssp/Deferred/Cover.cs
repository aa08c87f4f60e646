using System.Numerics;

namespace DynamicSssp.Deferred;

/// <summary>
/// A stretch of distances, in units of its scale's power of two. It starts in [1, 2) and ends below 3.
/// </summary>
/// <remarks>The length is given apart, as it can be far below the precision of the start.</remarks>
internal readonly record struct Interval(double Start, double Length);

/// <summary>An upper bound on the length of a union of intervals.</summary>
/// <remarks>
/// Two things bound it: the sum of the lengths, which suits scattered intervals, and the cells of a grid that they
/// touch, which suits many that overlap. Each step takes the smaller.
/// </remarks>
internal sealed class Cover(int cellsPerUnit)
{
    private readonly ulong[] _touched = new ulong[(2 * cellsPerUnit / 64) + 1];
    private int _touchedCount;

    public double Length { get; private set; }

    public int CellCount => 64 * _touched.Length;

    /// <summary>The first and the last cell that an interval touches.</summary>
    public (int First, int Last) CellsOf(Interval interval) =>
        ((int)((interval.Start - 1) * cellsPerUnit), (int)((interval.Start - 1 + interval.Length) * cellsPerUnit));

    /// <summary>Adds an interval, unless the bound would then pass a limit.</summary>
    public bool TryAdd(Interval interval, double limit)
    {
        (int first, int last) = CellsOf(interval);
        int touchedCount = _touchedCount;
        for (int word = first / 64; word <= last / 64; word++)
        {
            touchedCount += BitOperations.PopCount(Mask(word, first, last) & ~_touched[word]);
        }

        double length = Math.Min(Length + interval.Length, (double)touchedCount / cellsPerUnit);
        if (length > limit)
        {
            return false;
        }

        for (int word = first / 64; word <= last / 64; word++)
        {
            _touched[word] |= Mask(word, first, last);
        }

        Length = length;
        _touchedCount = touchedCount;
        return true;
    }

    public void Clear()
    {
        Array.Clear(_touched);
        Length = 0;
        _touchedCount = 0;
    }

    /// <summary>The bits of one word that stand for the cells from first to last.</summary>
    private static ulong Mask(int word, int first, int last)
    {
        ulong fromFirst = ulong.MaxValue << Math.Max(first - (64 * word), 0);
        ulong upToLast = ulong.MaxValue >> Math.Max((64 * word) + 63 - last, 0);
        return fromFirst & upToLast;
    }
}
