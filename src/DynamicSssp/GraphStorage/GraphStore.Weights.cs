using System.Buffers;
using System.Runtime.CompilerServices;

namespace DynamicSssp.GraphStorage;

// Setting a large share of the weights at once, as a traffic feed does. It keeps no list of edits.
internal sealed partial class GraphStore<TWeight>
{
    /// <summary>A piece is one call of the inner loops, so that the JIT soon has them optimised.</summary>
    private const int UpdatesPerPiece = 1024;

    /// <summary>Applies a batch in order, if each of its updates sets a weight and none is refused.</summary>
    /// <param name="updates">The batch.</param>
    /// <param name="fewestChanges">It is applied only if more of its weights than this are new.</param>
    /// <returns>False, with nothing changed, if it was not applied.</returns>
    public bool TrySetWeights(ReadOnlySpan<GraphUpdate<TWeight>> updates, int fewestChanges)
    {
        TWeight[] before = ArrayPool<TWeight>.Shared.Rent(updates.Length);
        int doneCount = 0;
        int changeCount = 0;
        for (int end = 0; end == doneCount && end < updates.Length;)
        {
            end = Math.Min(end + UpdatesPerPiece, updates.Length);
            doneCount = SetWeights(updates, doneCount, end, before, ref changeCount);
        }

        bool isApplied = doneCount == updates.Length && changeCount > fewestChanges;
        for (int i = isApplied ? -1 : doneCount - 1; i >= 0; i--)
        {
            SetWeight(updates[i].Source, updates[i].Target, before[i]);
        }

        ArrayPool<TWeight>.Shared.Return(before);
        return isApplied;
    }

    /// <summary>Applies the updates of a range, and keeps the weights that they replace.</summary>
    /// <returns>The end of the range, or the first update that is of another kind, or refused.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int SetWeights(
        ReadOnlySpan<GraphUpdate<TWeight>> updates, int start, int end, TWeight[] before, ref int changeCount)
    {
        (Adjacency<TWeight> outArcs, Adjacency<TWeight> inArcs) = (Out, In);

        // Updates in the order of the vertices stream by themselves.
        bool isScattered = Math.Abs((long)updates[start].Source - updates[end - 1].Source) > UpdatesPerPiece;
        int endOfPrefetching = isScattered ? updates.Length - (2 * Lookahead) : 0;
        for (int i = start; i < end; i++)
        {
            if (i < endOfPrefetching)
            {
                ref readonly GraphUpdate<TWeight> later = ref updates[i + (2 * Lookahead)];
                ref readonly GraphUpdate<TWeight> soon = ref updates[i + Lookahead];
                PrefetchIfKnown(outArcs, later.Source, soon.Source);
                PrefetchIfKnown(inArcs, later.Target, soon.Target);
            }

            GraphUpdate<TWeight> update = updates[i];
            bool isFit = update.Kind == GraphUpdateKind.SetWeight
                && (uint)update.Source < (uint)VertexCount
                && !Arguments.IsBadWeight(update.Weight, _rule);
            int place = isFit ? outArcs.PlaceOf(update.Source, update.Target) : -1;
            if (place < 0)
            {
                return i;
            }

            before[i] = outArcs.WeightAt(place);
            changeCount += before[i] == update.Weight ? 0 : 1;
            outArcs.SetWeightAt(place, update.Weight);
            inArcs.SetWeightAt(inArcs.PlaceOf(update.Target, update.Source), update.Weight);
        }

        return end;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void PrefetchIfKnown(Adjacency<TWeight> arcs, int later, int soon)
    {
        if ((uint)later < (uint)VertexCount && (uint)soon < (uint)VertexCount)
        {
            arcs.PrefetchSlice(later);
            arcs.Prefetch(soon);
        }
    }
}
