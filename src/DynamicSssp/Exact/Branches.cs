using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>Lists the vertices below some roots of a tree, and moves them away from the source.</summary>
internal sealed class Branches<TWeight, TCost>(Adjacency<TWeight> arcsOut, TCost cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    // Each has a spare place at the end, as PushDown writes before it knows whether to keep.
    private int[] _vertices = [];

    // For rounded sums: what each vertex of the branch at hand gets from its parent.
    private TWeight[] _sums = [];

    private int _count;

    public ReadOnlySpan<int> Vertices => _vertices.AsSpan(0, _count);

    /// <summary>The number of listed vertices and of the arcs out of them.</summary>
    public long Size { get; private set; }

    public long ArcsScanned { get; private set; }

    private static bool IsRounded => TCost.IsSum && !Distances<TWeight>.IsInteger;

    public void Reserve(long vertexCount)
    {
        Arrays.Reserve(ref _vertices, vertexCount + 1);
        Arrays.Reserve(ref _sums, IsRounded ? vertexCount + 1 : 0);
    }

    public void Clear() => (_count, Size) = (0, 0);

    /// <summary>Lists the branch below a root, and makes it unreachable. It stops early once <see cref="Size"/> is above the most.</summary>
    public void Cut<TWatcher>(Label<TWeight>[] labels, int root, TWatcher watcher, long mostSize)
        where TWatcher : struct, IWatcher<TWeight>
    {
        int start = _count;
        PushDown(labels, root, labels[root].Distance, watcher, mostSize);
        foreach (int vertex in Vertices[start..])
        {
            labels[vertex] = Label<TWeight>.Unreachable;
        }
    }

    /// <summary>Lists the branch below a root, and raises its labels along with the root's. It stops early as <see cref="Cut"/> does.</summary>
    public void PushDown<TWatcher>(Label<TWeight>[] labels, int root, TWeight rootDistance, TWatcher watcher, long mostSize)
        where TWatcher : struct, IWatcher<TWeight>
    {
        Span<int> branch = _vertices.AsSpan(_count);
        TWeight[] sums = _sums;
        TWeight shift = TCost.IsSum && !IsRounded ? rootDistance - labels[root].Distance : TWeight.Zero;
        if (IsRounded)
        {
            sums[0] = rootDistance;
        }

        branch[0] = root;
        (int next, int count, long size) = (0, 1, Size);
        for (; next < count && size <= mostSize; next++)
        {
            int vertex = branch[next];
            watcher.Note(vertex);
            TWeight before = labels[vertex].Distance;

            // In a batch the arc from the parent may have become lighter. Lowering is not for here: it must pass the gain on.
            TWeight distance = IsRounded ? TWeight.MaxNative(sums[next], before) : TCost.IsSum ? Distances<TWeight>.Extend(before, shift) : before;
            labels[vertex].Distance = distance;
            ReadOnlySpan<Arc<TWeight>> arcs = arcsOut[vertex];
            size += 1 + arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                // No processor can guess which arcs lead to children, so this does not branch on it.
                if (IsRounded)
                {
                    sums[count] = cost.Extend(distance, arc.Other, arc.Weight);
                }

                branch[count] = arc.Other;
                count += labels[arc.Other].Parent == vertex ? 1 : 0;
                arcsOut.Prefetch(arc.Other);
            }
        }

        ArcsScanned += size - Size - next;
        (_count, Size) = (_count + next, size);
    }
}
