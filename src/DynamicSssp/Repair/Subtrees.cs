using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Repair;

/// <summary>
/// Raises the labels of subtrees, and lists their vertices, which may then have better paths from outside.
/// </summary>
internal sealed class Subtrees<TWeight, TCost>(Adjacency<TWeight> outArcs, TCost cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    /// <summary>How many vertices ahead their arcs start to load. A large subtree mostly waits for memory.</summary>
    private const int Lookahead = 16;

    // Each has a spare place at the end, as TryRaise writes before it knows whether to keep.
    private int[] _vertices = [];

    // For rounded sums: what each vertex of the subtree at hand gets from its parent.
    private TWeight[] _sums = [];

    private int _count;

    public ReadOnlySpan<int> Vertices => _vertices.AsSpan(0, _count);

    /// <summary>The number of listed vertices and of the arcs out of them.</summary>
    public long Size { get; private set; }

    public long ArcsScanned { get; private set; }

    /// <summary>The arcs out of all vertices that have ever been cut off, counted when they were.</summary>
    public long ArcsCutOff { get; private set; }

    private static bool IsRounded => RelaxationOrder<TWeight, TCost>.IsRounded;

    public void Reserve(long vertexCount)
    {
        Arrays.Reserve(ref _vertices, vertexCount + 1);
        Arrays.Reserve(ref _sums, IsRounded ? vertexCount + 1 : 0);
    }

    public void Clear()
    {
        _count = 0;
        Size = 0;
    }

    /// <summary>
    /// Lists the subtree of a root, and makes it unreachable. It stops early as <see cref="TryRaise"/> does.
    /// </summary>
    public bool TryCutOff<TObserver>(Label<TWeight>[] labels, int root, TObserver observer, long maxSize)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        int start = _count;
        long scannedBefore = ArcsScanned;

        // A raise by zero lists the subtree, and records its old labels.
        bool isWhole = TryRaise(labels, root, labels[root].Distance, observer, maxSize);
        ArcsCutOff += ArcsScanned - scannedBefore;
        foreach (int vertex in Vertices[start..])
        {
            labels[vertex] = Label<TWeight>.Unreachable;
        }

        return isWhole;
    }

    /// <summary>Lists the subtree of a root, and raises its labels along with the root's.</summary>
    /// <remarks>
    /// It stops early, returns false and leaves the labels unusable, once <see cref="Size"/> is above the limit.
    /// </remarks>
    [MethodImpl(MethodImplOptions.NoInlining)] // So that the JIT has the budget to inline all that the loop calls.
    public bool TryRaise<TObserver>(
        Label<TWeight>[] labels, int root, TWeight rootDistance, TObserver observer, long maxSize)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        Debug.Assert(rootDistance >= labels[root].Distance, "A raise lowers no label.");
        Span<int> subtree = _vertices.AsSpan(_count);
        TWeight[] sums = _sums;
        TWeight shift = TCost.IsSum && !IsRounded ? rootDistance - labels[root].Distance : TWeight.Zero;
        if (IsRounded)
        {
            sums[0] = rootDistance;
        }

        subtree[0] = root;
        int count = 1;
        int next = 0;
        long size = Size;
        for (; next < count && size <= maxSize; next++)
        {
            outArcs.Prefetch(subtree[Math.Min(next + Lookahead, count - 1)]);
            int vertex = subtree[next];
            observer.RecordOldLabel(vertex);
            TWeight distance = labels[vertex].Distance;
            if (IsRounded)
            {
                // In a batch the arc from the parent may have become lighter. The relaxation sees to that gain.
                distance = TWeight.MaxNative(sums[next], distance);
            }
            else if (TCost.IsSum)
            {
                distance = Distances<TWeight>.Extend(distance, shift);
            }

            labels[vertex].Distance = distance;
            ReadOnlySpan<Arc<TWeight>> arcs = outArcs[vertex];
            size += 1 + arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                // No processor can guess which arcs lead to children, so this does not branch on it.
                if (IsRounded)
                {
                    sums[count] = cost.Extend(distance, arc.Other, arc.Weight);
                }

                subtree[count] = arc.Other;
                count += labels[arc.Other].Parent == vertex ? 1 : 0;
                outArcs.PrefetchSlice(arc.Other);
            }
        }

        ArcsScanned += size - Size - next;
        _count += next;
        Size = size;
        return size <= maxSize;
    }
}
