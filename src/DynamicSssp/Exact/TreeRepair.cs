using System.Numerics;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>Makes a shortest-path tree right again after one arc has changed.</summary>
/// <remarks>
/// Between repairs no arc gives a shorter path, and each label is its parent's plus the arc between them.
/// An instance holds scratch space only, so it can serve any number of trees over one graph.
/// </remarks>
internal sealed class TreeRepair<TWeight>(Adjacency<TWeight> arcsOut, Adjacency<TWeight> arcsIn)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly Improvements<TWeight> _improvements = new();
    private int[] _branch = [];
    private long _arcsScanned;

    public long ArcsScanned => _arcsScanned + _improvements.ArcsScanned;

    public void Reserve(long vertexCount)
    {
        Arrays.Reserve(ref _branch, vertexCount);
        _improvements.Reserve(vertexCount);
    }

    /// <summary>Repairs the labels after an arc was added or became lighter.</summary>
    public void Shortened(Label<TWeight>[] labels, int tail, int head, TWeight weight)
    {
        _arcsScanned++;
        TWeight distance = labels[tail].Distance;
        if (Distances<TWeight>.IsReachable(distance))
        {
            _improvements.Offer(labels, head, new(Distances<TWeight>.Extend(distance, weight), tail));
            _improvements.Settle(arcsOut, labels, default(ScanAll<TWeight>));
        }
    }

    /// <summary>Repairs the labels after an arc was removed or became heavier.</summary>
    public void Lengthened(Label<TWeight>[] labels, int tail, int head)
    {
        if (labels[head].Parent != tail)
        {
            return;
        }

        TWeight before = labels[head].Distance;
        Label<TWeight> detour = BestDetour(labels, head);
        if (detour.Distance == before)
        {
            labels[head] = detour;
            return;
        }

        if (Distances<TWeight>.IsInteger)
        {
            // With no detour in sight, the branch hangs on a very long stand-in for the lost arc. That keeps its shape,
            // so that it can come back in large pieces. Only what still hangs there afterwards is cut off.
            bool standIn = detour.Parent == Label<TWeight>.NoParent;
            TWeight veryLong = TWeight.MaxValue / (TWeight.One + TWeight.One);
            labels[head] = standIn ? new(Distances<TWeight>.Extend(before, veryLong), tail) : detour;
            PullBack(labels, PushDown(labels, head));
            if (!standIn || labels[head].Parent != tail)
            {
                return;
            }
        }

        ReadOnlySpan<int> branch = PushDown(labels, head);
        foreach (int vertex in branch)
        {
            labels[vertex] = Label<TWeight>.Unreachable;
        }

        PullBack(labels, branch);
    }

    /// <summary>The best way into a vertex from those that cannot lie below it: its parent, and all nearer ones.</summary>
    private Label<TWeight> BestDetour(Label<TWeight>[] labels, int vertex)
    {
        (TWeight before, int parent) = labels[vertex];
        Label<TWeight> best = Label<TWeight>.Unreachable;
        foreach (Arc<TWeight> arc in arcsIn[vertex])
        {
            _arcsScanned++;
            TWeight distance = labels[arc.Other].Distance;
            if (distance < before || arc.Other == parent)
            {
                TWeight candidate = Distances<TWeight>.Extend(distance, arc.Weight);
                if (candidate == before)
                {
                    return new(candidate, arc.Other);
                }

                best = Distances<TWeight>.Improves(candidate, best.Distance) ? new(candidate, arc.Other) : best;
            }
        }

        return best;
    }

    /// <summary>Lists the branch below a root, and makes its labels follow the root's.</summary>
    private ReadOnlySpan<int> PushDown(Label<TWeight>[] labels, int root)
    {
        int[] branch = _branch;
        int count = 0;
        long scanned = 0;
        branch[count++] = root;
        for (int next = 0; next < count; next++)
        {
            int vertex = branch[next];
            TWeight distance = labels[vertex].Distance;
            ReadOnlySpan<Arc<TWeight>> arcs = arcsOut[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                ref Label<TWeight> label = ref labels[arc.Other];
                if (label.Parent == vertex)
                {
                    label.Distance = Distances<TWeight>.Extend(distance, arc.Weight);
                    branch[count++] = arc.Other;
                    arcsOut.Prefetch(arc.Other);
                }
            }
        }

        _arcsScanned += scanned;
        return branch.AsSpan(0, count);
    }

    /// <summary>Offers each vertex of a branch its best arc from outside, and settles the offers.</summary>
    private void PullBack(Label<TWeight>[] labels, ReadOnlySpan<int> branch)
    {
        long scanned = 0;
        foreach (int vertex in branch)
        {
            TWeight current = labels[vertex].Distance;
            ReadOnlySpan<Arc<TWeight>> arcs = arcsIn[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                // The branch moved as one, so an arc inside it never passes this test.
                TWeight distance = labels[arc.Other].Distance;
                if (Distances<TWeight>.IsReachable(distance)
                    && Distances<TWeight>.Extend(distance, arc.Weight) is var candidate
                    && Distances<TWeight>.Improves(candidate, current))
                {
                    _improvements.Offer(labels, vertex, new(candidate, arc.Other));
                }
            }
        }

        _arcsScanned += scanned;
        _improvements.Settle(arcsOut, labels, default(ScanAll<TWeight>));
    }
}
