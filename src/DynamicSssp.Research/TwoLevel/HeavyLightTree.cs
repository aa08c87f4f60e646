using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Research.TwoLevel;

/// <summary>
/// The lazy ES-tree of section 3.1. A light vertex scans its forward neighbourhood whenever its estimate falls. A
/// heavy vertex waits until the estimate has fallen by a whole step.
/// </summary>
/// <remarks>
/// Between updates a light vertex has no forward neighbours, and those of a heavy vertex have estimates within a step
/// of its own (Invariant 3.2). So every estimate is at most <see cref="TwoLevelPlan.MaxError"/> too high.
/// </remarks>
internal sealed class HeavyLightTree
{
    private readonly TwoLevelPlan _plan;
    private readonly List<VertexState> _states = [];

    // The vertices whose estimates have fallen in this update, the nearest first.
    private readonly MinHeap<int> _lowered = new();

    public HeavyLightTree(GraphStore<int> graph, int source, TwoLevelPlan plan)
    {
        _plan = plan;
        Paths = new PathTree<int>(plan.Capacity);
        for (int vertex = 0; vertex < graph.VertexCount; vertex++)
        {
            AddVertex();
        }

        for (int tail = 0; tail < graph.VertexCount; tail++)
        {
            foreach (Arc<int> arc in graph.Out[tail])
            {
                InsertArc(tail, arc.Other);
            }
        }

        Paths.Labels[source] = Label<int>.Source;
        _lowered.Push(0, source);
        Settle();
    }

    public PathTree<int> Paths { get; }

    public long ArcsScanned { get; private set; }

    public void AddVertex() => _states.Add(new VertexState());

    public bool IsHeavy(int vertex) => _states[vertex].IsHeavy;

    public IReadOnlyList<CachedArc> ForwardArcsOf(int vertex) => _states[vertex].Cache.Forward;

    /// <summary>Takes in a new arc, which is scanned at once whether its tail is heavy or light.</summary>
    public void InsertArc(int tail, int head)
    {
        var arc = new CachedArc(tail, head);
        Relax(arc);
        _states[tail].Cache.Add(arc, EstimateOf(head));
        _states[head].InArcs.Add(arc);
        Settle();
    }

    private int EstimateOf(int vertex) => Paths.Labels[vertex].Distance;

    private void Settle()
    {
        while (_lowered.Count > 0)
        {
            int vertex = _lowered.Pop(out int estimate);
            if (estimate == EstimateOf(vertex))
            {
                ScanIfDue(vertex);
                AnnounceIfDue(vertex);
            }
        }
    }

    private void ScanIfDue(int vertex)
    {
        VertexState state = _states[vertex];
        int estimate = EstimateOf(vertex);
        state.Cache.ExtendForwardTo(estimate + 2);
        IReadOnlyList<CachedArc> forward = state.Cache.Forward;
        state.IsHeavy = state.IsHeavy ? forward.Count > _plan.HeavySize / 2 : forward.Count >= _plan.HeavySize;
        if (state.IsHeavy && state.ScannedAt - estimate < _plan.Step)
        {
            return;
        }

        // A scanned head is at most one farther than the vertex, and so leaves the forward neighbourhood.
        while (forward.Count > 0)
        {
            CachedArc arc = forward[^1];
            Relax(arc);
            state.Cache.Move(arc, EstimateOf(arc.Head));
        }

        state.ScannedAt = estimate;
        state.IsHeavy = false;
    }

    /// <summary>Once in a step, corrects the vertex's position in the caches of all its in-neighbours.</summary>
    private void AnnounceIfDue(int vertex)
    {
        VertexState state = _states[vertex];
        if (state.AnnouncedAt - EstimateOf(vertex) < _plan.Step)
        {
            return;
        }

        state.AnnouncedAt = EstimateOf(vertex);
        ArcsScanned += state.InArcs.Count;
        foreach (CachedArc arc in state.InArcs)
        {
            _states[arc.Tail].Cache.Move(arc, EstimateOf(vertex));

            // The tail may have lost a forward neighbour, and turn light.
            if (IsHeavy(arc.Tail))
            {
                ScanIfDue(arc.Tail);
            }
        }
    }

    private void Relax(CachedArc arc)
    {
        ArcsScanned++;
        if (EstimateOf(arc.Tail) < EstimateOf(arc.Head) - 1)
        {
            Paths.Labels[arc.Head] = new(EstimateOf(arc.Tail) + 1, arc.Tail);
            _lowered.Push(EstimateOf(arc.Head), arc.Head);
        }
    }

    private sealed class VertexState
    {
        public Cache Cache { get; } = new();

        public List<CachedArc> InArcs { get; } = [];

        public bool IsHeavy { get; set; }

        /// <summary>The estimate at the last scan of the forward neighbourhood.</summary>
        public int ScannedAt { get; set; } = Distances<int>.Unreachable;

        /// <summary>The estimate that all in-neighbours have been told.</summary>
        public int AnnouncedAt { get; set; } = Distances<int>.Unreachable;
    }
}
