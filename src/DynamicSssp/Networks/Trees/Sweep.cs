using System.Numerics;
using System.Runtime.InteropServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Networks.Trees;

/// <summary>Keeps a value for each vertex that follows from the values at the tails of its tight in-arcs.</summary>
/// <remarks>
/// It corrects the nearest vertices first, and goes on only from those whose value has changed. Along a cycle of flat
/// arcs a stale value would support itself. So all that flat arcs lead to from a corrected vertex, its plateau, is
/// emptied and then filled from outside.
/// </remarks>
internal abstract class Sweep<TWeight, TValue>(TightArcs<TWeight> arcs, TValue empty)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private readonly MinHeap<TWeight> _due = new();
    private readonly VertexSet _plateau = new();
    private readonly List<TValue> _plateauBefore = [];
    private readonly List<int> _changed = [];
    private TValue[] _values = [];

    /// <summary>The vertices whose value the last run has changed.</summary>
    public ReadOnlySpan<int> Changed => CollectionsMarshal.AsSpan(_changed);

    protected TightArcs<TWeight> Arcs => arcs;

    public TValue this[int vertex]
    {
        get => _values[vertex];
        protected set => _values[vertex] = value;
    }

    protected void Reserve(int vertexCount, TValue initial)
    {
        Arrays.Reserve(ref _values, vertexCount, initial);
        _plateau.Reserve(vertexCount);
    }

    /// <summary>Has the next run correct a vertex that has a route.</summary>
    protected void MakeDue(int vertex) => _due.Push(arcs.DistanceOf(vertex), vertex);

    protected void Run()
    {
        Arrays.ClearAndTrim(_changed);
        while (_due.Count > 0)
        {
            EmptyNearestPlateau(out bool hasFlatArcs);
            if (hasFlatArcs)
            {
                FillAlongFlatArcs(_plateau);
            }
            else
            {
                foreach (int vertex in _plateau.Members)
                {
                    _values[vertex] = Gather(vertex);
                }
            }

            for (int i = 0; i < _plateau.Count; i++)
            {
                if (!AreEqual(_plateauBefore[i], _values[_plateau[i]]))
                {
                    PassOnChange(_plateau[i]);
                }
            }

            _plateau.Clear();
            _plateauBefore.Clear();
        }
    }

    /// <summary>
    /// The value of a vertex from those at the tails of its tight in-arcs, of which some may be empty.
    /// </summary>
    protected abstract TValue Gather(int vertex);

    /// <summary>Fills an emptied plateau whose values depend on each other.</summary>
    protected abstract void FillAlongFlatArcs(VertexSet plateau);

    protected abstract bool AreEqual(TValue one, TValue other);

    protected bool IsFlat(int tail, Arc<TWeight> arc) =>
        arcs.IsFlat(tail, arc.Other) && arcs.IsTight(tail, arc.Weight, arc.Other);

    private void EmptyNearestPlateau(out bool hasFlatArcs)
    {
        hasFlatArcs = false;
        TWeight distance = _due.MinKey;
        while (_due.Count > 0 && _due.MinKey == distance)
        {
            _plateau.Add(_due.Pop(out _));
        }

        for (int next = 0; next < _plateau.Count; next++)
        {
            int vertex = _plateau[next];
            _plateauBefore.Add(_values[vertex]);
            _values[vertex] = empty;
            foreach (Arc<TWeight> arc in arcs.Out[vertex])
            {
                if (IsFlat(vertex, arc))
                {
                    hasFlatArcs = true;
                    _plateau.Add(arc.Other);
                }
            }
        }
    }

    private void PassOnChange(int vertex)
    {
        _changed.Add(vertex);
        foreach ((int head, TWeight weight) in arcs.Out[vertex])
        {
            if (!arcs.IsFlat(vertex, head) && arcs.IsTight(vertex, weight, head))
            {
                MakeDue(head);
            }
        }
    }
}
