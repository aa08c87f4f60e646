using System.Numerics;
using DynamicSssp.Labels;

namespace DynamicSssp.Failures;

/// <summary>
/// The path from the root of a shortest-path tree to one vertex. Edge i joins the vertices at positions i and i + 1.
/// </summary>
internal sealed class TreePath<TWeight>
    where TWeight : struct, INumber<TWeight>, IMinMaxValue<TWeight>
{
    private const int None = -1;

    private readonly int[] _positions;

    /// <summary>If the tree does not reach the target, the path is the target alone.</summary>
    public TreePath(Label<TWeight>[] tree, int target)
    {
        for (int vertex = target; tree[vertex].Parent != Label<TWeight>.NoParent; vertex = tree[vertex].Parent)
        {
            EdgeCount++;
        }

        _positions = new int[tree.Length];
        Array.Fill(_positions, None);
        for (int vertex = target, position = EdgeCount; position >= 0; vertex = tree[vertex].Parent, position--)
        {
            _positions[vertex] = position;
        }
    }

    public int EdgeCount { get; }

    /// <summary>The number of the path's edge between two vertices, in either order; −1 if it has none.</summary>
    public int IndexOfEdge(int one, int other)
    {
        int first = Math.Min(_positions[one], _positions[other]);
        int last = Math.Max(_positions[one], _positions[other]);
        return first != None && last == first + 1 ? first : None;
    }

    /// <summary>
    /// The fork of each vertex: the position at which its own path in the tree leaves this one. It is 0 for a vertex
    /// outside the tree.
    /// </summary>
    public int[] FindForks(Label<TWeight>[] tree)
    {
        int[] forks = [.. _positions];
        for (int vertex = 0; vertex < forks.Length; vertex++)
        {
            int ancestor = vertex;
            while (ancestor != Label<TWeight>.NoParent && forks[ancestor] == None)
            {
                ancestor = tree[ancestor].Parent;
            }

            // All vertices on the way get their fork, so none is climbed through again.
            int fork = ancestor == Label<TWeight>.NoParent ? 0 : forks[ancestor];
            for (int below = vertex; below != ancestor; below = tree[below].Parent)
            {
                forks[below] = fork;
            }
        }

        return forks;
    }
}
