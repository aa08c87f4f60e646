using System.Diagnostics;
using System.Runtime.CompilerServices;
using DynamicSssp.Collections;
using DynamicSssp.GraphStorage;

namespace DynamicSssp.Lazy;

/// <summary>
/// The paper's Cache of one vertex u: its out-edges, filed by the slack that they had when last seen.
/// </summary>
/// <remarks>
/// <para>
/// The algorithm asks only about nested ranges of Cache, one for each heaviness. So in place of a slot for each label,
/// an edge has a <em>ring</em>. An edge in ring r need not be scanned until d(u) falls below a multiple of 2^r. The
/// rings below i are range i, which holds all of the paper's Cache[CacheIndex(u, 2^i), τmax].
/// </para>
/// <para>
/// The rings lie back to back in one array, each edge as its head and its length. So a range is a prefix, and a scan
/// reads nothing else. Range h(u) is the forward neighbourhood.
/// </para>
/// </remarks>
internal sealed class Cache
{
    /// <summary>The sum of a label and a length is below 2^31.</summary>
    public const int RingCount = 31;

    private Arc<int>[] _edges;

    // Where each ring starts, and last where the last one ends.
    private RingStarts _starts;

    // The position of the edge to each head. Null until an edge becomes lighter.
    private Dictionary<int, int>? _positions;

    /// <summary>Files edges, each in the ring at the same index.</summary>
    public Cache(ReadOnlySpan<Arc<int>> edges, ReadOnlySpan<byte> rings)
    {
        foreach (byte ring in rings)
        {
            _starts[ring + 1]++;
        }

        for (int ring = 0; ring < RingCount; ring++)
        {
            _starts[ring + 1] += _starts[ring];
        }

        _edges = GC.AllocateUninitializedArray<Arc<int>>(edges.Length);
        RingStarts next = _starts;
        for (int i = 0; i < edges.Length; i++)
        {
            _edges[next[rings[i]]++] = edges[i];
        }
    }

    /// <summary>The paper's h(u).</summary>
    public int Heaviness { get; set; }

    /// <summary>The label of u when the forward neighbourhood was last scanned.</summary>
    public int ScannedAt { get; set; }

    /// <summary>The forward edges before this position have been offered to <see cref="Expire"/>.</summary>
    public int OfferedCount { get; set; }

    /// <summary>How many of them are in <see cref="Expire"/>, and so are known to be forward still.</summary>
    public int WitnessCount { get; set; }

    /// <summary>Whether the vertex waits to have its heaviness checked.</summary>
    public bool AwaitsHeavinessCheck { get; set; }

    public ReadOnlySpan<Arc<int>> Edges => Range(RingCount);

    public ReadOnlySpan<Arc<int>> Forward => Range(Heaviness);

    public ReadOnlySpan<Arc<int>> Range(int range) => _edges.AsSpan(0, _starts[range]);

    /// <summary>The number of edges in a range, which is also where the ring of that number starts.</summary>
    public int SizeOf(int range) => _starts[range];

    /// <summary>
    /// The arg max of Algorithm 1: the widest range, up to <paramref name="atMost"/>, that holds at least
    /// <paramref name="multiple"/> times its threshold of edges; or 0 if there is none.
    /// </summary>
    public int WidestRange(Thresholds thresholds, int multiple, int atMost)
    {
        int range = atMost;
        while (range > 0 && _starts[range] < multiple * thresholds[range])
        {
            range--;
        }

        return range;
    }

    public void Add(Arc<int> edge, int ring)
    {
        int position = _starts[RingCount]++;
        Arrays.Reserve(ref _edges, position + 1L);
        _edges[position] = edge;
        _positions?.Add(edge.Other, position);
        Move(position, from: RingCount - 1, to: ring);
    }

    /// <summary>Gives an edge its new, shorter length, and moves it to a ring unless it is forward.</summary>
    public void Shorten(Arc<int> edge, int ring)
    {
        _positions ??= Enumerable.Range(0, SizeOf(RingCount)).ToDictionary(position => _edges[position].Other);
        int position = _positions[edge.Other];
        _edges[position] = edge;
        int oldRing = 0;
        while (_starts[oldRing + 1] <= position)
        {
            oldRing++;
        }

        if (oldRing >= Heaviness)
        {
            Move(position, oldRing, ring);
        }
    }

    /// <summary>
    /// Moves an edge by one swap for each ring that it leaves. It becomes the last of a lower ring, or the first of a
    /// higher one, and the other edges of that ring stay where they are.
    /// </summary>
    public void Move(int position, int from, int to)
    {
        Debug.Assert(position >= _starts[from] && position < _starts[from + 1], "The edge is in that ring.");
        for (int ring = from; ring > to; ring--)
        {
            position = Swap(position, _starts[ring]++);
        }

        for (int ring = from; ring < to; ring++)
        {
            position = Swap(position, --_starts[ring + 1]);
        }
    }

    private int Swap(int position, int newPosition)
    {
        if (position != newPosition)
        {
            (_edges[position], _edges[newPosition]) = (_edges[newPosition], _edges[position]);
            _positions?[_edges[position].Other] = position;
            _positions?[_edges[newPosition].Other] = newPosition;
        }

        return newPosition;
    }

    [InlineArray(RingCount + 1)]
    private struct RingStarts
    {
        private int _element;
    }
}
