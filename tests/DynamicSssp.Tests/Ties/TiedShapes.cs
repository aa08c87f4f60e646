namespace DynamicSssp.Tests.Ties;

/// <summary>
/// Graphs in which many arcs from vertex 0, the entries, lead to one large part. When all labels tie, that part lies
/// below whichever entry is in use, and keeps its labels when the entry goes.
/// </summary>
internal static class TiedShapes
{
    public static readonly string[] Names =
    [
        "fan", "fan with back arcs", "fan into a cycle", "fan into a star", "ever longer detours", "cycle",
        "two-way chain", "star", "grid", "clique",
    ];

    public static readonly string[] Orders = ["entry in use", "last arc in use", "forwards", "backwards", "random"];

    /// <summary>The arcs, entries last. The target is the end of a line that hangs on the part.</summary>
    public static (List<(int From, int To)> Arcs, int Target) Create(string name, int size)
    {
        int[] firsts = [.. Enumerable.Range(1, size)];
        int hub = size + 1;
        int target = 2 * size;
        int side = (int)Math.Sqrt(size);
        var line = Enumerable.Range(hub, size - 1).Select(v => (v, v + 1));
        var fan = firsts.Select(v => (v, hub));
        var chain = firsts.Select(v => (v, v + 1));
        IEnumerable<(int, int)> part = name switch
        {
            "fan" => fan,
            "fan with back arcs" or "star" => BothWays(fan),
            "fan into a cycle" => [.. fan, .. firsts.Select(v => (target, v))],
            "fan into a star" => [.. fan, .. BothWays(firsts.Skip(1).Select(v => (hub, size + v)))],
            "ever longer detours" => [.. chain, .. fan],
            "cycle" => [.. chain, (hub, 1)],
            "two-way chain" => BothWays(chain),
            "grid" => BothWays([.. chain.Where(arc => arc.Item1 % side != 0), .. firsts.Select(v => (v, v + side))]),
            _ => [.. firsts.Select(v => (1 + (v % side), 1 + (v / side))), (1, hub)],
        };
        int[] entries = name switch
        {
            "ever longer detours" => [1],
            "clique" => firsts[..side],
            _ => firsts,
        };
        return ([.. (name == "star" ? BothWays(line) : line).Concat(part).Distinct(), .. entries.Select(v => (0, v))],
            target);
    }

    /// <summary>Removes arcs until the target is cut off, or all of them.</summary>
    /// <param name="order">One of <see cref="Orders"/>.</param>
    /// <param name="arcCount">The arcs are numbered from 0.</param>
    /// <param name="pathToTarget">The arcs of the present path to the target, or none.</param>
    /// <param name="lineLength">How many arcs at the end of that path are spared.</param>
    /// <param name="remove">Removes an arc.</param>
    public static void Remove(string order, int arcCount, Func<int[]> pathToTarget, int lineLength, Action<int> remove)
    {
        if (order.EndsWith("in use", StringComparison.Ordinal))
        {
            for (int[] path = pathToTarget(); path.Length > 0; path = pathToTarget())
            {
                remove(order == "entry in use" ? path[0] : path[Math.Max(0, path.Length - lineLength - 1)]);
            }

            return;
        }

        // The entries go before the other arcs, which they keep reachable.
        int[] arcs = [.. Enumerable.Range(0, arcCount).Reverse()];
        int entryCount = Math.Min(arcCount, lineLength + 1);
        if (order == "forwards")
        {
            Array.Reverse(arcs, 0, entryCount);
        }
        else if (order == "random")
        {
            new Random(1).Shuffle(arcs);
        }

        Array.ForEach(arcs, remove);
    }

    private static IEnumerable<(int, int)> BothWays(IEnumerable<(int From, int To)> arcs) =>
        arcs.SelectMany(arc => new[] { arc, (arc.To, arc.From) });
}
