using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Labels;
using DynamicSssp.Repair;

namespace DynamicSssp.Exact;

/// <summary>The distances that the last call changed.</summary>
internal sealed class ChangeFeed<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly List<DistanceChange<TWeight>> _changes = [];

    public ReadOnlySpan<DistanceChange<TWeight>> Changes => CollectionsMarshal.AsSpan(_changes);

    public void Clear() => _changes.Clear();

    public void Update(ReadOnlySpan<JournalEntry<TWeight>> written, Label<TWeight>[] labels)
    {
        _changes.Clear();
        foreach (JournalEntry<TWeight> entry in written)
        {
            if (entry.HasMoved(labels))
            {
                (int vertex, Label<TWeight> before) = entry;
                _changes.Add(new(vertex, ToPublic(before.Distance), ToPublic(labels[vertex].Distance)));
            }
        }
    }

    private static TWeight? ToPublic(TWeight distance)
    {
        if (distance < Distances<TWeight>.TooFar)
        {
            return distance;
        }

        // Too far shows as infinity, or as the largest value of a type without one.
        return Distances<TWeight>.IsReachable(distance) ? TWeight.Max(distance, TWeight.MaxValue) : null;
    }
}
