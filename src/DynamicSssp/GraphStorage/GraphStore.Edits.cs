using System.Numerics;
using System.Runtime.InteropServices;

namespace DynamicSssp.GraphStorage;

// Changes that can be taken back, down to the order of the arcs.
internal sealed partial class GraphStore<TWeight>
{
    private const int FewestToGroup = 4096;
    private const int Lookahead = 8;

    private enum UpdateDirection
    {
        Both,
        Incremental,
        Decremental,
    }

    /// <summary>
    /// Applies updates as if in order, and lists those that changed something. If one is refused, none stays.
    /// </summary>
    public void Apply(ReadOnlySpan<GraphUpdate<TWeight>> updates, List<GraphEdit<TWeight>> edits)
    {
        if (updates.Length >= FewestToGroup && ApplyOrUndo(GroupByRegion(updates), edits, UpdateDirection.Both) is null)
        {
            return;
        }

        // Only the given order tells which update is the first to be refused.
        if (ApplyOrUndo(updates, edits, UpdateDirection.Both) is { } refusal)
        {
            throw refusal;
        }
    }

    /// <summary>Applies one update, and adds it to a list if it changed something.</summary>
    public void Apply(GraphUpdate<TWeight> update, List<GraphEdit<TWeight>> edits) =>
        Apply(update, edits, UpdateDirection.Both);

    /// <summary>Applies updates, all or none, through the methods of the structure that owns this graph.</summary>
    /// <remarks>
    /// They are first tried on the graph alone, and undone. The owner's repairs then cannot meet a refusal.
    /// </remarks>
    public void ApplyThrough(object owner, ReadOnlySpan<GraphUpdate<TWeight>> updates)
    {
        UpdateDirection direction = owner switch
        {
            IDynamicGraph<TWeight> => UpdateDirection.Both,
            IIncrementalGraph<TWeight> => UpdateDirection.Incremental,
            _ => UpdateDirection.Decremental,
        };
        List<GraphEdit<TWeight>> edits = [];
        if (ApplyOrUndo(updates, edits, direction) is { } refusal)
        {
            throw refusal;
        }

        Undo(CollectionsMarshal.AsSpan(edits));
        foreach (GraphUpdate<TWeight> update in updates)
        {
            update.Dispatch(owner);
        }
    }

    /// <summary>Takes back the latest edits.</summary>
    public void Undo(ReadOnlySpan<GraphEdit<TWeight>> edits)
    {
        for (int i = edits.Length - 1; i >= 0; i--)
        {
            (int source, int target, int outPosition, int inPosition, TWeight weight) = edits[i];
            if (edits[i].IsInsertion)
            {
                RemoveEdge(source, target);
            }
            else if (!edits[i].IsRemoval)
            {
                Reweigh(source, target, outPosition, weight);
            }
            else
            {
                Insert(source, target, weight);
                Out.SwapWithLast(source, outPosition);
                if (HasTwin(source, target))
                {
                    In.SwapWithLast(target, inPosition);
                }
            }
        }
    }

    /// <summary>Takes back the latest vertices, which must have no edges.</summary>
    public void TruncateVertices(int count) => VertexCount = count;

    /// <summary>
    /// Sorts updates by region, as scattered ones mostly wait for memory. Those on one edge keep their order.
    /// </summary>
    private GraphUpdate<TWeight>[] GroupByRegion(ReadOnlySpan<GraphUpdate<TWeight>> updates)
    {
        const int RegionBits = 8;
        int shift = Math.Max(BitOperations.Log2((uint)VertexCount) + 1 - RegionBits, 0);
        int RegionOf(in GraphUpdate<TWeight> update) =>
            (Math.Min(update.Source, update.Target) >> shift) & ((1 << RegionBits) - 1);

        Span<int> starts = stackalloc int[(1 << RegionBits) + 1];
        foreach (ref readonly GraphUpdate<TWeight> update in updates)
        {
            starts[RegionOf(update) + 1]++;
        }

        for (int region = 1; region < starts.Length; region++)
        {
            starts[region] += starts[region - 1];
        }

        GraphUpdate<TWeight>[] grouped = GC.AllocateUninitializedArray<GraphUpdate<TWeight>>(updates.Length);
        foreach (ref readonly GraphUpdate<TWeight> update in updates)
        {
            grouped[starts[RegionOf(update)]++] = update;
        }

        return grouped;
    }

    /// <returns>The refusal of the whole batch, or null if it was applied.</returns>
    private Exception? ApplyOrUndo(
        ReadOnlySpan<GraphUpdate<TWeight>> updates, List<GraphEdit<TWeight>> edits, UpdateDirection direction)
    {
        edits.Clear();
        edits.EnsureCapacity(updates.Length);
        int index = 0;
        try
        {
            for (; index < updates.Length; index++)
            {
                Prefetch(updates[Math.Min(index + Lookahead, updates.Length - 1)]);
                Apply(updates[index], edits, direction);
            }

            return null;
        }
        catch (ArgumentException refusal)
        {
            return Arguments.InBatch(index, refusal);
        }
        catch (NotSupportedException refusal)
        {
            return Arguments.InBatch(index, refusal);
        }
        finally
        {
            if (index < updates.Length)
            {
                Undo(CollectionsMarshal.AsSpan(edits));
            }
        }
    }

    private void Prefetch(GraphUpdate<TWeight> update)
    {
        if ((uint)update.Source < (uint)VertexCount && (uint)update.Target < (uint)VertexCount)
        {
            Out.Prefetch(update.Source);
            In.Prefetch(update.Target);
        }
    }

    private void Apply(GraphUpdate<TWeight> update, List<GraphEdit<TWeight>> edits, UpdateDirection direction)
    {
        if ((update.Kind == GraphUpdateKind.AddEdge && direction == UpdateDirection.Decremental)
            || (update.Kind == GraphUpdateKind.RemoveEdge && direction == UpdateDirection.Incremental))
        {
            throw Arguments.NotTaken(update);
        }

        int source = update.Source;
        int target = update.Target;
        int position = update.Kind == GraphUpdateKind.SetWeight
            ? FindToReweigh(source, target, update.Weight)
            : Find(source, target);
        TWeight weightBefore = position < 0 ? TWeight.Zero : Out[source][position].Weight;
        int inPosition = position >= 0 && update.Kind == GraphUpdateKind.RemoveEdge ? In.IndexOf(target, source) : -1;
        EdgeChange change = (update.Kind, direction) switch
        {
            (GraphUpdateKind.AddEdge, _) => AddEdge(source, target, position, update.Weight),
            (GraphUpdateKind.RemoveEdge, _) when position < 0 => EdgeChange.None,
            (GraphUpdateKind.RemoveEdge, _) => Remove(source, target, position, inPosition),
            (_, UpdateDirection.Incremental) => DecreaseWeight(source, target, update.Weight),
            (_, UpdateDirection.Decremental) => IncreaseWeight(source, target, update.Weight),
            _ => Reweigh(source, target, position, update.Weight),
        };
        if (change != EdgeChange.None)
        {
            edits.Add(new(source, target, position, inPosition, weightBefore));
        }
    }
}
