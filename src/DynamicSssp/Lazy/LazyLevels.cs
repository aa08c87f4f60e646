using System.Diagnostics;
using System.Numerics;
using DynamicSssp.Rounding;
using DynamicSssp.Storage;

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
    private readonly Estimates<TWeight> _estimates;
    private readonly Dictionary<int, LazyLevel<TWeight>> _levels = [];
    private readonly Dictionary<int, int> _retirements = [];
    private long _scannedByRetired;
    private int _maxDegree;

    // The n that rounding and thresholds are made for.
    private int _capacity;
    private Scales<TWeight> _scales;

    public LazyLevels(GraphStore<TWeight> graph, int source, ErrorBudget budget)
    {
        Graph = graph;
        _budget = budget;
        _capacity = graph.VertexCount;
        _scales = new Scales<TWeight>(_capacity, budget.Epsilon, budget.Rounding);
        _maxDegree = Enumerable.Range(0, graph.VertexCount).Max(vertex => graph.Out[vertex].Length);
        _estimates = new Estimates<TWeight>(graph, source, new Census<TWeight>(budget.Epsilon));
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
        Repair(Graph.AddEdge(source, target, weight), source, target) == EdgeChange.Added;

    public void DecreaseWeight(int source, int target, TWeight weight) =>
        Repair(Graph.DecreaseWeight(source, target, weight), source, target);

    private EdgeChange Repair(EdgeChange change, int source, int target)
    {
        if (change == EdgeChange.None)
        {
            return change;
        }

        // The estimates go first, as a level relaxes arcs in them, and the tails must be reachable there by then.
        bool hadOverflowed = _estimates.HasOverflowed;
        int arc = Graph.Out.IndexOf(source, target);
        int reverseArc = Graph.IsDirected ? -1 : Graph.Out.IndexOf(target, source);
        Debug.Assert(arc >= 0, "The graph has the edge already.");
        _estimates.InsertEdge(source, arc);
        if (reverseArc >= 0)
        {
            _estimates.InsertEdge(target, reverseArc);
        }

        int degree = Math.Max(Graph.Out[source].Length, Graph.Out[target].Length);
        if (_estimates.HasOverflowed != hadOverflowed)
        {
            DropAllLevels();
        }
        else if (degree > _maxDegree)
        {
            _maxDegree = degree;
            TWeight depth = ExactDepth();
            if (depth != _estimates.ExactDepth)
            {
                _estimates.SetExactDepth(depth);
            }
        }

        foreach (LazyLevel<TWeight> level in _levels.Values)
        {
            level.InsertEdge(source, arc);
            if (reverseArc >= 0)
            {
                level.InsertEdge(target, reverseArc);
            }
        }

        BuildAndRetireLevels();
        return change;
    }

    /// <summary>The start of the first scale that needs rounding or can have a heavy vertex.</summary>
    private TWeight ExactDepth()
    {
        // Only an exact tree can tell a distance that just fits the type from one that does not.
        if (!_scales.AreUsable || _estimates.HasOverflowed)
        {
            return Distances<TWeight>.TooFar;
        }

        if (!Distances<TWeight>.IsInteger)
        {
            return TWeight.Zero;
        }

        int scale = 0;
        while (scale < _scales.FirstRounded && _maxDegree < ThresholdsOf(_scales[scale]).ToRise(1))
        {
            scale++;
        }

        return _scales.StartOf(scale);
    }

    private Thresholds ThresholdsOf(Rounding<TWeight> rounding) =>
        _budget.Thresholds ?? Thresholds.For(_capacity, error: _budget.Laziness * rounding.Tau);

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
                _levels[scale] = new(_estimates, _capacity, rounding, ThresholdsOf(rounding), _budget.LongEdges);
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
