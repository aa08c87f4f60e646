using System.Collections.Immutable;
using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Model;

/// <summary>The edges of a network, open or closed, in bundles: all that lead from one vertex to another.</summary>
/// <remarks>A two-way edge is in two bundles. A change to a bundle of k edges takes O(log k) time.</remarks>
internal sealed class Bundles<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Most bundles have one edge, and are not in here.
    private readonly Dictionary<(int Tail, int Head), SortedSet<Member<TWeight>>> _parallel = [];
    private EdgeState<TWeight>[] _edges = [];

    // Whether parallel edges have ever left each vertex. For most that spares a look into the dictionary.
    private bool[] _mayHaveParallel = [];

    /// <summary>An arc for each bundle. In place of a weight it has the number of the bundle's best edge.</summary>
    public GraphStore<int> Shape { get; private init; } = new(Graph.Directed<int>(0, []));

    /// <summary>The bundles with more than one edge.</summary>
    public IEnumerable<(int Tail, int Head)> ParallelBundles => _parallel.Keys;

    /// <summary>The state of an edge. Setting it leaves the bundles to <see cref="Replace"/>.</summary>
    public EdgeState<TWeight> this[int edge]
    {
        get => _edges[edge];
        set
        {
            Arrays.Reserve(ref _edges, edge + 1L);
            _edges[edge] = value;
        }
    }

    /// <summary>Bundles many edges at once. The number of each is its position.</summary>
    public static Bundles<TWeight> Of(int vertexCount, ReadOnlySpan<EdgeState<TWeight>> edges)
    {
        int arcCount = 0;
        foreach (EdgeState<TWeight> edge in edges)
        {
            arcCount = checked(arcCount + edge.DirectionCount);
        }

        var arcs = ImmutableArray.CreateBuilder<Edge<int>>(arcCount);
        for (int edge = 0; edge < edges.Length; edge++)
        {
            arcs.Add(new(edges[edge].Source, edges[edge].Target, edge));
            if (edges[edge].DirectionCount == 2)
            {
                arcs.Add(new(edges[edge].Target, edges[edge].Source, edge));
            }
        }

        // Of parallel arcs the store keeps the lightest, which is that of the first edge. The others then join it.
        var graph = new Graph<int>(vertexCount, arcs.MoveToImmutable(), isDirected: true);
        var bundles = new Bundles<TWeight> { Shape = new(graph), _edges = edges.ToArray() };
        foreach ((int tail, int head, int edge) in bundles.Shape.EdgeCount < arcCount ? graph.Edges : [])
        {
            if (bundles.BestEdge(tail, head) != edge)
            {
                bundles.Replace(tail, head, new(Before: null, After: Member<TWeight>.Of(edge, edges[edge])));
            }
        }

        return bundles;
    }

    /// <summary>Starts to load the state of an edge that is or was there.</summary>
    public void Prefetch(int edge) => Arrays.Prefetch(ref _edges[edge]);

    /// <summary>Whether an edge is sure to be alone in its bundles, whose state is then its own.</summary>
    public bool IsAlone(in EdgeState<TWeight> edge) => !MayHaveParallel(edge.Source) && !MayHaveParallel(edge.Target);

    public bool MayHaveParallel(int tail) => tail < _mayHaveParallel.Length && _mayHaveParallel[tail];

    /// <summary>The best edge of a bundle that exists.</summary>
    public int BestEdge(int tail, int head) => Shape.Out[tail][Shape.Out.IndexOf(tail, head)].Weight;

    /// <inheritdoc cref="Member{TWeight}.Lightest"/>
    public IEnumerable<int> LightestEdges(int tail, int head) =>
        ParallelEdges(tail, head) is { } members ? Member<TWeight>.Lightest(members) : [BestEdge(tail, head)];

    public DirectedEdge.Enumerator DirectionsOf(int edge) => new(edge, _edges[edge].DirectionCount);

    /// <summary>The vertices that an edge leaves and enters, in one direction.</summary>
    public (int Tail, int Head) EndsOf(DirectedEdge directed)
    {
        ref EdgeState<TWeight> edge = ref _edges[directed.Edge];
        return directed.IsBackward ? (edge.Target, edge.Source) : (edge.Source, edge.Target);
    }

    /// <summary>An edge in the direction in which it leaves one of its ends.</summary>
    public DirectedEdge Leaving(int edge, int tail) => new(edge, IsBackward: _edges[edge].Source != tail);

    /// <summary>The edges of a bundle, best first, if it has more than one.</summary>
    public SortedSet<Member<TWeight>>? ParallelEdges(int tail, int head) =>
        MayHaveParallel(tail) ? _parallel.GetValueOrDefault((tail, head)) : null;

    /// <summary>Fills a list with the edges that leave a vertex, or that enter it, open or closed.</summary>
    public void ListDirected(int vertex, bool areOut, List<DirectedEdge> edges)
    {
        edges.Clear();
        foreach ((int other, int best) in (areOut ? Shape.Out : Shape.In)[vertex])
        {
            (int tail, int head) = areOut ? (vertex, other) : (other, vertex);
            if (ParallelEdges(tail, head) is not { } members)
            {
                edges.Add(Leaving(best, tail));
                continue;
            }

            foreach (Member<TWeight> member in members)
            {
                edges.Add(Leaving(member.Edge, tail));
            }
        }
    }

    /// <summary>The edges into and out of a vertex, each once, in the order in which they were added.</summary>
    public List<int> EdgesOf(int vertex)
    {
        List<int> edges = [];
        foreach ((int head, int best) in Shape.Out[vertex])
        {
            AddEdges(edges, (vertex, head), best);
        }

        foreach ((int tail, int best) in Shape.In[vertex])
        {
            AddEdges(edges, (tail, vertex), best);
        }

        return [.. InOrder(edges).Distinct()];
    }

    /// <summary>Sorts edges into the order in which they were added.</summary>
    public IEnumerable<int> InOrder(IEnumerable<int> edges) => edges.OrderBy(edge => _edges[edge].Order);

    /// <summary>Adds an edge to a bundle, changes it, or removes it.</summary>
    /// <returns>The best edge of the bundle before and after.</returns>
    public MemberChange<TWeight> Replace(int tail, int head, in MemberChange<TWeight> change)
    {
        (Member<TWeight>? before, Member<TWeight>? after) = change;
        if (MayHaveParallel(tail) && _parallel.TryGetValue((tail, head), out SortedSet<Member<TWeight>>? members))
        {
            return ReplaceAmong(members, tail, head, change);
        }

        if (after is null)
        {
            Shape.RemoveEdge(tail, head);
        }
        else if (before is null && Shape.TryGetWeight(tail, head, out int other))
        {
            members = [Member<TWeight>.Of(other, _edges[other])];
            AddParallel(tail, head, members);
            return ReplaceAmong(members, tail, head, change);
        }
        else if (before is null)
        {
            Shape.AddEdge(tail, head, after.Value.Edge);
        }

        return change;
    }

    /// <summary>A copy with only the vertices and edges that are kept, under their new numbers.</summary>
    public Bundles<TWeight> Renumbered(Renumbering vertices, Renumbering edges)
    {
        var copy = new Bundles<TWeight> { _edges = new EdgeState<TWeight>[Arrays.WithSpare(edges.Kept.Length)] };
        for (int edge = 0; edge < edges.Kept.Length; edge++)
        {
            EdgeState<TWeight> state = _edges[edges.Kept[edge]];
            copy._edges[edge] = state with { Source = vertices[state.Source], Target = vertices[state.Target] };
        }

        copy.Shape.CopyFrom(Shape, vertices.Kept.Length, new NewNumbers(vertices, edges));
        foreach (((int tail, int head), SortedSet<Member<TWeight>> members) in _parallel)
        {
            SortedSet<Member<TWeight>> copies = [.. members.Select(old => old with { Edge = edges[old.Edge] })];
            copy.AddParallel(vertices[tail], vertices[head], copies);
        }

        return copy;
    }

    private void AddParallel(int tail, int head, SortedSet<Member<TWeight>> members)
    {
        _parallel.Add((tail, head), members);
        Arrays.Reserve(ref _mayHaveParallel, tail + 1L);
        _mayHaveParallel[tail] = true;
    }

    private MemberChange<TWeight> ReplaceAmong(
        SortedSet<Member<TWeight>> members, int tail, int head, in MemberChange<TWeight> change)
    {
        Member<TWeight> bestBefore = members.Min;
        change.ApplyTo(members);
        if (members.Count == 1)
        {
            _parallel.Remove((tail, head));
        }

        Shape.SetWeight(tail, head, members.Min.Edge);
        return new(bestBefore, members.Min);
    }

    private void AddEdges(List<int> edges, (int Tail, int Head) bundle, int best)
    {
        if (_parallel.TryGetValue(bundle, out SortedSet<Member<TWeight>>? members))
        {
            edges.AddRange(members.Select(member => member.Edge));
        }
        else
        {
            edges.Add(best);
        }
    }

    private readonly struct NewNumbers(Renumbering vertices, Renumbering edges) : IArcMap<int, int>
    {
        public int OriginalOf(int vertex) => vertices.Kept[vertex];

        public void Prefetch(Arc<int> arc)
        {
        }

        public bool TryMap(int original, Arc<int> arc, out Arc<int> copy)
        {
            copy = new(vertices[arc.Other], edges[arc.Weight]);
            return true;
        }
    }
}
