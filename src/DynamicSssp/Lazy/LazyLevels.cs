using System.Numerics;
using DynamicSssp.Arithmetic;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;
using DynamicSssp.Rounding;

namespace DynamicSssp.Lazy;

/// <summary>
/// The levels of a lazy tree. It passes each update to them, and keeps one for each scale in which an estimate lies.
/// </summary>
internal sealed class LazyLevels<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    /// <summary>
    /// A level that has been dropped this often stays from then on, even when no estimate lies in its scale. So
    /// rebuilding costs a constant factor at most.
    /// </summary>
    private const int MaxRetirements = 2;

    private readonly ErrorBudget _budget;
    private readonly Tuning _tuning;
    private readonly Estimates<TWeight> _estimates;
    private readonly Dictionary<int, LazyLevel<TWeight>> _levels = [];
    private readonly Dictionary<int, int> _retirements = [];
    private long _scannedByRetired;
    private bool _hasDenseVertex;
    private bool _isStillExact;

    // The n that rounding and thresholds are made for.
    private int _capacity;
    private Scales<TWeight> _scales;

    public LazyLevels(GraphStore<TWeight> graph, int source, ErrorBudget budget, Tuning tuning)
    {
        Graph = graph;
        _budget = budget;
        _tuning = tuning;
        _isStillExact = tuning.StartsExact;
        _capacity = graph.VertexCount;
        _scales = new Scales<TWeight>(_capacity, budget.Epsilon, budget.Rounding);
        _hasDenseVertex = Enumerable.Range(0, graph.VertexCount).Any(IsDense);
        _estimates = new Estimates<TWeight>(graph, source, new Census<TWeight>(budget.Epsilon), tuning.DenseDegree);
        _estimates.SetExactDepth(ExactDepth());
        BuildAndRetireLevels();
    }

    public GraphStore<TWeight> Graph { get; }

    public PathTree<TWeight> Paths => _estimates.Paths;

    public IReadOnlyCollection<LazyLevel<TWeight>> Levels => _levels.Values;

    public long ArcsScanned => _scannedByRetired + _estimates.ArcsScanned + Levels.Sum(level => level.ArcsScanned);

    public int AddVertex()
    {
        _estimates.Reserve(Graph.VertexCount + 1L);
        int vertex = Graph.AddVertex();
        if (vertex == _capacity)
        {
            _capacity = Arrays.Length(Graph.VertexCount, spare: vertex - 1);
            _scales = new Scales<TWeight>(_capacity, _budget.Epsilon, _budget.Rounding);
            DropAllLevels();
            BuildAndRetireLevels();
        }

        return vertex;
    }

    public bool AddEdge(int source, int target, TWeight weight) =>
        Repair(Graph.AddEdge(source, target, weight), new(source, target, weight)) == EdgeChange.Added;

    public void DecreaseWeight(int source, int target, TWeight weight) =>
        Repair(Graph.DecreaseWeight(source, target, weight), new(source, target, weight));

    private EdgeChange Repair(EdgeChange change, Edge<TWeight> edge)
    {
        if (change == EdgeChange.None)
        {
            return change;
        }

        // The estimates go first, as a level relaxes arcs in them, and the tails must be reachable there by then.
        bool hadOverflowed = _estimates.HasOverflowed;
        _estimates.InsertEdge(edge, Graph.IsDirected);
        if (_estimates.HasOverflowed != hadOverflowed)
        {
            DropAllLevels();
        }

        LowerExactDepthIfDue(edge);
        if (_levels.Count > 0)
        {
            InsertIntoLevels(edge, isNew: change == EdgeChange.Added);
        }

        BuildAndRetireLevels();
        return change;
    }

    private void InsertIntoLevels(Edge<TWeight> edge, bool isNew)
    {
        foreach (LazyLevel<TWeight> level in _levels.Values)
        {
            // Both arcs go in before a label falls, as a new Cache takes all arcs of its vertex.
            level.InsertEdge(edge.Source, new(edge.Target, edge.Weight), isNew);
            if (!Graph.IsDirected && edge.Source != edge.Target)
            {
                level.InsertEdge(edge.Target, new(edge.Source, edge.Weight), isNew);
            }

            level.SettleWithinAllowance();
        }
    }

    private void LowerExactDepthIfDue(Edge<TWeight> edge)
    {
        bool becomesDense = !_hasDenseVertex && (IsDense(edge.Source) || IsDense(edge.Target));
        bool becomesLazy = _isStillExact && HasExactTreeBecomeExpensive();
        if (becomesDense || becomesLazy)
        {
            _hasDenseVertex |= becomesDense;
            _isStillExact &= !becomesLazy;
            _estimates.SetExactDepth(ExactDepth());
        }
    }

    private bool IsDense(int vertex) => Graph.Out[vertex].Length >= _tuning.DenseDegree;

    /// <summary>Whether levels could spare most of its work, or are needed to keep the bound on total work.</summary>
    private bool HasExactTreeBecomeExpensive()
    {
        long scanned = _estimates.ArcsScanned;
        return _estimates.DenseArcsRescanned > scanned / 2
            || scanned > Graph.EdgeCount + ((long)Graph.VertexCount * Graph.VertexCount);
    }

    /// <summary>The start of the first scale that needs rounding or can have a heavy vertex.</summary>
    private TWeight ExactDepth()
    {
        // Only an exact tree can tell a distance that just fits the type from one that does not.
        if (_isStillExact || !_scales.AreUsable || _estimates.HasOverflowed)
        {
            return Distances<TWeight>.TooFar;
        }

        if (!Distances<TWeight>.IsInteger)
        {
            return TWeight.Zero;
        }

        int scale = 0;
        while (scale < _scales.FirstRounded && (!_hasDenseVertex || PlanFor(_scales[scale]).MaxHeaviness == 0))
        {
            scale++;
        }

        return _scales.StartOf(scale);
    }

    private LevelPlan PlanFor(Rounding<TWeight> rounding) => new(_budget, _capacity, rounding.Tau, rounding.Depth);

    /// <summary>
    /// Builds a level for each scale that has gained an estimate, and retires those of the scales that have none left.
    /// A new level can lower estimates into further scales, which are handled in turn.
    /// </summary>
    private void BuildAndRetireLevels()
    {
        while (_estimates.Census.Changed.TryPop(out int scale))
        {
            bool isNeeded = _estimates.Census.IsOccupied(scale);
            if (isNeeded && !_levels.ContainsKey(scale))
            {
                Rounding<TWeight> rounding = _scales[scale];
                _levels[scale] = new(_estimates, rounding, PlanFor(rounding), _tuning);
            }
            else if (!isNeeded)
            {
                Retire(scale);
            }
        }
    }

    /// <summary>Drops the level of a scale, if it has one and has not been retired too often.</summary>
    private void Retire(int scale)
    {
        int retirements = _retirements.GetValueOrDefault(scale);
        if (retirements < MaxRetirements && _levels.Remove(scale, out LazyLevel<TWeight>? level))
        {
            _scannedByRetired += level.ArcsScanned;
            _retirements[scale] = retirements + 1;
        }
    }

    private void DropAllLevels()
    {
        _scannedByRetired += Levels.Sum(level => level.ArcsScanned);
        _levels.Clear();
        _retirements.Clear();
        _estimates.SetExactDepth(ExactDepth());
    }
}
