using DynamicSssp.Labels;
using DynamicSssp.Research.Centres;

namespace DynamicSssp.Research.Stitching;

/// <summary>The distances up to a depth between all pairs, from two trees at each vertex.</summary>
/// <remarks>
/// An insertion rebuilds only the trees at its edge's source. So of the vertices on a path, the one with the youngest
/// trees sees all of it. Each label can rise d times and then changes n counts, so a tree costs O(n² d) in its life.
/// </remarks>
internal sealed class ShortDistances
{
    /// <summary>More than any distance, and small enough to be added to itself.</summary>
    public const int Infinity = int.MaxValue / 2;

    private readonly StampedGraph _graph;
    private readonly int _depth;
    private readonly Centre[] _centres;

    // For each source, at target · (depth + 1) + length: the number of centres that join the two at that length.
    private readonly int[][] _counts;

    // For each centre, the distances to it and from it as the counts have them.
    private readonly int[][] _countedIn;
    private readonly int[][] _countedOut;
    private long _work;

    public ShortDistances(Graph<int> graph, DepthPlan plan)
    {
        _graph = new StampedGraph(graph, plan.Capacity);
        _depth = (int)plan.Depth;
        int[] vertices = [.. Enumerable.Range(0, plan.Capacity)];
        _counts = Array.ConvertAll(vertices, _ => new int[plan.Capacity * (_depth + 1)]);
        _countedIn = Array.ConvertAll(vertices, _ => Array.ConvertAll(vertices, _ => Infinity));
        _countedOut = Array.ConvertAll(_countedIn, row => row.ToArray());
        _centres = Array.ConvertAll(vertices, vertex => new Centre(_graph, vertex, _depth));
        foreach (int centre in vertices)
        {
            Recount(centre, sources: vertices, targets: vertices);
        }
    }

    public IEnumerable<StampedTree> Trees => _centres.SelectMany(centre => new[] { centre.In, centre.Out });

    /// <summary>Whether the time stamps are used up.</summary>
    public bool IsWornOut => _graph.Now == int.MaxValue;

    /// <summary>The arcs that the trees have scanned, and the counts that were read or changed.</summary>
    public long Work => _work + _centres.Sum(centre => centre.ArcsScanned);

    /// <summary>The distances from one vertex, with <see cref="Infinity"/> for those beyond the depth.</summary>
    public int[] RowOf(int source)
    {
        int[] row = new int[_centres.Length];
        for (int target = 0; target < row.Length; target++)
        {
            int length = _counts[source].AsSpan(target * (_depth + 1), _depth + 1).IndexOfAnyExcept(0);
            row[target] = length < 0 ? Infinity : length;
            _work += Math.Min(row[target], _depth) + 1;
        }

        return row;
    }

    public void Insert(int source, int target, int weight)
    {
        _graph.Insert(source, target, weight);
        _work += _centres[source].ArcsScanned;
        _centres[source] = new Centre(_graph, source, _depth);
        int[] vertices = [.. Enumerable.Range(0, _centres.Length)];
        Recount(source, sources: vertices, targets: vertices);
    }

    public void Remove(int source, int target)
    {
        _graph.Remove(source, target);
        for (int centre = 0; centre < _centres.Length; centre++)
        {
            ReadOnlySpan<int> sources = _centres[centre].In.RepairAfterRemoval(source, target);
            ReadOnlySpan<int> targets = _centres[centre].Out.RepairAfterRemoval(source, target);
            Recount(centre, sources, targets);
        }
    }

    /// <summary>Brings the counts up to date with the labels of some vertices in the two trees of a centre.</summary>
    private void Recount(int centre, ReadOnlySpan<int> sources, ReadOnlySpan<int> targets)
    {
        int[] distancesIn = _countedIn[centre];
        int[] distancesOut = _countedOut[centre];
        foreach (int source in sources)
        {
            int before = distancesIn[source];
            int after = distancesIn[source] = DistanceOf(_centres[centre].In.Labels[source]);
            for (int target = 0; before != after && target < distancesOut.Length; target++)
            {
                Move(source, target, before + distancesOut[target], after + distancesOut[target]);
            }
        }

        foreach (int target in targets)
        {
            int before = distancesOut[target];
            int after = distancesOut[target] = DistanceOf(_centres[centre].Out.Labels[target]);
            for (int source = 0; before != after && source < distancesIn.Length; source++)
            {
                Move(source, target, distancesIn[source] + before, distancesIn[source] + after);
            }
        }
    }

    private static int DistanceOf(Label<int> label) => Math.Min(label.Distance, Infinity);

    private void Move(int source, int target, int oldLength, int newLength)
    {
        _work++;
        if (oldLength <= _depth)
        {
            _counts[source][(target * (_depth + 1)) + oldLength]--;
        }

        if (newLength <= _depth)
        {
            _counts[source][(target * (_depth + 1)) + newLength]++;
        }
    }
}
