using DynamicSssp.Labels;
using DynamicSssp.Research.Centres;

namespace DynamicSssp.Research.Stitching;

/// <summary>
/// King's blocking set: vertices such that each path in a tree, from its root to beyond a depth, has one inside it.
/// </summary>
/// <remarks>
/// It takes the vertex that is on the most unblocked paths, until none is left. There are at most 2n² paths, and each
/// has depth / b inner vertices or more, so O(n b log n / depth) vertices are taken.
/// </remarks>
internal sealed class BlockingSet
{
    // The inner vertices of a path: the last of them and its ancestors in a tree, without the root.
    private readonly List<(Label<int>[] Tree, int Last)> _paths = [];

    // For each vertex, the paths that it is on, and how many of them are not blocked yet.
    private readonly List<int>[] _pathsThrough;
    private readonly int[] _scores;

    public BlockingSet(IEnumerable<StampedTree> trees, int vertexCount, int depth)
    {
        _pathsThrough = [.. Enumerable.Range(0, vertexCount).Select(_ => new List<int>())];
        _scores = new int[vertexCount];
        foreach (StampedTree tree in trees)
        {
            AddPaths(tree.Labels, depth);
        }

        bool[] isBlocked = new bool[_paths.Count];
        while (_scores.Any(score => score > 0))
        {
            Block(Array.IndexOf(_scores, _scores.Max()), isBlocked);
        }
    }

    public List<int> Vertices { get; } = [];

    /// <summary>The number of labels that it has looked at.</summary>
    public long Work { get; private set; }

    private static IEnumerable<int> InnerVertices(Label<int>[] tree, int last)
    {
        for (int vertex = last; !tree[vertex].IsRoot; vertex = tree[vertex].Parent)
        {
            yield return vertex;
        }
    }

    private void AddPaths(Label<int>[] tree, int depth)
    {
        Work += tree.Length;
        IEnumerable<int> lastWithinDepth = tree
            .Where(label => label.Parent != Label<int>.NoParent && label.Distance > depth)
            .Select(label => label.Parent)
            .Where(parent => tree[parent].Distance <= depth)
            .Distinct();
        foreach (int last in lastWithinDepth)
        {
            foreach (int vertex in InnerVertices(tree, last))
            {
                Work++;
                _pathsThrough[vertex].Add(_paths.Count);
                _scores[vertex]++;
            }

            _paths.Add((tree, last));
        }
    }

    private void Block(int blocker, bool[] isBlocked)
    {
        Vertices.Add(blocker);
        foreach (int path in _pathsThrough[blocker].Where(path => !isBlocked[path]))
        {
            isBlocked[path] = true;
            foreach (int vertex in InnerVertices(_paths[path].Tree, _paths[path].Last))
            {
                Work++;
                _scores[vertex]--;
            }
        }
    }
}
