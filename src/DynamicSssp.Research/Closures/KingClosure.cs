using System.Diagnostics.CodeAnalysis;
using System.Numerics;
using DynamicSssp.GraphStorage;
using DynamicSssp.Research.Closures;
using DynamicSssp.Threading;

namespace DynamicSssp.Research;

/// <summary>
/// Whether one vertex can reach another, in constant time under insertions and removals: King's deterministic
/// transitive closure.
/// </summary>
/// <remarks>
/// <para>
/// An insertion takes O(n² log n) time. Building takes O(n³ log n). Those two pay for all removals. The structure has
/// log₂ n layers, and takes 20 bytes for each pair of vertices in each.
/// </para>
/// <para>One thread may update; between updates any number may query.</para>
/// </remarks>
/// <example>
/// <code>
/// //  0 --> 1 --> 2
/// var closure = KingClosure.Of(Graph.Directed&lt;int&gt;(3, [new(0, 1, 1), new(1, 2, 1)]));
/// closure.RemoveEdge(0, 1);
/// bool reaches = closure.CanReach(0, 2); // false
/// </code>
/// </example>
public sealed class KingClosure
{
    // The lists of pairs that one layer hands to the next, with their room to grow.
    private const int ScratchBytesPerPair = 32;

    private readonly GraphStore<int> _graph;
    private long _now;

    private KingClosure(
        GraphStore<int> graph, int layerCount, IProgress<double>? progress, CancellationToken cancellationToken)
    {
        _graph = graph;
        _now = 1;
        var arcs = new BitMatrix(graph.VertexCount);
        foreach ((int tail, int head) in graph.ToGraph().Edges.SelectMany(edge => ArcsOf(edge.Source, edge.Target)))
        {
            arcs.Set(tail, head);
        }

        var stage = new ProgressStage(progress, 0, 100);
        Layers = new ClosureLayer[layerCount];
        for (int layer = 0; layer < layerCount; layer++)
        {
            Layers[layer] = new ClosureLayer(graph.VertexCount);
            arcs = Layers[layer].Build(arcs, _now, share =>
            {
                cancellationToken.ThrowIfCancellationRequested();
                stage.Advance(share / layerCount);
            });
        }

        progress?.Report(1);
    }

    /// <summary>
    /// The work so far, construction included: each look at a pair of vertices in a layer counts once. Building
    /// looks at 64 pairs at a time, which counts once too.
    /// </summary>
    public long EdgesScanned => Layers.Sum(layer => layer.Work);

    /// <summary>
    /// Layer i, counted from 1, joins the ends of every path of at most 2^i edges. The path's latest centre finds it:
    /// each half of the path on either side of that vertex has been an arc of the layer since its trees were built.
    /// </summary>
    internal ClosureLayer[] Layers { get; }

    /// <summary>Copies a graph and finds its transitive closure.</summary>
    /// <typeparam name="TWeight">The type of the weights, which are ignored.</typeparam>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="maxBytes">The most memory that the layers may take: 2 GiB if not given.</param>
    /// <returns>The structure.</returns>
    /// <exception cref="InvalidOperationException">
    /// The layers would be too large. That is known before the work starts.
    /// </exception>
    [SuppressMessage("ApiDesign", "RS0027", Justification = "The longer overload has no optional parameter.")]
    public static KingClosure Of<TWeight>(Graph<TWeight> graph, long maxBytes = MemoryLimit.Default)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight> =>
        Of(graph, maxBytes, progress: null, CancellationToken.None);

    /// <summary>The same with progress and cancellation.</summary>
    /// <param name="graph">The graph to start from.</param>
    /// <param name="maxBytes">The most memory that the layers may take.</param>
    /// <param name="progress">Is told the share of the work that is done: rising, and 1 last.</param>
    /// <param name="cancellationToken">Stops the build.</param>
    /// <exception cref="OperationCanceledException">The build was cancelled.</exception>
    /// <inheritdoc cref="Of{TWeight}(Graph{TWeight}, long)"/>
    public static KingClosure Of<TWeight>(
        Graph<TWeight> graph, long maxBytes, IProgress<double>? progress, CancellationToken cancellationToken)
        where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    {
        ArgumentNullException.ThrowIfNull(graph);
        cancellationToken.ThrowIfCancellationRequested();
        int longestPath = Math.Max(graph.VertexCount - 1, 2);
        int layerCount = BitOperations.Log2((uint)longestPath - 1) + 1;
        double pairCount = (double)graph.VertexCount * graph.VertexCount;
        double bytes = pairCount * ((layerCount * ClosureLayer.BytesPerPair) + ScratchBytesPerPair);
        MemoryLimit.ThrowIfExceeded(bytes, maxBytes, nameof(DynamicRouter<>));
        return new KingClosure(Unweighted.CopyOf(graph), layerCount, progress, cancellationToken);
    }

    /// <summary>Tells whether a path leads from one vertex to another.</summary>
    /// <param name="source">The start of the path.</param>
    /// <param name="target">The end of the path.</param>
    /// <returns><see langword="true"/> if there is one. Each vertex reaches itself.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public bool CanReach(int source, int target)
    {
        Arguments.ThrowIfUnknownVertex(source, _graph.VertexCount);
        Arguments.ThrowIfUnknownVertex(target, _graph.VertexCount);
        return Layers[^1].CountOf(source, target) > 0;
    }

    /// <summary>Adds an edge.</summary>
    /// <param name="source">The vertex that the edge leaves.</param>
    /// <param name="target">The vertex that the edge enters.</param>
    /// <returns><see langword="false"/> if the pair had an edge already.</returns>
    /// <exception cref="ArgumentOutOfRangeException">A vertex is unknown.</exception>
    public bool AddEdge(int source, int target)
    {
        if (_graph.AddEdge(source, target, weight: 1) == EdgeChange.None)
        {
            return false;
        }

        List<(int, int)> arcs = ArcsOf(source, target);
        _now++;
        foreach (ClosureLayer layer in Layers)
        {
            arcs = layer.Insert(arcs, centre: source, _now);
        }

        return true;
    }

    /// <inheritdoc cref="IDecrementalGraph{TWeight}.RemoveEdge"/>
    public bool RemoveEdge(int source, int target)
    {
        if (_graph.RemoveEdge(source, target) == EdgeChange.None)
        {
            return false;
        }

        List<(int, int)> arcs = ArcsOf(source, target);
        foreach (ClosureLayer layer in Layers)
        {
            arcs = layer.Remove(arcs);
        }

        return true;
    }

    private List<(int, int)> ArcsOf(int source, int target)
    {
        if (source == target)
        {
            return [];
        }

        return _graph.IsDirected ? [(source, target)] : [(source, target), (target, source)];
    }
}
