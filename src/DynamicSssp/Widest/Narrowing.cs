using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Repair;
using DynamicSssp.Ties;

namespace DynamicSssp.Widest;

/// <summary>Repairs widest paths after an arc of the tree was removed, or became narrower than its head.</summary>
/// <remarks>
/// The general repair would cut off the head's whole subtree, though most of it often keeps its capacity. This one goes
/// through the labels, or levels, from the widest down. At each, <see cref="TieRepair"/> tells which vertices lose it.
/// Those count as unreachable until a candidate gives them a narrower label, as in Dijkstra's algorithm. That is
/// slow for each vertex. So once it has paid for a pass over all the subtrees that are left, they are lost at once.
/// </remarks>
internal sealed class Narrowing<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>How many arcs can be cut off and settled in the time that one takes among ties.</summary>
    private const int CutOffSpeed = 16;

    /// <summary>A repair with fewer suspects is quick either way.</summary>
    private const int FewestSuspectsToCutOff = 128;

    private readonly GraphStore<TWeight> _graph;
    private readonly PathTree<TWeight> _paths;
    private readonly CapacityTies<TWeight> _ties;
    private readonly TieRepair _tieRepair;
    private readonly Action _settleWaiting;

    // Arcs into lost vertices, by the label that they give.
    private readonly PriorityQueue<(int Tail, int Head), TWeight> _candidates = new();

    // The candidates of the level in hand whose tails may yet be lost.
    private readonly List<(int Tail, int Head)> _waiting = [];

    // The narrower children of lost vertices. One is an orphan only if its parent is still lost at the child's level.
    private readonly MinHeap<TWeight> _children = new();
    private readonly List<int> _settled = [];
    private long _arcsScanned;

    // For one repair: its suspects so far, whether it has cut off all below them, and the vertices to cut off.
    private readonly Func<bool> _tryCutOff;
    private readonly List<int> _below = [];
    private int _suspectCount;
    private bool _hasCutOff;
    private long _scannedBefore;

    public Narrowing(GraphStore<TWeight> graph, PathTree<TWeight> paths, int source)
    {
        _graph = graph;
        _paths = paths;
        _ties = new CapacityTies<TWeight>(graph, paths);
        _tieRepair = new TieRepair(_ties, source);
        _settleWaiting = SettleWaiting;
        _tryCutOff = TryCutOff;
        Reserve(graph.VertexCount);
    }

    public long ArcsScanned => _arcsScanned + _ties.Scanned;

    public long ArcsScannedAmongTies => _ties.Scanned;

    /// <summary>Must see each label that another repair writes.</summary>
    public ParentObserver Observer => new(_tieRepair);

    private Label<TWeight>[] Labels => _paths.Labels;

    public void Reserve(long vertexCount)
    {
        _ties.Reserve(vertexCount);
        _tieRepair.Reserve(vertexCount);
    }

    /// <returns>False, with nothing done, unless the head has lost its label along this tree arc.</returns>
    public bool TryRepair(int tail, int head)
    {
        TWeight level = Labels[head].Distance;
        if (Labels[head].Parent != tail
            || (_graph.TryGetWeight(tail, head, out TWeight capacity) && Bottlenecks<TWeight>.Flip(capacity) <= level))
        {
            return false;
        }

        (_suspectCount, _hasCutOff, _scannedBefore) = (0, false, ArcsScanned);
        _arcsScanned++;
        _ties.Level = level;
        _tieRepair.AddOrphan(head);
        RepairOrphans();
        while (TryMoveToNextLevel())
        {
            TakeCandidates();
            TakeChildren();
            RepairOrphans();
        }

        return true;
    }

    private bool IsLost(int vertex) => !Distances<TWeight>.IsReachable(Labels[vertex].Distance);

    private bool TryMoveToNextLevel()
    {
        bool hasCandidate = _candidates.TryPeek(out _, out TWeight level);
        bool hasChild = _children.Count > 0;
        _ties.Level = hasChild && (!hasCandidate || _children.MinKey < level) ? _children.MinKey : level;
        return hasCandidate || hasChild;
    }

    private void TakeCandidates()
    {
        while (_candidates.TryPeek(out (int Tail, int Head) arc, out TWeight level) && level == _ties.Level)
        {
            _candidates.Dequeue();
            if (!TryResolve(arc.Tail, arc.Head))
            {
                _waiting.Add(arc);
            }
        }

        Spread();
    }

    private void SettleWaiting()
    {
        _waiting.RemoveAll(arc => TryResolve(arc.Tail, arc.Head));
        Spread();
    }

    private void TakeChildren()
    {
        while (_children.Count > 0 && _children.MinKey == _ties.Level)
        {
            int child = _children.Pop(out _);
            if (IsLost(Labels[child].Parent))
            {
                _tieRepair.AddOrphan(child);
            }
        }
    }

    private void RepairOrphans()
    {
        ReadOnlySpan<int> lost = _tieRepair.Repair(_settleWaiting, _tryCutOff);
        lost = _below.Count > 0 ? CollectionsMarshal.AsSpan(_below) : lost;
        foreach (int vertex in lost)
        {
            Labels[vertex] = Label<TWeight>.Unreachable;
        }

        // Each tail of this level is now lost or sound.
        SettleWaiting();
        for (int i = 0; i < lost.Length; i++)
        {
            _graph.In.PrefetchAhead(lost, i);
            if (IsLost(lost[i]))
            {
                QueueArcsOf(lost[i]);
            }
        }

        _below.Clear();
    }

    /// <summary>Each time the suspects have doubled, tries to list all that may yet be lost.</summary>
    private bool TryCutOff()
    {
        if (++_suspectCount < FewestSuspectsToCutOff || !BitOperations.IsPow2(_suspectCount))
        {
            return false;
        }

        _below.AddRange(_tieRepair.Unsettled);
        for (int i = 0; i < _children.Count; i++)
        {
            if (IsLost(Labels[_children[i]].Parent))
            {
                _below.Add(_children[i]);
            }
        }

        // A pass that fails must not pay for the next.
        long before = _arcsScanned;
        _hasCutOff = TryListSubtrees(maxArcs: CutOffSpeed * (ArcsScanned - _scannedBefore));
        _scannedBefore += _arcsScanned - before;
        if (!_hasCutOff)
        {
            _below.Clear();
            return false;
        }

        _below.ForEach(_tieRepair.MarkParentChanged);
        while (_children.Count > 0)
        {
            _children.PopAny();
        }

        return true;
    }

    /// <summary>Adds the subtrees of the listed vertices, unless too many arcs lead into and out of them.</summary>
    private bool TryListSubtrees(long maxArcs)
    {
        Label<TWeight>[] labels = Labels;
        for (int next = 0; next < _below.Count; next++)
        {
            int vertex = _below[next];
            ReadOnlySpan<Arc<TWeight>> arcs = _graph.Out[vertex];
            maxArcs -= Math.Max(arcs.Length, _graph.In[vertex].Length);
            if (maxArcs < 0)
            {
                return false;
            }

            _graph.Out.PrefetchAhead(CollectionsMarshal.AsSpan(_below), next);
            _arcsScanned += arcs.Length;
            foreach (Arc<TWeight> arc in arcs)
            {
                if (labels[arc.Other].Parent == vertex)
                {
                    _below.Add(arc.Other);
                }
            }
        }

        return true;
    }

    private void QueueArcsOf(int lost)
    {
        Label<TWeight>[] labels = Labels;
        ReadOnlySpan<Arc<TWeight>> toChildren = _hasCutOff ? [] : _graph.Out[lost];
        _arcsScanned += _graph.In[lost].Length + (long)toChildren.Length;
        foreach ((int tail, TWeight capacity) in _graph.In[lost])
        {
            if (!IsLost(tail))
            {
                TWeight level = TWeight.Max(labels[tail].Distance, Bottlenecks<TWeight>.Flip(capacity));
                _candidates.Enqueue((tail, lost), level);
            }
        }

        foreach ((int head, _) in toChildren)
        {
            if (labels[head].Parent == lost)
            {
                _children.Push(labels[head].Distance, head);
            }
        }
    }

    /// <summary>Uses a candidate of the level in hand, or finds it useless.</summary>
    /// <returns>False if it must wait, as its tail lies below an orphan or a lost vertex.</returns>
    private bool TryResolve(int tail, int head)
    {
        if (IsLost(tail) || !IsLost(head))
        {
            return true;
        }

        bool isSound = _hasCutOff || Labels[tail].Distance < _ties.Level || _tieRepair.IsSound(tail);
        if (isSound)
        {
            Attach(tail, head);
        }

        return isSound;
    }

    /// <summary>Gives the level in hand to all lost vertices that those just attached reach as widely.</summary>
    /// <remarks>It starts from all of them at once, so that little hangs on any one way in.</remarks>
    private void Spread()
    {
        for (int next = 0; next < _settled.Count; next++)
        {
            _graph.Out.PrefetchAhead(CollectionsMarshal.AsSpan(_settled), next);
            int tail = _settled[next];
            _arcsScanned += _graph.Out[tail].Length;
            foreach ((int head, TWeight capacity) in _graph.Out[tail])
            {
                if (!IsLost(head))
                {
                    continue;
                }

                TWeight level = Bottlenecks<TWeight>.Flip(capacity);
                if (level <= _ties.Level)
                {
                    Attach(tail, head);
                }
                else
                {
                    _candidates.Enqueue((tail, head), level);
                }
            }
        }

        _settled.Clear();
    }

    private void Attach(int parent, int vertex)
    {
        Labels[vertex] = new(_ties.Level, parent);
        _tieRepair.MarkParentChanged(vertex);
        _settled.Add(vertex);
    }

    public readonly struct ParentObserver(TieRepair tieRepair) : ILabelObserver<TWeight>
    {
        public void RecordOldLabel(int vertex) => tieRepair.MarkParentChanged(vertex);

        public bool OnLowering(int vertex, TWeight before, TWeight after)
        {
            tieRepair.MarkParentChanged(vertex);
            return true;
        }
    }
}
