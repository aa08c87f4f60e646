using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>The distances that the last call changed.</summary>
internal sealed class ChangeFeed<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly List<DistanceChange<TWeight>> _changes = [];

    public ReadOnlySpan<DistanceChange<TWeight>> Changes => CollectionsMarshal.AsSpan(_changes);

    public void Follow(ReadOnlySpan<JournalEntry<TWeight>> written, Label<TWeight>[] labels)
    {
        _changes.Clear();
        foreach ((int vertex, Label<TWeight> before) in written)
        {
            // Equals, as NaN marks the unreachable.
            if (!before.Distance.Equals(labels[vertex].Distance))
            {
                _changes.Add(new(vertex, Show(before.Distance), Show(labels[vertex].Distance)));
            }
        }
    }

    private static TWeight? Show(TWeight distance) =>
        distance < Distances<TWeight>.TooFar ? distance : Distances<TWeight>.IsReachable(distance) ? TWeight.Max(distance, TWeight.MaxValue) : null;
}
