using DynamicSssp.GraphStorage;

namespace DynamicSssp.Components;

/// <summary>What a source reaches in the DAG of strongly connected components.</summary>
/// <remarks>
/// No cycle of a DAG can hold itself up. So a component is reachable just while it holds the source, or an edge enters
/// it from another that is reachable, and a count of those edges is all that it needs.
/// </remarks>
internal sealed class ComponentDag
{
    private readonly int _source;
    private readonly bool[] _isReachable;

    // By component: the edges that enter it from other, reachable ones.
    private readonly int[] _entryCounts;

    // Components that may have lost their last such edge.
    private readonly Stack<int> _suspects = [];
    private long _arcsScanned;

    public ComponentDag(StrongComponents components, int source)
    {
        Components = components;
        _source = source;
        _entryCounts = new int[Graph.VertexCount];

        // All count as reachable at first. Those that are not then fall away, as after a removal.
        _isReachable = new bool[Graph.VertexCount];
        Array.Fill(_isReachable, true);
        ReachableCount = Graph.VertexCount;
        for (int id = 0; id < Partition.Count; id++)
        {
            CountEntries(id);
        }

        CutOffSuspects();
        _arcsScanned = 0;
    }

    public StrongComponents Components { get; }

    public int ReachableCount { get; private set; }

    public long ArcsScanned => _arcsScanned + Components.ArcsScanned;

    private GraphStore<int> Graph => Components.Graph;

    private Partition Partition => Components.Partition;

    public bool IsReachable(int vertex) => _isReachable[vertex];

    public bool Remove(int source, int target)
    {
        if (!Graph.TryGetWeight(source, target, out _))
        {
            return false;
        }

        _arcsScanned++;
        int id = Partition.IdOf(target);
        bool isEntry = Partition.IdOf(source) != id;
        Components.Remove(source, target);
        if (_isReachable[source])
        {
            _entryCounts[id] -= isEntry ? 1 : 0;
            _suspects.Push(id);
            for (int part = Partition.FirstNewId; part < Partition.Count; part++)
            {
                CountEntries(part);
                CorrectRemainder(part, remainder: id);
            }

            CutOffSuspects();
        }

        return true;
    }

    private void CountEntries(int id)
    {
        _suspects.Push(id);
        foreach (int vertex in Partition.MembersOf(id))
        {
            _arcsScanned += Graph.In[vertex].Length;
            foreach ((int tail, _) in Graph.In[vertex])
            {
                _entryCounts[id] += _isReachable[tail] && Partition.IdOf(tail) != id ? 1 : 0;
            }
        }
    }

    /// <summary>
    /// Corrects the count of the largest part of a split from the edges of another. So a vertex's edges are scanned
    /// only when its component halves.
    /// </summary>
    private void CorrectRemainder(int part, int remainder)
    {
        foreach (int vertex in Partition.MembersOf(part))
        {
            _arcsScanned += Graph.DegreeOf(vertex);
            foreach ((int tail, _) in Graph.In[vertex])
            {
                bool wasOutside = Partition.IdOf(tail) != remainder && Partition.IdOf(tail) < Partition.FirstNewId;
                _entryCounts[remainder] -= _isReachable[tail] && wasOutside ? 1 : 0;
            }

            foreach ((int head, _) in Graph.Out[vertex])
            {
                _entryCounts[remainder] += Partition.IdOf(head) == remainder ? 1 : 0;
            }
        }
    }

    private void CutOffSuspects()
    {
        while (_suspects.TryPop(out int id))
        {
            if (_entryCounts[id] == 0 && id != Partition.IdOf(_source) && _isReachable[Partition.MembersOf(id)[0]])
            {
                CutOff(id);
            }
        }
    }

    private void CutOff(int id)
    {
        foreach (int vertex in Partition.MembersOf(id))
        {
            _isReachable[vertex] = false;
            ReachableCount--;
            _arcsScanned += Graph.Out[vertex].Length;
            foreach ((int head, _) in Graph.Out[vertex])
            {
                if (Partition.IdOf(head) != id && --_entryCounts[Partition.IdOf(head)] == 0)
                {
                    _suspects.Push(Partition.IdOf(head));
                }
            }
        }
    }
}
