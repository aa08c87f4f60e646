namespace DynamicSssp.Routing.Ordering;

/// <summary>
/// The forest that an order gives a graph: the parent of a vertex is its lowest upper neighbour once the vertices below
/// it are contracted. Its nodes are the ranks. Every edge joins a node to one of its ancestors.
/// </summary>
internal sealed class EliminationTree
{
    public const int NoNode = -1;

    /// <summary>Liu's algorithm, which needs no contraction and takes O(m log n) time.</summary>
    public EliminationTree(SimpleGraph graph, int[] order)
    {
        Order = order;
        Ranks = new int[order.Length];
        for (int rank = 0; rank < order.Length; rank++)
        {
            Ranks[order[rank]] = rank;
        }

        Parents = new int[order.Length];

        // Some ancestor of each node, to skip most of the way to the root of its tree so far.
        int[] skips = new int[order.Length];
        for (int node = 0; node < order.Length; node++)
        {
            Parents[node] = NoNode;
            skips[node] = NoNode;
            foreach (int neighbour in graph[order[node]])
            {
                int lower = Ranks[neighbour];
                while (lower != NoNode && lower < node)
                {
                    int above = skips[lower];
                    skips[lower] = node;
                    if (above == NoNode)
                    {
                        Parents[lower] = node;
                    }

                    lower = above;
                }
            }
        }
    }

    /// <summary>The vertex of each node.</summary>
    public int[] Order { get; }

    /// <summary>The node of each vertex.</summary>
    public int[] Ranks { get; }

    public int[] Parents { get; }

    /// <summary>Returns <see cref="NoNode"/> if there is none, or if one of the two is that.</summary>
    public int LowestCommonAncestor(int one, int other)
    {
        while (one != other && one != NoNode && other != NoNode)
        {
            (one, other) = (Parents[Math.Min(one, other)], Math.Max(one, other));
        }

        return one == other ? one : NoNode;
    }

    /// <summary>The number of ancestors of each node.</summary>
    public int[] Depths()
    {
        int[] depths = new int[Parents.Length];
        for (int node = Parents.Length - 1; node >= 0; node--)
        {
            depths[node] = Parents[node] == NoNode ? 0 : depths[Parents[node]] + 1;
        }

        return depths;
    }

    public int[] SubtreeSizes()
    {
        int[] sizes = new int[Parents.Length];
        for (int node = 0; node < Parents.Length; node++)
        {
            sizes[node]++;
            if (Parents[node] != NoNode)
            {
                sizes[Parents[node]] += sizes[node];
            }
        }

        return sizes;
    }

    /// <summary>
    /// An order with the same tree in which each subtree is contiguous, and so lies together in memory.
    /// </summary>
    public int[] Postorder()
    {
        int[] sizes = SubtreeSizes();

        // Each node hands out the ranks below its own to its children, from the top down.
        int[] postorder = new int[Parents.Length];
        int[] ends = new int[Parents.Length];
        int endOfRoots = Parents.Length;
        for (int node = Parents.Length - 1; node >= 0; node--)
        {
            ref int end = ref Parents[node] == NoNode ? ref endOfRoots : ref ends[Parents[node]];
            ends[node] = end - 1;
            postorder[end - 1] = Order[node];
            end -= sizes[node];
        }

        return postorder;
    }
}
