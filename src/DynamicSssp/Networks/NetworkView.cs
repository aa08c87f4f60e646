using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Arithmetic;
using DynamicSssp.Keys;
using DynamicSssp.Networks.Model;
using DynamicSssp.Networks.Queries;
using DynamicSssp.Networks.Turns;
using DynamicSssp.Routing;
using DynamicSssp.Routing.Queries;
using static System.FormattableString;
using static System.Runtime.InteropServices.ImmutableCollectionsMarshal;

namespace DynamicSssp.Networks;

/// <summary>One source of arcs of a network, with the trees and routers that follow it.</summary>
internal sealed class NetworkView<TVertex, TEdge, TWeight>(
    Network<TVertex, TEdge, TWeight> network, ArcSource<TWeight> arcs)
    where TVertex : notnull
    where TEdge : notnull
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    // Null once the profile is disposed.
    private ArcSource<TWeight>? _arcs = arcs;

    public Network<TVertex, TEdge, TWeight> Network => network;

    /// <summary>A renumbering replaces it.</summary>
    public ArcSource<TWeight> Arcs => _arcs!;

    public List<NetworkPaths<TVertex, TEdge, TWeight>> Trees { get; } = [];

    public List<NetworkRouter<TVertex, TEdge, TWeight>> Routers { get; } = [];

    public bool IsFollowed => Trees.Count + Routers.Count > 0;

    public NetworkPaths<TVertex, TEdge, TWeight> PathsFrom(
        IEnumerable<TVertex> sources, ShortestPathOptions<TWeight>? options) =>
        options is { Reverse: true }
            ? throw new ArgumentException("For paths that lead to the sources, call PathsTo.", nameof(options))
            : CreateTree(sources, options ?? new());

    public NetworkPaths<TVertex, TEdge, TWeight> PathsTo(
        IEnumerable<TVertex> targets, ShortestPathOptions<TWeight>? options) =>
        CreateTree(targets, (options ?? new()) with { Reverse = true });

    public NetworkRouter<TVertex, TEdge, TWeight> CreateRouter(
        RouterOptions options, IEnumerable<TVertex>? order, CancellationToken cancellationToken)
    {
        // A lazy sequence may change the network, so it is read to its end first.
        TVertex[] keys = [.. order ?? []];
        cancellationToken.ThrowIfCancellationRequested();
        PrepareForFollower();
        Routers.Add(new NetworkRouter<TVertex, TEdge, TWeight>(this, options, keys, cancellationToken));
        network.Followers.ListHierarchies();
        return Routers[^1];
    }

    public void Forget(NetworkPaths<TVertex, TEdge, TWeight> tree)
    {
        network.ThrowIfViewsAreFixed();
        Trees.Remove(tree);
        network.Followers.Trees.Remove(tree);
        Arcs.ListsAllChanges = Trees.Exists(other => other.TracksChanges);
    }

    public void Forget(NetworkRouter<TVertex, TEdge, TWeight> router)
    {
        Routers.Remove(router);
        network.Followers.ListHierarchies();
    }

    /// <summary>Disposes the trees and routers, and frees the arcs.</summary>
    public void Close()
    {
        Array.ForEach([.. Trees], tree => tree.Dispose());
        Array.ForEach([.. Routers], router => router.Dispose());
        network.Followers.Views.Remove(this);
        _arcs = null;
    }

    /// <summary>The state of an agent that has come to a vertex by some edges.</summary>
    public int StateAfter(ReadOnlySpan<TEdge> cameBy, int vertex)
    {
        if (cameBy.IsEmpty)
        {
            return Arcs.StartOf(vertex);
        }

        KeyView<TEdge> keys = network.EdgeKeys.View;
        int last = keys.Find(cameBy[^1], nameof(cameBy));
        EdgeState<TWeight> edge = network.Graph.Bundles[last];
        if (!edge.LeadsTo(vertex))
        {
            throw new ArgumentException(
                Invariant($"The edge {cameBy[^1]} does not lead to {network.VertexKeys[vertex]}."), nameof(cameBy));
        }

        if (Arcs is not TurnGraph<TWeight> { States: var states })
        {
            return vertex;
        }

        // An earlier edge may have been removed since.
        int prefix = SequenceAutomaton.Empty;
        foreach (TEdge key in cameBy[Math.Max(cameBy.Length - states.Sequences.LongestSequence, 0)..])
        {
            prefix = keys.TryFind(key, out int number, nameof(cameBy))
                ? states.Sequences.NextAllowed(prefix, states.LetterOf(number))
                : SequenceAutomaton.Empty;
        }

        return states.StateOf(new DirectedEdge(last, IsBackward: edge.Target != vertex), prefix);
    }

    /// <summary>The route along a path of usable arcs, by the best edge of each.</summary>
    /// <param name="path">The states.</param>
    /// <param name="distance">The distance, with the two costs that follow.</param>
    /// <param name="costBefore">What comes before the first: the starting cost of a source, or part of an edge.</param>
    /// <param name="costAfter">The same after the last.</param>
    public Route<TVertex, TEdge, TWeight> RouteAlong(
        ReadOnlySpan<int> path, TWeight distance, TWeight costBefore = default, TWeight costAfter = default)
    {
        path = Arcs.IsEnd(path[^1]) ? path[..^1] : path;
        int[] numbers = ArrayPool<int>.Shared.Rent(path.Length);
        var soFar = new TWeight[path.Length];
        Arcs.ListSteps(path, numbers.AsSpan(0, path.Length - 1), soFar.AsSpan(1));
        var vertices = new TVertex[path.Length];
        var edges = new TEdge[path.Length - 1];
        (KeyTable<TVertex> vertexKeys, KeyTable<TEdge> edgeKeys) = (network.VertexKeys, network.EdgeKeys);
        vertices[0] = vertexKeys[Arcs.VertexOf(path[0])];
        soFar[0] = costBefore;
        for (int i = 1; i < path.Length; i++)
        {
            vertices[i] = vertexKeys[Arcs.VertexOf(path[i])];
            edges[i - 1] = edgeKeys[numbers[i - 1]];

            // The distance may have been rounded in another order.
            soFar[i] = TWeight.Min(Distances<TWeight>.Extend(soFar[i - 1], soFar[i]), distance);
        }

        soFar[^1] = costAfter == TWeight.Zero ? distance : soFar[^1];
        ArrayPool<int>.Shared.Return(numbers);
        return new(distance, AsImmutableArray(vertices), AsImmutableArray(edges), AsImmutableArray(soFar));
    }

    /// <exception cref="OverflowException">The walk is too long for the type.</exception>
    public Route<TVertex, TEdge, TWeight> RouteOf(Step<TWeight>[] walk)
    {
        TWeight distance = RouteAnswers.Read(walk[^1].Distance, walk[0].State, walk[^1].State, Arcs)!.Value;
        int count = walk.Length - (Arcs.IsEnd(walk[^1].State) ? 1 : 0);
        (var vertices, var edges, var soFar) = (new TVertex[count], new TEdge[count - 1], new TWeight[count]);
        for (int i = 0; i < count; i++)
        {
            vertices[i] = network.VertexKeys[Arcs.VertexOf(walk[i].State)];
            soFar[i] = walk[i].Distance;
        }

        for (int i = 1; i < count; i++)
        {
            edges[i - 1] = network.EdgeKeys[walk[i].Edge];
        }

        return new(distance, AsImmutableArray(vertices), AsImmutableArray(edges), AsImmutableArray(soFar));
    }

    /// <summary>Moves the trees and routers to a copy of the arcs under new numbers.</summary>
    /// <param name="renumbered">The copy.</param>
    /// <param name="vertices">The new numbers of the vertices.</param>
    /// <param name="states">Those of the states.</param>
    /// <param name="hierarchies">The hierarchies that have been built again so far, by their old selves.</param>
    public void Renumber(
        ArcSource<TWeight> renumbered,
        Renumbering vertices,
        Renumbering states,
        Dictionary<LiveHierarchy<TWeight>, LiveHierarchy<TWeight>> hierarchies)
    {
        renumbered.ListsAllChanges = Arcs.ListsAllChanges;
        _arcs = renumbered;
        if (IsFollowed)
        {
            Arcs.CatchUp();
            Arcs.ClearChanges();
        }

        Trees.ForEach(tree => tree.Renumber(states));
        Routers.ForEach(router => router.Renumber(vertices, states, hierarchies));
    }

    private NetworkPaths<TVertex, TEdge, TWeight> CreateTree(
        IEnumerable<TVertex> sources,
        ShortestPathOptions<TWeight> options,
        [CallerArgumentExpression(nameof(sources))] string? name = null)
    {
        ArgumentNullException.ThrowIfNull(sources, name);
        Arguments.ThrowIfBadMaxDistance(options.MaxDistance);

        // A lazy sequence may change the network, so it is read to its end first.
        TVertex[] keys = [.. sources];
        PrepareForFollower();
        int[] numbers = network.VertexKeys.View.FindAll(keys, name);
        var tree = new NetworkPaths<TVertex, TEdge, TWeight>(this, numbers, options);
        Trees.Add(tree);
        network.Followers.Trees.Add(tree);
        Arcs.ListsAllChanges |= tree.TracksChanges;
        return tree;
    }

    private void PrepareForFollower()
    {
        network.PrepareForFollower();
        Arcs.CatchUp();
        Arcs.ClearChanges();
    }
}
