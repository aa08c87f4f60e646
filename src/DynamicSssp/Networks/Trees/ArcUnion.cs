using DynamicSssp.Collections;

namespace DynamicSssp.Networks.Trees;

/// <summary>Unites sets of arcs, each an array that is sorted by head and then by tail.</summary>
/// <remarks>If many hops meet at a hub, it takes time in their number, without a logarithm.</remarks>
internal sealed class ArcUnion
{
    private const int NoTail = -1;

    /// <summary>With a head for so many vertices, a pass over all vertices is quicker than sorting.</summary>
    private const int VerticesPerHead = 16;

    private static readonly Comparer<(int Tail, int Head)> ByHead = Comparer<(int Tail, int Head)>.Create(
        static (one, other) => (one.Head, one.Tail).CompareTo((other.Head, other.Tail)));

    private readonly List<(int Tail, int Head)[]> _parts = [];

    // For one union: the first tail that was met for each head, and the arcs with other tails.
    private readonly HashSet<(int Tail, int Head)> _others = [];
    private int[] _tails = [];

    public static bool Contains((int Tail, int Head)[] set, (int Tail, int Head) arc) =>
        Array.BinarySearch(set, arc, ByHead) >= 0;

    public void Add((int Tail, int Head)[] part)
    {
        // Neighbours mostly share one array.
        if (_parts.Count == 0 || _parts[^1] != part)
        {
            _parts.Add(part);
        }
    }

    /// <summary>The union of the parts that were added. If one of them holds all, it is that very array.</summary>
    public (int Tail, int Head)[] Take(int vertexCount)
    {
        (int Tail, int Head)[] largest = [];
        foreach ((int Tail, int Head)[] part in _parts)
        {
            largest = part.Length > largest.Length ? part : largest;
        }

        bool includesAll = true;
        for (int i = 0; i < _parts.Count && includesAll; i++)
        {
            includesAll = Includes(largest, _parts[i]);
        }

        (int Tail, int Head)[] union = includesAll ? largest : Unite(vertexCount);
        _parts.Clear();
        return union;
    }

    private static bool Includes((int Tail, int Head)[] set, (int Tail, int Head)[] part)
    {
        foreach ((int Tail, int Head) arc in set == part ? [] : part)
        {
            if (!Contains(set, arc))
            {
                return false;
            }
        }

        return true;
    }

    private (int Tail, int Head)[] Unite(int vertexCount)
    {
        Arrays.Reserve(ref _tails, vertexCount, fill: NoTail);
        List<int> heads = ListHeads();
        if (heads.Count < vertexCount / VerticesPerHead)
        {
            heads.Sort();
        }
        else
        {
            heads.Clear();
            for (int head = 0; head < vertexCount; head++)
            {
                if (_tails[head] != NoTail)
                {
                    heads.Add(head);
                }
            }
        }

        var union = new (int Tail, int Head)[heads.Count + _others.Count];
        for (int i = 0; i < heads.Count; i++)
        {
            union[i] = (_tails[heads[i]], heads[i]);
            _tails[heads[i]] = NoTail;
        }

        if (_others.Count > 0)
        {
            _others.CopyTo(union, heads.Count);
            _others.Clear();
            Array.Sort(union, ByHead);
        }

        return union;
    }

    /// <summary>Meets all arcs of the parts, and lists each head once.</summary>
    private List<int> ListHeads()
    {
        List<int> heads = new(_parts.Count);

        // Many parts may be one long array, which is read once.
        HashSet<(int Tail, int Head)[]>? longParts = null;
        foreach ((int Tail, int Head)[] part in _parts)
        {
            foreach ((int tail, int head) in part.Length <= 4 || (longParts ??= []).Add(part) ? part : [])
            {
                if (_tails[head] == NoTail)
                {
                    _tails[head] = tail;
                    heads.Add(head);
                }
                else if (_tails[head] != tail)
                {
                    _others.Add((tail, head));
                }
            }
        }

        return heads;
    }
}
