using System.Runtime.InteropServices;
using DynamicSssp.Collections;

namespace DynamicSssp.Components;

/// <summary>
/// Tarjan's strongly connected components without recursion, for many small graphs on one set of vertices.
/// </summary>
/// <param name="onComponent">If given, it gets the vertices of each component, after all that this one leads to.</param>
internal sealed class Tarjan(Action<ReadOnlySpan<int>>? onComponent = null)
{
    private readonly Stack<int> _path = [];
    private readonly List<int> _open = [];

    // Edges are numbered from 1 and visits from 1, so that a cleared array means none.
    private (int Tail, int Head, int Next)[] _edges = [];
    private (int NextEdge, int Visit, int Low, int Root)[] _vertices = [];
    private int _edgeCount;
    private int _visitCount;

    /// <summary>Must cover the vertices before their edges are added. Room for edges only spares copying.</summary>
    public void Reserve(int vertexCount, int edgeCount = 0)
    {
        Arrays.Reserve(ref _vertices, vertexCount);
        Arrays.Reserve(ref _edges, edgeCount + 1L);
    }

    /// <summary>Adds an edge. A vertex takes part only if it has one, which may be a loop.</summary>
    public void Add(int tail, int head)
    {
        _edgeCount++;
        Arrays.Reserve(ref _edges, _edgeCount + 1L);
        _edges[_edgeCount] = (tail, head, _vertices[tail].NextEdge);
        _vertices[tail].NextEdge = _edgeCount;
    }

    public void Run()
    {
        for (int edge = 1; edge <= _edgeCount; edge++)
        {
            if (_vertices[_edges[edge].Tail].Visit == 0)
            {
                Search(_edges[edge].Tail);
            }
        }
    }

    /// <summary>Whether two vertices are in one component. They must be the ends of an edge that was added.</summary>
    public bool AreConnected(int one, int other) => _vertices[one].Root == _vertices[other].Root;

    public void Clear()
    {
        for (; _edgeCount > 0; _edgeCount--)
        {
            _vertices[_edges[_edgeCount].Tail] = default;
            _vertices[_edges[_edgeCount].Head] = default;
        }

        _visitCount = 0;
    }

    private void Search(int start)
    {
        Enter(start);
        while (_path.TryPeek(out int vertex))
        {
            ref var own = ref _vertices[vertex];
            if (own.NextEdge == 0)
            {
                Leave(_path.Pop());
                continue;
            }

            // An edge stays the next one while its head is searched, so that it passes the head's low link back.
            int head = _edges[own.NextEdge].Head;
            if (_vertices[head].Visit == 0)
            {
                Enter(head);
            }
            else
            {
                own.Low = _vertices[head].Root == 0 ? Math.Min(own.Low, _vertices[head].Low) : own.Low;
                own.NextEdge = _edges[own.NextEdge].Next;
            }
        }
    }

    private void Enter(int vertex)
    {
        _visitCount++;
        _vertices[vertex].Visit = _visitCount;
        _vertices[vertex].Low = _visitCount;
        _path.Push(vertex);
        _open.Add(vertex);
    }

    private void Leave(int vertex)
    {
        if (_vertices[vertex].Low != _vertices[vertex].Visit)
        {
            return;
        }

        int start = _open.LastIndexOf(vertex);
        ReadOnlySpan<int> component = CollectionsMarshal.AsSpan(_open)[start..];
        foreach (int member in component)
        {
            _vertices[member].Root = _vertices[vertex].Visit;
        }

        onComponent?.Invoke(component);
        _open.RemoveRange(start, component.Length);
    }
}
