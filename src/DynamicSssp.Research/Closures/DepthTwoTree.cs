namespace DynamicSssp.Research.Closures;

/// <summary>
/// The vertices within two arcs of a root, in one direction, over the arcs that its layer had when it was built.
/// </summary>
/// <param name="stamps">For each tail and head, the time when the layer got the arc, or zero if it has none.</param>
/// <param name="root">The vertex where the paths start, or end.</param>
/// <param name="isInward">Whether the paths end at the root.</param>
internal sealed class DepthTwoTree(long[][] stamps, int root, bool isInward)
{
    // For each vertex, its arcs from the root and from the root's neighbours. The root counts itself once more.
    private readonly int[] _witnessCounts = new int[stamps.Length];

    public long BuiltAt { get; private set; }

    /// <summary>Whether the tree holds a vertex.</summary>
    public bool Contains(int vertex) => _witnessCounts[vertex] > 0;

    /// <summary>Does what <see cref="Rebuild"/> does, for a layer whose arcs are all new.</summary>
    /// <param name="away">For each vertex, those one arc farther from the root.</param>
    /// <param name="back">For each vertex, those one arc nearer.</param>
    /// <param name="now">The time of all arcs.</param>
    /// <param name="treesOf">Gets the root in the row of each vertex that the tree holds.</param>
    public void Build(BitMatrix away, BitMatrix back, long now, BitMatrix treesOf)
    {
        BuiltAt = now;
        for (int far = 0; far < stamps.Length; far++)
        {
            _witnessCounts[far] = (far == root || away.Has(root, far) ? 1 : 0) + away.CountShared(root, back, far);
            if (Contains(far))
            {
                treesOf.Set(far, root);
            }
        }
    }

    /// <summary>Takes in all arcs up to now. The tree loses no vertex by that.</summary>
    /// <returns>The number of pairs that it looked at.</returns>
    public long Rebuild(long now)
    {
        BuiltAt = now;
        Array.Clear(_witnessCounts);
        _witnessCounts[root] = 1;
        long work = stamps.Length;
        for (int near = 0; near < stamps.Length; near++)
        {
            if (IsNear(near))
            {
                work += stamps.Length;
                for (int far = 0; far < stamps.Length; far++)
                {
                    _witnessCounts[far] += Sees(near, far) ? 1 : 0;
                }
            }
        }

        return work;
    }

    /// <summary>Repairs the tree after the layer has lost an arc that the tree could see.</summary>
    /// <param name="tail">The vertex that the arc left.</param>
    /// <param name="head">The vertex that it entered.</param>
    /// <param name="lost">Gets the vertices that leave the tree.</param>
    /// <returns>The number of pairs that it looked at.</returns>
    public int RepairAfterRemoval(int tail, int head, List<int> lost)
    {
        (int near, int far) = isInward ? (head, tail) : (tail, head);
        if (IsNear(near))
        {
            DropWitness(far, lost);
        }

        if (near != root)
        {
            return 1;
        }

        // The far end is no longer a neighbour of the root, so its own arcs stop being witnesses.
        for (int beyond = 0; beyond < stamps.Length; beyond++)
        {
            if (Sees(far, beyond))
            {
                DropWitness(beyond, lost);
            }
        }

        return stamps.Length;
    }

    private bool IsNear(int vertex) => vertex == root || Sees(root, vertex);

    private bool Sees(int near, int far)
    {
        long stamp = isInward ? stamps[far][near] : stamps[near][far];
        return stamp > 0 && stamp <= BuiltAt;
    }

    private void DropWitness(int vertex, List<int> lost)
    {
        if (--_witnessCounts[vertex] == 0)
        {
            lost.Add(vertex);
        }
    }
}
