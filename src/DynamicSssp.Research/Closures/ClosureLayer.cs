namespace DynamicSssp.Research.Closures;

/// <summary>
/// One layer of King's closure: a graph, two trees of depth 2 at each of its vertices, and for each pair the number of
/// vertices whose trees join it. The joined pairs are the arcs of the next layer.
/// </summary>
internal sealed class ClosureLayer
{
    /// <summary>A time stamp, a count of centres, and a count of witnesses in each direction.</summary>
    public const int BytesPerPair = sizeof(long) + (3 * sizeof(int));

    private readonly long[][] _stamps;
    private readonly int[][] _counts;

    // The vertices, those with the youngest trees first.
    private readonly List<int> _byAge;
    private readonly List<int> _lost = [];

    public ClosureLayer(int vertexCount)
    {
        int[] vertices = [.. Enumerable.Range(0, vertexCount)];
        _stamps = Array.ConvertAll(vertices, _ => new long[vertexCount]);
        _counts = Array.ConvertAll(vertices, _ => new int[vertexCount]);
        _byAge = [.. vertices];
        InTrees = Array.ConvertAll(vertices, vertex => new DepthTwoTree(_stamps, vertex, isInward: true));
        OutTrees = Array.ConvertAll(vertices, vertex => new DepthTwoTree(_stamps, vertex, isInward: false));
    }

    public DepthTwoTree[] InTrees { get; }

    public DepthTwoTree[] OutTrees { get; }

    /// <summary>The number of pairs that it has looked at.</summary>
    public long Work { get; private set; }

    public int CountOf(int source, int target) => _counts[source][target];

    /// <summary>Gives an empty layer its arcs, and builds all trees, 64 pairs at a time.</summary>
    /// <param name="arcs">A row for each tail, without loops.</param>
    /// <param name="now">The time of all arcs and trees.</param>
    /// <param name="advance">Is told each share of the work once it is done.</param>
    /// <returns>The joined pairs.</returns>
    public BitMatrix Build(BitMatrix arcs, long now, Action<double> advance)
    {
        int count = _counts.Length;
        BitMatrix reversed = arcs.Transposed();

        // A row for each vertex, with the centres whose tree holds it.
        var inTreesOf = new BitMatrix(count);
        var outTreesOf = new BitMatrix(count);
        for (int centre = 0; centre < count; centre++)
        {
            OutTrees[centre].Build(arcs, reversed, now, outTreesOf);
            InTrees[centre].Build(reversed, arcs, now, inTreesOf);
            advance(2.0 / 3 / count);
        }

        var joined = new BitMatrix(count);
        for (int source = 0; source < count; source++)
        {
            for (int target = 0; target < count; target++)
            {
                _stamps[source][target] = arcs.Has(source, target) ? now : 0;
                _counts[source][target] = inTreesOf.CountShared(source, outTreesOf, target);
                if (_counts[source][target] > 0 && source != target)
                {
                    joined.Set(source, target);
                }
            }

            advance(1.0 / 3 / count);
        }

        Work += 3L * count * count * arcs.WordsInARow;
        return joined;
    }

    /// <summary>Adds arcs, and rebuilds the trees of one centre. No other tree ever sees these arcs.</summary>
    /// <returns>The pairs that are joined now and were not before.</returns>
    public List<(int Tail, int Head)> Insert(List<(int Tail, int Head)> arcs, int centre, long now)
    {
        foreach ((int tail, int head) in arcs)
        {
            _stamps[tail][head] = now;
        }

        List<(int, int)> joined = [];
        Rebuild(centre, now, joined);
        return joined;
    }

    /// <returns>The pairs that are no longer joined.</returns>
    public List<(int Tail, int Head)> Remove(List<(int Tail, int Head)> arcs)
    {
        List<(int, int)> parted = [];
        foreach ((int tail, int head) in arcs)
        {
            long stamp = _stamps[tail][head];
            _stamps[tail][head] = 0;

            // A rebuild pays for one visit by each arc that it saw. A visit to the older trees would not be paid for.
            for (int rank = 0; rank < _byAge.Count && InTrees[_byAge[rank]].BuiltAt >= stamp; rank++)
            {
                RepairAfterRemoval(_byAge[rank], tail, head, parted);
            }
        }

        return parted;
    }

    private void Rebuild(int centre, long now, List<(int, int)> joined)
    {
        bool[] hadSource = [.. Enumerable.Range(0, _counts.Length).Select(InTrees[centre].Contains)];
        bool[] hadTarget = [.. Enumerable.Range(0, _counts.Length).Select(OutTrees[centre].Contains)];
        Work += InTrees[centre].Rebuild(now) + OutTrees[centre].Rebuild(now);
        _byAge.Remove(centre);
        _byAge.Insert(0, centre);

        List<int> targets = MembersOf(OutTrees[centre]);
        List<int> newTargets = targets.FindAll(target => !hadTarget[target]);
        foreach (int source in MembersOf(InTrees[centre]))
        {
            foreach (int target in hadSource[source] ? newTargets : targets)
            {
                Work++;
                if (++_counts[source][target] == 1 && source != target)
                {
                    joined.Add((source, target));
                }
            }
        }
    }

    private void RepairAfterRemoval(int centre, int tail, int head, List<(int, int)> parted)
    {
        Work += InTrees[centre].RepairAfterRemoval(tail, head, _lost);
        if (_lost.Count > 0)
        {
            Uncount(sources: _lost, targets: MembersOf(OutTrees[centre]), parted);
            _lost.Clear();
        }

        Work += OutTrees[centre].RepairAfterRemoval(tail, head, _lost);
        if (_lost.Count > 0)
        {
            Uncount(sources: MembersOf(InTrees[centre]), targets: _lost, parted);
            _lost.Clear();
        }
    }

    // The trees of a vertex always join it to itself, so no loop is ever parted.
    private void Uncount(List<int> sources, List<int> targets, List<(int, int)> parted)
    {
        Work += (long)sources.Count * targets.Count;
        foreach (int source in sources)
        {
            foreach (int target in targets)
            {
                if (--_counts[source][target] == 0)
                {
                    parted.Add((source, target));
                }
            }
        }
    }

    private List<int> MembersOf(DepthTwoTree tree)
    {
        Work += _counts.Length;
        List<int> members = [];
        for (int vertex = 0; vertex < _counts.Length; vertex++)
        {
            if (tree.Contains(vertex))
            {
                members.Add(vertex);
            }
        }

        return members;
    }
}
