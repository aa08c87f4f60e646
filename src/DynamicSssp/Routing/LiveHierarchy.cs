using System.Numerics;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Routing.Hierarchies;
using DynamicSssp.Threading;

namespace DynamicSssp.Routing;

/// <summary>
/// Keeps an order and its contraction in step with the shape of a graph, for any number of sets of weights.
/// </summary>
/// <remarks>A new edge gets its arc in place, until the hierarchy has grown so much that a rebuild pays.</remarks>
internal sealed partial class LiveHierarchy<TWeight>(IShape shape, bool isDirected, RouterOptions options)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// With more new edges than this and a share of the vertices, a batch goes straight to a rebuild.
    /// </summary>
    private const int MaxInsertionsInBatch = 512;

    private readonly List<RouteIndex<TWeight>> _indexes = [];

    // The vertices of the edges that need an arc, and the nodes of the edges that giving them one has moved.
    private readonly List<(int Source, int Target)> _inserted = [];
    private readonly List<(int Tail, int Head)> _moved = [];

    private Hierarchy? _hierarchy;
    private int _vertexCount = shape.VertexCount;

    public IShape Shape => shape;

    /// <summary>The options for rebuilds.</summary>
    public RouterOptions Options { get; } = options with { Order = [], Progress = null };

    public HierarchyBuilder Builder { get; } = new(shape, options with { Order = [], Progress = null });

    /// <summary>The sets of weights that it carries. Their sources all have its shape.</summary>
    public IReadOnlyList<RouteIndex<TWeight>> Indexes => _indexes;

    /// <summary>Null while there is none, and queries search from both ends.</summary>
    public Hierarchy? Hierarchy
    {
        get
        {
            FinishPutOffRebuild();
            return _hierarchy;
        }
    }

    /// <summary>The vertices, least important first.</summary>
    public int[] Order => Hierarchy?.Order() ?? [.. _refusedOrder.Union(Enumerable.Range(0, shape.VertexCount))];

    /// <summary>An update with more new edges is a batch, at whose end the user expects the work to be done.</summary>
    private int MaxInsertionsToPutOff => Options.HasTurns ? 256 : 16;

    public void Add(RouteIndex<TWeight> index) => _indexes.Add(index);

    public void Remove(RouteIndex<TWeight> index) => _indexes.Remove(index);

    /// <summary>Takes in the new vertices, and what has changed in each source of arcs.</summary>
    public void Update()
    {
        int firstNewVertex = _vertexCount;
        int insertedBefore = _inserted.Count;
        _vertexCount = shape.VertexCount;
        try
        {
            for (int vertex = firstNewVertex; vertex < _vertexCount; vertex++)
            {
                _hierarchy?.AddVertex(vertex);
            }

            foreach ((int source, int target) in _indexes[0].Arcs.ShapeChanges)
            {
                RecordShapeChange(source, target, isInsertion: shape.AreJoined(source, target));
            }

            foreach (RouteIndex<TWeight> index in _indexes)
            {
                index.RecordEdits(_isPutOff ? null : _hierarchy);
            }

            Repair(mayPutOff: _inserted.Count - insertedBefore <= MaxInsertionsToPutOff);
        }
        catch (OutOfMemoryException)
        {
            DoWithoutHierarchy();
        }

        _indexes.ForEach(static index => index.ForgetEdits());
        Arrays.ClearAndTrim(_moved);
        if (!_isPutOff)
        {
            Arrays.ClearAndTrim(_inserted);
        }
    }

    public void RecordShapeChange(int source, int target, bool isInsertion)
    {
        _changesUntilRetry--;
        if (!isInsertion)
        {
            Builder.RecordRemoval(source, target);
            return;
        }

        bool hasArc = _hierarchy?.HasArc(_hierarchy.NodeOf(source), _hierarchy.NodeOf(target)) ?? false;
        Builder.RecordInsertion(source, target, hasArc);
        if (!hasArc && _hierarchy is not null)
        {
            _inserted.Add((source, target));
        }
    }

    private void Repair(bool mayPutOff)
    {
        if (_isPutOff)
        {
            // Edges that come and go must not make the list grow without end.
            if (!mayPutOff || _inserted.Count > MaxInsertionsInBatch + (2L * shape.EdgeCount))
            {
                FinishPutOffRebuild();
            }
        }
        else if (Builder.HasShrunk)
        {
            Rebuild();
        }
        else if (_hierarchy is null)
        {
            if (_changesUntilRetry < 0)
            {
                Build(order: null);
            }
        }
        else if (!TryInsertEdges(_hierarchy) || !TryRepairWeights(_hierarchy))
        {
            PutOffRebuild();
            if (!mayPutOff || _wasQueriedSinceBuild)
            {
                FinishPutOffRebuild();
            }
        }
    }

    /// <returns>False if the hierarchy has grown too much, and must be built again.</returns>
    private bool TryInsertEdges(Hierarchy hierarchy)
    {
        if (_inserted.Count > MaxInsertionsInBatch + (hierarchy.NodeCount / 16))
        {
            return false;
        }

        EdgeInsertion? insertion = null;
        foreach ((int source, int target) in _inserted)
        {
            insertion ??= new(shape, isDirected, hierarchy, [.. _indexes.Select(static index => index.Metric!)])
            {
                MovesSource = Options.HasTurns,
            };
            if (!insertion.TryInsert(source, target, _maxDepth, _moved) || HasOutgrownLimits(hierarchy))
            {
                return false;
            }
        }

        return true;
    }

    /// <inheritdoc cref="TryInsertEdges"/>
    private bool TryRepairWeights(Hierarchy hierarchy)
    {
        foreach (RouteIndex<TWeight> index in _indexes)
        {
            if (index.TryUpdateEach(hierarchy, _moved))
            {
                continue;
            }

            // A wider lane may not fit.
            index.ChooseLane();
            if (HasOutgrownLimits(hierarchy))
            {
                return false;
            }

            index.Customize(hierarchy, ProgressStage.Silent, CancellationToken.None);
        }

        return !HasOutgrownLimits(hierarchy);
    }
}
