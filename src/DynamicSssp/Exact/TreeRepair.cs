using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Storage;

namespace DynamicSssp.Exact;

/// <summary>Makes a shortest-path tree right again after arcs have changed.</summary>
/// <remarks>
/// Between repairs no arc gives a shorter path, and each label is its parent's, extended by the arc between them.
/// An instance holds scratch space only, so it can serve any number of trees over one graph.
/// </remarks>
internal sealed class TreeRepair<TWeight, TCost>(Adjacency<TWeight> arcsOut, Adjacency<TWeight> arcsIn, TCost cost, TWeight? maxDistance = null)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    // Beyond a cutoff lie arcs that would improve an unreachable head, which the order by gain does not allow.
    private readonly Improvements<TWeight, TCost> _improvements = new(cost)
    {
        MaxDistance = maxDistance ?? Distances<TWeight>.TooFar,
        IsNearestFirst = maxDistance is not null,
    };

    // What the next repair starts from: vertices that have lost the arc from their parent, and arcs that may improve their head.
    private readonly List<(TWeight Distance, int Vertex)> _roots = [];
    private readonly List<(int Tail, Arc<TWeight> Arc)> _shortened = [];

    // The vertices below the roots.
    private int[] _branches = [];
    private int _branchCount;

    private long _arcsScanned;

    public long ArcsScanned => _arcsScanned + _improvements.ArcsScanned;

    /// <summary>How many of the changes noted since the last repair matter.</summary>
    public int PendingCount => _roots.Count + _shortened.Count;

    public void Reserve(long vertexCount)
    {
        Arrays.Reserve(ref _branches, vertexCount);
        _improvements.Reserve(vertexCount);
    }

    /// <summary>Repairs the labels after one arc was added or became lighter.</summary>
    public void Shortened<TWatcher>(Label<TWeight>[] labels, int tail, int head, TWeight weight, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        Offer(labels, tail, new(head, weight));
        _improvements.Settle(arcsOut, labels, watcher);
    }

    /// <summary>Repairs the labels after one arc was removed or became heavier.</summary>
    public void Lengthened<TWatcher>(Label<TWeight>[] labels, int tail, int head, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        if (labels[head].Parent == tail)
        {
            Detach(labels, head, watcher);
            TryRepair(labels, watcher);
        }
    }

    /// <summary>Makes a vertex a source, with a label that no path to it can beat.</summary>
    public void Seed<TWatcher>(Label<TWeight>[] labels, int vertex, TWeight label, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        _improvements.Offer(labels, vertex, new(label, Label<TWeight>.NoParent));
        _improvements.Settle(arcsOut, labels, watcher);
        watcher.Note(vertex);
        labels[vertex] = new(label, Label<TWeight>.NoParent);
    }

    /// <summary>Notes for <see cref="TryRepair"/> that an arc may have changed. It looks at the graph, so changes that cancel cost nothing.</summary>
    public void Notice<TWatcher>(Label<TWeight>[] labels, int tail, int head, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        _arcsScanned++;
        if (!Distances<TWeight>.IsReachable(labels[tail].Distance))
        {
            return;
        }

        int position = arcsOut.IndexOf(tail, head);
        TWeight through = position < 0 ? Distances<TWeight>.Unreachable : cost.Extend(labels[tail].Distance, head, arcsOut[tail][position].Weight);
        if (position >= 0 && Distances<TWeight>.Improves(through, labels[head].Distance))
        {
            _shortened.Add((tail, arcsOut[tail][position]));
        }
        else if (labels[head].Parent == tail && through != labels[head].Distance)
        {
            Detach(labels, head, watcher);
        }
    }

    /// <summary>Notes for <see cref="TryRepair"/> that a reachable vertex has lost its parent, or is no longer a source.</summary>
    public void Detach<TWatcher>(Label<TWeight>[] labels, int vertex, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        watcher.Note(vertex);
        labels[vertex].Parent = Label<TWeight>.NoParent;
        _roots.Add((labels[vertex].Distance, vertex));
    }

    /// <summary>Repairs all that was noted, unless it must move more vertices or improve along more arcs: then the labels are left unusable.</summary>
    /// <remarks>After one change each label is lowered once. After many, one improvement can overtake another.</remarks>
    public bool TryRepair<TWatcher>(Label<TWeight>[] labels, TWatcher watcher, int mostMoved = int.MaxValue, long mostArcs = long.MaxValue)
        where TWatcher : struct, IWatcher<TWeight>
    {
        // Nearest first: all that is nearer than a root then has a label that some path gives, so it can serve as a detour.
        _roots.Sort();
        foreach ((_, int root) in CollectionsMarshal.AsSpan(_roots))
        {
            if (_branchCount > mostMoved)
            {
                Forget();
                return false;
            }

            Reattach(labels, root, watcher);
        }

        foreach ((int tail, Arc<TWeight> arc) in CollectionsMarshal.AsSpan(_shortened))
        {
            Offer(labels, tail, arc);
        }

        bool isDone = PullBack(labels, watcher, mostArcs);
        if (isDone && _improvements.IsByGain)
        {
            foreach ((_, int root) in CollectionsMarshal.AsSpan(_roots))
            {
                // A root that has come to hang below another may be cut off already.
                if (labels[root].Parent == Label<TWeight>.NoParent && Distances<TWeight>.IsReachable(labels[root].Distance))
                {
                    Cut(labels, root, watcher);
                }
            }

            PullBack(labels, watcher, long.MaxValue);
        }

        Forget();
        return isDone;
    }

    /// <summary>Drops what was noted, for a caller that recomputes the labels.</summary>
    public void Forget()
    {
        _roots.Clear();
        _shortened.Clear();
        _branchCount = 0;
    }

    private void Offer(Label<TWeight>[] labels, int tail, Arc<TWeight> arc)
    {
        _arcsScanned++;
        TWeight distance = labels[tail].Distance;
        if (Distances<TWeight>.IsReachable(distance))
        {
            _improvements.Offer(labels, arc.Other, new(cost.Extend(distance, arc.Other, arc.Weight), tail));
        }
    }

    /// <summary>Gives the branch below a root labels that are not too low, and lists it if they may be too high.</summary>
    private void Reattach<TWatcher>(Label<TWeight>[] labels, int root, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        TWeight before = labels[root].Distance;
        Label<TWeight> detour = BestDetour(labels, root);
        if (detour.Distance <= before)
        {
            labels[root].Parent = detour.Parent;
        }
        else if (_improvements.IsByGain)
        {
            // With no detour in sight, the branch hangs on a very long stand-in for the lost arc. That keeps its shape,
            // so that it can come back in large pieces. Only what still hangs there afterwards is cut off.
            TWeight veryLong = TWeight.MaxValue / (TWeight.One + TWeight.One);
            labels[root].Parent = detour.Parent;
            PushDown(labels, root, detour.Parent == Label<TWeight>.NoParent ? veryLong : detour.Distance - before, watcher);
        }
        else
        {
            Cut(labels, root, watcher);
        }
    }

    /// <summary>The best way into a vertex from the nearer ones, which cannot lie below it.</summary>
    private Label<TWeight> BestDetour(Label<TWeight>[] labels, int vertex)
    {
        TWeight before = labels[vertex].Distance;
        Label<TWeight> best = Label<TWeight>.Unreachable;
        foreach (Arc<TWeight> arc in arcsIn[vertex])
        {
            _arcsScanned++;
            TWeight distance = labels[arc.Other].Distance;
            if (distance < before)
            {
                TWeight candidate = cost.Extend(distance, vertex, arc.Weight);
                if (candidate <= before)
                {
                    return new(candidate, arc.Other);
                }

                best = Distances<TWeight>.Improves(candidate, best.Distance) ? new(candidate, arc.Other) : best;
            }
        }

        return best;
    }

    private void Cut<TWatcher>(Label<TWeight>[] labels, int root, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        foreach (int vertex in PushDown(labels, root, TWeight.Zero, watcher))
        {
            labels[vertex] = Label<TWeight>.Unreachable;
        }
    }

    /// <summary>Lists the branch below a root, and moves all of it away by one amount.</summary>
    private ReadOnlySpan<int> PushDown<TWatcher>(Label<TWeight>[] labels, int root, TWeight shift, TWatcher watcher)
        where TWatcher : struct, IWatcher<TWeight>
    {
        Span<int> branch = _branches.AsSpan(_branchCount);
        int count = 0;
        long scanned = 0;
        branch[count++] = root;
        for (int next = 0; next < count; next++)
        {
            int vertex = branch[next];
            watcher.Note(vertex);
            if (TCost.IsAdditive)
            {
                labels[vertex].Distance = Distances<TWeight>.Extend(labels[vertex].Distance, shift);
            }

            ReadOnlySpan<Arc<TWeight>> arcs = arcsOut[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                if (labels[arc.Other].Parent == vertex)
                {
                    branch[count++] = arc.Other;
                    arcsOut.Prefetch(arc.Other);
                }
            }
        }

        _arcsScanned += scanned;
        _branchCount += count;
        return branch[..count];
    }

    /// <summary>Offers each listed vertex its best arc from outside its branch, and settles all offers.</summary>
    private bool PullBack<TWatcher>(Label<TWeight>[] labels, TWatcher watcher, long mostArcs)
        where TWatcher : struct, IWatcher<TWeight>
    {
        long scanned = 0;
        foreach (int vertex in _branches.AsSpan(0, _branchCount))
        {
            TWeight current = labels[vertex].Distance;
            ReadOnlySpan<Arc<TWeight>> arcs = arcsIn[vertex];
            scanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                // A branch moved as one, so an old arc inside it never passes this test.
                TWeight distance = labels[arc.Other].Distance;
                if (Distances<TWeight>.IsReachable(distance)
                    && cost.Extend(distance, vertex, arc.Weight) is var candidate
                    && Distances<TWeight>.Improves(candidate, current))
                {
                    _improvements.Offer(labels, vertex, new(candidate, arc.Other));
                }
            }
        }

        _arcsScanned += scanned;
        _branchCount = 0;
        return _improvements.Settle(arcsOut, labels, watcher, mostArcs);
    }
}
