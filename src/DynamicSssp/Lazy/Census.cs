using System.Diagnostics;
using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Rounding;

namespace DynamicSssp.Lazy;

/// <summary>Counts the estimates in each scale, and so tells which levels are needed.</summary>
internal sealed class Census<TWeight>(double epsilon)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Dictionary<int, int> _counts = [];

    /// <summary>The scales that have gained their first estimate or lost their last. The caller pops them.</summary>
    public Stack<int> Changed { get; } = [];

    public bool IsOccupied(int scale) => _counts.GetValueOrDefault(scale) > 0;

    /// <summary>Adds 1 or −1 to the count of the scale in which an estimate lies.</summary>
    public void Adjust(TWeight estimate, int change)
    {
        int scale = Scales<TWeight>.Of(estimate, epsilon);
        ref int count = ref CollectionsMarshal.GetValueRefOrAddDefault(_counts, scale, out _);
        if (count == 0 || count + change == 0)
        {
            Changed.Push(scale);
        }

        count += change;
        Debug.Assert(count >= 0, "Only an estimate that was counted is taken away.");
    }

    public void Clear()
    {
        foreach (int scale in _counts.Keys)
        {
            Changed.Push(scale);
        }

        _counts.Clear();
    }
}
