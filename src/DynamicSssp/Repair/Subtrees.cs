using System.Diagnostics;
using System.Numerics;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;
using DynamicSssp.Labels;

namespace DynamicSssp.Repair;

/// <summary>
/// Raises the labels of subtrees, and lists their vertices, which may then have better paths from outside.
/// </summary>
internal sealed class Subtrees<TWeight, TCost>(Adjacency<TWeight> outArcs, TCost cost)
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
    where TCost : struct, IPathCost<TWeight>
{
    /// <summary>The arcs of fewer vertices stay in the cache, in any order.</summary>
    private const int FewestToSort = 1024;

    // What is still to be scanned: the arcs of most vertices, and the vertices that have too many for that queue.
    private readonly ArcQueue<TWeight> _arcs = new(outArcs);
    private readonly Queue<int> _dense = [];

    // While a raise is paused: the arcs from raised vertices to children that are not raised yet.
    private readonly List<(int Parent, Arc<TWeight> Arc)> _rim = [];

    // For sorting: a bit for each vertex, all clear between calls.
    private ulong[] _isListed = [];

    private int[] _vertices = [];
    private int _count;
    private TWeight _lastOldDistance;

    public ReadOnlySpan<int> Vertices => _vertices.AsSpan(0, _count);

    /// <summary>The number of listed vertices and of the arcs out of them.</summary>
    public long Size { get; private set; }

    public long ArcsScanned { get; private set; }

    /// <summary>The arcs out of all vertices that have ever been cut off, counted when they were.</summary>
    public long ArcsCutOff { get; private set; }

    public void Reserve(long vertexCount)
    {
        Arrays.Reserve(ref _vertices, vertexCount);
        Arrays.Reserve(ref _isListed, (vertexCount / 64) + 1);
    }

    /// <summary>Puts a long list in the order of memory, in linear time, so that a pass over it streams.</summary>
    public void SortIfMany()
    {
        if (_count < Math.Max(FewestToSort, _isListed.Length))
        {
            return;
        }

        foreach (int vertex in Vertices)
        {
            _isListed[vertex >> 6] |= 1UL << vertex;
        }

        int count = 0;
        for (int word = 0; word < _isListed.Length; word++)
        {
            for (ulong bits = _isListed[word]; bits != 0; bits &= bits - 1)
            {
                _vertices[count++] = (word << 6) + BitOperations.TrailingZeroCount(bits);
            }
        }

        _count = count;
        Array.Clear(_isListed);
    }

    public void Clear()
    {
        _arcs.Clear();
        _dense.Clear();
        _count = 0;
        Size = 0;
    }

    /// <summary>
    /// Lists the subtree of a root, and makes it unreachable. It stops early as <see cref="TryRaise"/> does.
    /// </summary>
    public bool TryCutOff<TObserver>(Label<TWeight>[] labels, int root, TObserver observer, long maxSize)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        int start = _count;
        long scannedBefore = ArcsScanned;

        // A raise by zero lists the subtree, and records its old labels.
        bool isWhole = TryRaise(labels, root, labels[root].Distance, observer, maxSize);
        ArcsCutOff += ArcsScanned - scannedBefore;
        foreach (int vertex in Vertices[start..])
        {
            labels[vertex] = Label<TWeight>.Unreachable;
        }

        return isWhole;
    }

    /// <summary>Lists the subtree of a root, and raises its labels along with the root's.</summary>
    /// <remarks>
    /// It stops early and returns false once <see cref="Size"/> passes the limit. The labels are then unusable, unless
    /// it is resumed.
    /// </remarks>
    public bool TryRaise<TObserver>(
        Label<TWeight>[] labels, int root, TWeight rootDistance, TObserver observer, long maxSize)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        Debug.Assert(rootDistance >= labels[root].Distance, "A raise lowers no label.");
        int start = _count;
        Raise(labels, root, rootDistance, observer);
        return TryRaiseQueued(labels, start, observer, maxSize);
    }

    /// <summary>
    /// After an early stop, notes the children that are still to be raised. The raised may then get other parents.
    /// </summary>
    /// <returns>False, with nothing done, in a dense part, where that could scan most of the graph.</returns>
    public bool TryPause(Label<TWeight>[] labels)
    {
        if (_dense.Count > 0)
        {
            return false;
        }

        ArcsScanned += _arcs.Count;
        Size += _arcs.Count;
        while (_arcs.Count > 0)
        {
            for (ulong toChildren = _arcs.TakeBatch(labels, default(LeadsToChild)); toChildren != 0;)
            {
                _rim.Add(_arcs.Pop(ref toChildren));
            }
        }

        return true;
    }

    /// <summary>Goes on after an early stop or a pause, from the labels that the raised vertices have now.</summary>
    public bool TryResume<TObserver>(Label<TWeight>[] labels, TObserver observer, long maxSize)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        int start = _count;
        foreach ((int parent, Arc<TWeight> arc) in _rim)
        {
            RaiseChild(labels, parent, arc, observer);
        }

        _rim.Clear();
        return TryRaiseQueued(labels, start, observer, maxSize);
    }

    /// <summary>
    /// Whether the vertex that was raised last has risen little for its distance from the root. Few of the subtree's
    /// vertices then find a better way in.
    /// </summary>
    public bool HasRisenLittle(Label<TWeight>[] labels, TWeight oldRootDistance)
    {
        double rise = double.CreateSaturating(labels[_vertices[_count - 1]].Distance - _lastOldDistance);
        return rise < double.CreateSaturating(_lastOldDistance - oldRootDistance) / 8;
    }

    /// <summary>Raises all below the queued arcs. The vertices from the start on do not count in the size yet.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)] // So that the JIT has the budget to inline all that the loop calls.
    private bool TryRaiseQueued<TObserver>(Label<TWeight>[] labels, int start, TObserver observer, long maxSize)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        long scanned = 0;
        long maxWork = maxSize - Size;
        while (scanned + (_count - start) <= maxWork)
        {
            if (_arcs.Count > 0)
            {
                ulong toChildren = _arcs.TakeBatch(labels, default(LeadsToChild));
                scanned += _arcs.BatchCount;
                while (toChildren != 0)
                {
                    (int parent, Arc<TWeight> arc) = _arcs.Pop(ref toChildren);
                    RaiseChild(labels, parent, arc, observer);
                }
            }
            else if (_dense.TryPeek(out int vertex) && scanned + (2L * outArcs[vertex].Length) <= maxWork)
            {
                // Each of its arcs may list a vertex too.
                scanned += RaiseChildrenOfDense(labels, _dense.Dequeue(), observer);
            }
            else
            {
                break;
            }
        }

        ArcsScanned += scanned;
        Size += scanned + (_count - start);
        return _arcs.Count == 0 && _dense.Count == 0;
    }

    /// <returns>The number of arcs scanned.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private int RaiseChildrenOfDense<TObserver>(Label<TWeight>[] labels, int vertex, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        ReadOnlySpan<Arc<TWeight>> arcs = outArcs[vertex];
        foreach (Arc<TWeight> arc in arcs)
        {
            if (labels[arc.Other].Parent == vertex)
            {
                RaiseChild(labels, vertex, arc, observer);
            }
        }

        return arcs.Length;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void RaiseChild<TObserver>(Label<TWeight>[] labels, int parent, Arc<TWeight> arc, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight> =>
        Raise(labels, arc.Other, cost.Extend(labels[parent].Distance, arc.Other, arc.Weight), observer);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Raise<TObserver>(Label<TWeight>[] labels, int vertex, TWeight distance, TObserver observer)
        where TObserver : struct, ILabelObserver<TWeight>
    {
        // In a batch the arc from the parent may have become lighter. The relaxation sees to that gain.
        observer.RecordOldLabel(vertex);
        ref Label<TWeight> label = ref labels[vertex];
        _lastOldDistance = label.Distance;
        label.Distance = TWeight.MaxNative(distance, label.Distance);
        _vertices[_count++] = vertex;
        if (!_arcs.TryAddArcsOf(vertex))
        {
            _dense.Enqueue(vertex);
        }
    }

    private readonly struct LeadsToChild : IArcTest<TWeight>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Passes(int vertex, Arc<TWeight> arc, in Label<TWeight> label, in Label<TWeight> otherLabel) =>
            otherLabel.Parent == vertex;
    }
}
