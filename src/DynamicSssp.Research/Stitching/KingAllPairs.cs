using System.Collections.Immutable;
using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
using System.Runtime.InteropServices;
using DynamicSssp.GraphStorage;
using DynamicSssp.Research.Stitching;
using static System.FormattableString;

namespace DynamicSssp.Research;

/// <summary>
/// Exact shortest paths between all pairs under any updates, for small whole weights above zero: King's deterministic
/// algorithm, which keeps the short distances in trees and stitches the long ones together.
/// </summary>
/// <remarks>
/// <para>
/// With b ≤ n the largest weight so far, let d = √(n b log n). An update takes O(n² d) amortised steps, after O(n³ d)
/// that are charged to building. A distance takes constant time, and a path scans the edges that leave its vertices.
/// Memory is O(n² d).
/// </para>
/// <para>
/// A weight above b, or a vertex beyond n, makes it build again with room for more. If that would pass the memory
/// limit, the update throws <see cref="InvalidOperationException"/> and changes nothing.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --2--> 1 --3--> 2
/// var pairs = new KingAllPairs(Graph.Directed&lt;int&gt;(3, [new(0, 1, 2), new(1, 2, 3)]));
/// pairs.SetWeight(0, 1, 1);
/// pairs.TryGetDistance(0, 2, out int distance); // 4
/// </code>
/// </example>
public sealed class KingAllPairs : IDynamicGraph<int>
{
    private readonly GraphStore<int> _graph;
    private readonly long _maxBytes;
    private readonly Func<int, int, DepthPlan> _planFor;

    // Null only during a rebuild, so that two sets of tables never take memory together.
    private ShortDistances? _shortDistances;

    // The work of all stitches, and of the trees from before the last rebuild.
    private long _work;

    /// <summary>Copies a graph and finds the distances between all pairs, in O(n³ + n · m log n) time.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="maxBytes">The most memory that the trees and tables may take: 2 GiB if not given.</param>
    /// <exception cref="ArgumentOutOfRangeException">A weight is zero.</exception>
    /// <exception cref="InvalidOperationException">
    /// The tables would be too large. That is known before the work starts.
    /// </exception>
    public KingAllPairs(Graph<int> graph, long maxBytes = MemoryLimit.Default)
        : this(graph, maxBytes, DepthPlan.For)
    {
    }

    internal KingAllPairs(Graph<int> graph, long maxBytes, Func<int, int, DepthPlan> planFor)
    {
        ArgumentNullException.ThrowIfNull(graph);
        _graph = new GraphStore<int>(graph, WeightRule.Positive);
        _maxBytes = maxBytes;
        _planFor = planFor;
        int maxWeight = _graph.ToGraph().Edges.Select(edge => edge.Weight).DefaultIfEmpty(1).Max();
        Build(CheckedPlan(graph.VertexCount, maxWeight));
    }

    /// <inheritdoc cref="IShortestPaths{TWeight}.CurrentGraph"/>
    public IGraphView<int> CurrentGraph => _graph;

    /// <summary>The work so far, construction included: each look at an edge or at a pair counts once.</summary>
    public long EdgesScanned => _work + Tables.Work;

    internal DepthPlan Plan { get; private set; }

    internal Stitch Stitch { get; private set; }

    private ShortDistances Tables =>
        _shortDistances ?? throw new InvalidOperationException("A rebuild has run out of memory.");

    /// <summary>Gets the distance from one vertex to another.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="distance">The distance, or zero if there is no path.</param>
    /// <returns><see langword="false"/> if there is no path.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public bool TryGetDistance(int source, int target, out int distance)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);
        bool isReachable = Stitch.Rows[source][target] < ShortDistances.Infinity;
        distance = isReachable ? Stitch.Rows[source][target] : 0;
        return isReachable;
    }

    /// <summary>Gets a shortest path from one vertex to another.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <param name="path">The vertices, the start first; empty if there is no path.</param>
    /// <inheritdoc cref="TryGetDistance"/>
    public bool TryGetPath(int source, int target, out ImmutableArray<int> path)
    {
        if (!TryGetDistance(source, target, out _))
        {
            path = [];
            return false;
        }

        List<int> vertices = [source];
        while (vertices[^1] != target)
        {
            vertices.Add(NextHop(vertices[^1], target));
        }

        path = [.. vertices];
        return true;
    }

    /// <inheritdoc/>
    /// <exception cref="InvalidOperationException">The tables would grow too large.</exception>
    public int AddVertex()
    {
        DepthPlan plan = PlanFor(_graph.VertexCount + 1, Plan.MaxWeight);
        int vertex = _graph.AddVertex();
        BuildIfChanged(plan);
        return vertex;
    }

    /// <inheritdoc/>
    public bool AddEdge(int source, int target, int weight) =>
        Update(source, target, weight, _graph.AddEdge) == EdgeChange.Added;

    /// <inheritdoc/>
    public bool RemoveEdge(int source, int target)
    {
        if (_graph.RemoveEdge(source, target) == EdgeChange.None)
        {
            return false;
        }

        Tables.Remove(source, target);
        Restitch();
        return true;
    }

    /// <inheritdoc/>
    public void SetWeight(int source, int target, int weight) => Update(source, target, weight, _graph.SetWeight);

    /// <inheritdoc/>
    public void DecreaseWeight(int source, int target, int weight) =>
        Update(source, target, weight, _graph.DecreaseWeight);

    /// <inheritdoc/>
    public void IncreaseWeight(int source, int target, int weight) =>
        Update(source, target, weight, _graph.IncreaseWeight);

    /// <inheritdoc cref="DynamicAllPairs{TWeight}.Apply(GraphUpdate{TWeight})"/>
    public void Apply(GraphUpdate<int> update) => update.Dispatch(this);

    /// <inheritdoc cref="DynamicAllPairs{TWeight}.Apply(ReadOnlySpan{GraphUpdate{TWeight}})"/>
    /// <exception cref="InvalidOperationException">A weight would make the tables too large.</exception>
    public void Apply(ReadOnlySpan<GraphUpdate<int>> updates)
    {
        // The limit must not stop the batch half way, so a trial finds the heaviest weight that takes effect.
        List<GraphEdit<int>> edits = [];
        _graph.Apply(updates, edits);
        int heaviest = edits.Select(edit => Math.Max(edit.Weight, WeightOf(edit.Source, edit.Target) ?? 0))
            .DefaultIfEmpty()
            .Max();
        _graph.Undo(CollectionsMarshal.AsSpan(edits));
        PlanFor(_graph.VertexCount, heaviest);
        _graph.ApplyThrough(this, updates);
    }

    private int NextHop(int vertex, int target)
    {
        foreach ((int head, int weight) in _graph.Out[vertex])
        {
            if (weight + Stitch.Rows[head][target] == Stitch.Rows[vertex][target])
            {
                return head;
            }
        }

        throw new UnreachableException("Each shortest path has a first edge.");
    }

    private int? WeightOf(int source, int target) =>
        _graph.TryGetWeight(source, target, out int weight) ? weight : null;

    /// <summary>The trees see a new weight as a removal and an insertion.</summary>
    private EdgeChange Update(int source, int target, int weight, Func<int, int, int, EdgeChange> changeGraph)
    {
        int? before = WeightOf(source, target);
        EdgeChange change = changeGraph(source, target, weight);
        if (change == EdgeChange.None || BuildIfChanged(PlanOrUndo(source, target, before, weight)))
        {
            return change;
        }

        if (change != EdgeChange.Added)
        {
            Tables.Remove(source, target);
        }

        Tables.Insert(source, target, weight);
        Restitch();
        return change;
    }

    private DepthPlan PlanOrUndo(int source, int target, int? before, int after)
    {
        try
        {
            return PlanFor(_graph.VertexCount, after);
        }
        catch (InvalidOperationException)
        {
            _ = before is { } weight ? _graph.SetWeight(source, target, weight) : _graph.RemoveEdge(source, target);
            throw;
        }
    }

    /// <summary>The present plan if it will do. Otherwise one with a quarter to spare, or as much as fits.</summary>
    private DepthPlan PlanFor(int vertexCount, int weight)
    {
        if (vertexCount <= Plan.Capacity && weight <= Plan.MaxWeight)
        {
            return Plan;
        }

        DepthPlan least = CheckedPlan(Math.Max(vertexCount, Plan.Capacity), Math.Max(weight, Plan.MaxWeight));
        for (int shift = 2; shift < 31; shift++)
        {
            int WithRoom(int needed, int present) => needed <= present ? present : needed + (needed >> shift);
            DepthPlan roomy = _planFor(WithRoom(vertexCount, Plan.Capacity), WithRoom(weight, Plan.MaxWeight));
            if (roomy.Bytes <= _maxBytes && FitsArrays(roomy))
            {
                return roomy;
            }
        }

        return least;
    }

    // This also keeps every distance, which is below n · b, under the mark for infinity.
    private static bool FitsArrays(DepthPlan plan) => plan.Capacity * (plan.Depth + 1.0) <= Array.MaxLength;

    private DepthPlan CheckedPlan(int vertexCount, int maxWeight)
    {
        DepthPlan plan = _planFor(vertexCount, maxWeight);
        string alternative = Invariant($"{nameof(DynamicAllPairs<>)}: this one grows with its weight of {maxWeight}");
        MemoryLimit.ThrowIfExceeded(plan.Bytes, _maxBytes, alternative);
        return FitsArrays(plan)
            ? plan
            : throw new InvalidOperationException($"No array can hold the tables. Use {alternative}.");
    }

    private bool BuildIfChanged(DepthPlan plan)
    {
        if (plan == Plan && !Tables.IsWornOut)
        {
            return false;
        }

        _work = EdgesScanned;
        Build(plan);
        return true;
    }

    [MemberNotNull(nameof(Plan), nameof(Stitch))]
    private void Build(DepthPlan plan)
    {
        Plan = plan;
        _shortDistances = null;
        _shortDistances = new ShortDistances(_graph.ToGraph(), plan);
        Restitch();
    }

    [MemberNotNull(nameof(Stitch))]
    private void Restitch()
    {
        Stitch = new Stitch(Tables, Plan);
        _work += Stitch.Work;
    }
}
